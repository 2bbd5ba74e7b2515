import { setOwn } from "@bylaw/core/internal";
import { getterOf } from "@bylaw/holders/internal";
import { labelOf } from "../logic/places";
import { setPath } from "./records";
import type { Sketch } from "./sketch";
import type { ChangeExample } from "./types";

type Within = NonNullable<ChangeExample["holder"]["within"]>;

/** Gives the records of a sketch ids in one scope, and the policies the ids that put each record where the solution has it. */
export function placeIn(sketch: Sketch, scope: string, policies: readonly string[]): Within {
  const flags = sketch.solution.choices.flatMap(({ flag, holds }) =>
    holds && (flag.type === "outside" || flag.type === "unplaced") && policies.includes(flag.policy) ? flag : [],
  );
  const within: Within = {};
  for (const { policy } of flags) setOwn(within, policy, { [scope]: [] });
  const admit = (id: unknown, isOutside: (flag: (typeof flags)[number]) => boolean) => {
    for (const [policy, { [scope]: ids = [] }] of Object.entries(within)) {
      if (typeof id !== "string" || ids.includes(id)) continue;
      if (!flags.some((flag) => flag.policy === policy && isOutside(flag))) ids.push(id);
    }
  };
  let fresh = 100;
  // A path such as `project.orgId` finds what the records further on were given.
  for (const { place, tree } of [...sketch.records.values()].reverse()) {
    const key = place.subject.scopes.get(scope);
    if (!key) continue;
    const path = key.name.split(".");
    const isUnplaced = flags.some((flag) => flag.type === "unplaced" && flag.place.id === place.id);
    if (isUnplaced) sketch.absent.push(labelOf(place, key.name));
    if (isUnplaced !== (getterOf(key.name)(tree) === undefined))
      setPath(tree, path, isUnplaced ? undefined : `${++fresh}`);
    admit(
      getterOf(key.name)(tree) ?? (isUnplaced ? `${++fresh}` : null),
      (flag) => !isUnplaced && flag.place.id === place.id,
    );
    if (!place.from) admit(sketch.changes[key.name], (flag) => flag.place.stored !== undefined);
  }
  return within;
}
