import type { AskOptions } from "@bylaw/core";
import { changeOf, trialsOf } from "../engine/changes";
import { allows, decide } from "../engine/decide";
import { type Ask, type Scope, scopeOf } from "../engine/types";
import { tagOf } from "../values/kinds";
import type { Pack } from "./format";
import { refuse, revive, type Steps, sideOf } from "./revive";
import type { ClientPermissions, Declaring, Denial, UnpackOptions } from "./types";

type Given = Readonly<Record<string, unknown>> | undefined;

const isOption = (key: string) => key === "field" || key === "changes";
const unknown = (name: unknown) => refuse(`Not in the pack: ${name}`);

/** The first reason that a denial gives: that of the step which denied, or else of an allowing one that was missed. */
function reasonOf(first: Steps, record: object | undefined, scope: Scope, ask: Ask): string | undefined {
  const decided = decide(first, record, scope, ask);
  let reason = decided?.rule.reason;
  for (let step = first; step && !decided; step = step.next) {
    const { allow, steps, reason: own } = step.rule;
    if (allow) reason ??= steps && step.guard?.(record, scope) ? reasonOf(steps, record, scope, ask) : own;
  }
  return reason;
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

  const subjectOf = (name: string, record?: Given) =>
    subjects.get(name) ?? ((!record && permissions?.includes(name) !== false && subjects.get("*")) || unknown(name));

  /** `why` is given the reason of a denial. */
  function allowed(
    action: string,
    name: string,
    record?: Given,
    asked?: AskOptions,
    hope = false,
    why?: (reason?: string) => void,
  ) {
    const subject = subjectOf(name, record);
    const { field, changes } = asked ?? record ?? {};
    const isSlip = asked
      ? !Object.keys(asked).every(isOption) || (changes && (field || tagOf(changes) !== "Object"))
      : (field || changes) && Object.keys(record as object).every(isOption) && !subject.fields.some(isOption);
    if (isSlip) unknown("options");
    if (!subject.actions.includes(action) && subject.aliases?.includes(action) !== false) unknown(action);

    const change = asked?.changes && changeOf(subject, record, asked.changes);
    const trials = trialsOf(subject, record ?? undefined, asked?.field, change);
    for (const side of sides) {
      const steps = side.stepsFor(subject.name, action);
      const scope = scopeOf(side, name);
      scope.hope = hope;
      if (change?.refused.length) return false;
      for (const trial of trials.length ? trials : unknown(field)) {
        if (allows(steps, trial[0], scope, trial[1])) continue;
        why?.(reasonOf(steps, trial[0], scope, trial[1]));
        return false;
      }
    }
    return true;
  }

  const can = (action: string, name: string, record?: Given, asked?: AskOptions) =>
    allowed(action, name, record, asked);
  return {
    can,
    cannot: (action: string, name: string, record?: Given, asked?: AskOptions) => !allowed(action, name, record, asked),
    denial(action: string, name: string, record?: Given, asked?: AskOptions): Denial | null {
      let reason: string | undefined;
      const why = (given?: string) => {
        reason = given;
      };
      return allowed(action, name, record, asked, false, why) ? null : { reason };
    },
    canSome: (action: string, name: string, asked?: AskOptions) =>
      allowed(action, name, undefined, asked, true) &&
      (+clock() >= (ends[0] as number) || !never.includes(`${name}*${action}*${asked?.field ?? ""}`)),
    capabilities: (name: string, record?: Given) =>
      Object.fromEntries(subjectOf(name, record).actions.map((action) => [action, can(action, name, record)])),
    permittedFields: (action: string, name: string, record?: Given) =>
      subjectOf(name, record).fields.filter((field) => can(action, name, record, { field })),
    validUntil: () => ends.find((end) => end > +clock()) ?? Infinity,
  } as unknown as ClientPermissions<A>;
}
