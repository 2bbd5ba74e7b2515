import type { AskOptions } from "@bylaw/core";
import { changeOf, trialsOf } from "../engine/changes";
import { decide } from "../engine/decide";
import { type Ask, type Scope, scopeOf } from "../engine/types";
import { tagOf } from "../values/kinds";
import type { Pack } from "./format";
import { refuse, revive, type Steps, sideOf } from "./revive";
import type { ClientPermissions, Declaring, Denial, UnpackOptions } from "./types";

type Given = Readonly<Record<string, unknown>> | undefined;

const unknown = (name: unknown) => refuse(`Not in the pack: ${name}`);

/** Null when the steps allow. */
function denialBy(first: Steps, record: Given | object, scope: Scope, ask: Ask): Denial | null {
  const decided = decide(first, record, scope, ask);
  let reason = decided?.rule.reason;
  for (let step = first; step && !decided; step = step.next) {
    const { allow, steps, reason: own } = step.rule;
    if (allow) reason ??= steps && step.guard?.(record, scope) ? denialBy(steps, record, scope, ask)?.reason : own;
  }
  return decided?.allow ? null : { reason };
}

/**
 * The permissions that `pack` wrote, for showing and hiding. The server still decides.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 *
 * const authority = createAuthority({ subjects: { Post: { actions: ["edit"] } } });
 * const packed = authority.for({ id: 7 }).pack();
 * unpack<typeof authority>(packed).can("edit", "Post", {});
 * ```
 */
export function unpack<A extends Declaring = Declaring>(
  pack: Pack,
  options: UnpackOptions<A> = {},
): ClientPermissions<A> {
  if (pack?.format !== 1) unknown("format 1");
  const { subjects, permissions, ends, never, sides: packed } = revive(pack, options);
  const clock = options.now ?? (() => new Date());
  const sides = packed.map((side) => sideOf(side, clock));

  const subjectOf = (name: string, record: Given) =>
    subjects.get(record || subjects.has(name) || permissions?.includes(name) === false ? name : "*") ?? unknown(name);

  /** Null when it is allowed. */
  function denial(action: string, name: string, given?: Given, asked?: AskOptions, hope = false): Denial | null {
    const record = given ?? undefined;
    const subject = subjectOf(name, record);
    const { field, changes } = asked ?? {};
    if (!subject.actions.includes(action) && subject.aliases?.includes(action) !== false) unknown(action);
    const isSlip = asked
      ? Object.keys(asked).some((key) => key !== "field" && key !== "changes") ||
        (changes && (field || tagOf(changes) !== "Object"))
      : (record?.field || record?.changes) &&
        Object.keys(record).every((key) => !subject.asks.has(key) && (key === "field" || key === "changes"));
    if (isSlip) refuse("Give { field } or { changes }, after the record");

    const change = changes && changeOf(subject, record, changes);
    const trials = trialsOf(subject, record, field, change);
    if (change?.refused.length) return { reason: undefined };
    if (!trials.length) unknown(field);
    for (const [one, ask] of trials) {
      for (const side of sides) {
        const scope = scopeOf(side, name);
        scope.hope = hope;
        const found = denialBy(side.stepsFor(subject.name, action), one, scope, ask);
        if (found) return found;
      }
    }
    return null;
  }

  const can = (action: string, name: string, record?: Given, asked?: AskOptions) =>
    !denial(action, name, record, asked);
  return {
    can,
    cannot: (action: string, name: string, record?: Given, asked?: AskOptions) => !can(action, name, record, asked),
    denial: (action: string, name: string, record?: Given, asked?: AskOptions) => denial(action, name, record, asked),
    canSome: (action: string, name: string, asked?: AskOptions) =>
      !denial(action, name, undefined, asked, true) &&
      (+clock() >= (ends[0] as number) || !never.includes(`${name}*${action}*${asked?.field ?? ""}`)),
    capabilities: (name: string, record?: Given) =>
      Object.fromEntries(subjectOf(name, record).actions.map((action) => [action, can(action, name, record)])),
    permittedFields: (action: string, name: string, record?: Given) =>
      subjectOf(name, record).fields.filter((field) => can(action, name, record, { field })),
    validUntil: () => ends.find((end) => end > +clock()) ?? Infinity,
  } as unknown as ClientPermissions<A>;
}
