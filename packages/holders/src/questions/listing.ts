import type { Trial } from "../engine/changes";
import { allows } from "../engine/decide";
import { nowOf } from "../engine/reading";
import { type Scope, scopeOf } from "../engine/types";
import { constant, isConstant, join } from "../filters/build";
import { satisfiable } from "../filters/satisfiable";
import type { Filter } from "../filters/types";
import type { Side } from "../holding/side";
import { Filtering } from "../readers/filter";
import type { Subject } from "../vocabulary/subject";
import type { Inquiry } from "./inquiry";

/** A scope for each side, all at one time. */
function scopesOf(sides: readonly Side[], name: string): Scope[] {
  const first = scopeOf(sides[0] as Side, name);
  // A filter asks in more than one scope for `not: { can }`, and a limit has its own.
  if (sides.length > 1 || sides[0]?.vocabulary.negates) nowOf(first);
  return sides.map((side) => scopeOf(side, name, first.now));
}

function filterAt(scopes: readonly Scope[], { subject, trials, change }: Inquiry, action: string): Filter {
  const filtering = new Filtering();
  const changed = change && { record: change.after, fields: change.fields };
  let parts: Filter[] = [];
  for (const scope of scopes) {
    const held = (scope.asker as Side).holdings.for(subject);
    held.stepsFor(action);
    for (const trial of trials)
      parts.push(filtering.decision(held, action, trial, scope, (record) => record && changed));
  }
  if (change?.refused.length) return constant(false);
  if (parts.length > 1) {
    // Most fields of a change have the same rules, before and after.
    const each = parts.flatMap((part) => (part.type === "all" ? part.of : part));
    parts = [...new Map(each.map((part) => [JSON.stringify(part), part])).values()];
  }
  return filtering.finish(join("all", parts));
}

/** The rows for which every decision of a question allows. */
export function filterOf(sides: readonly Side[], inquiry: Inquiry, action: string): Filter {
  const filter = filterAt(scopesOf(sides, inquiry.name), inquiry, action);
  return sides[0]?.vocabulary.hasRelations && !isConstant(filter) ? { ...filter, subject: inquiry.name } : filter;
}

/** Whether a question would be allowed with all that is unknown about the record in its favour. */
export function mightAllow(
  sides: readonly Side[],
  { subject, name, trials, change }: Inquiry,
  action: string,
): boolean {
  const answers = scopesOf(sides, name).map((scope) => {
    const steps = (scope.asker as Side).holdings.for(subject).stepsFor(action);
    return trials.every(([record, ask]) => allows(steps, record, { ...scope, hope: true }, ask));
  });
  return !answers.includes(false) && !change?.refused.length;
}

/** False only when no record can be allowed. */
export function canSome(sides: readonly Side[], inquiry: Inquiry, action: string): boolean {
  // Of a change, only the record before it must exist.
  const trials = inquiry.trials.filter(([record]) => !record).map(([record, { field }]): Trial => [record, { field }]);
  const scopes = scopesOf(sides, inquiry.name);
  return mightAllow(sides, inquiry, action) && satisfiable(filterAt(scopes, { ...inquiry, trials }, action));
}

/** The declared actions. Where any may be asked, also those that the holder's policies name. */
export function actionsOf(sides: readonly Side[], subject: Subject): string[] {
  if (!subject.open) return [...subject.actions.keys()];
  const { holdings } = sides[0] as Side;
  const tenants = holdings.tenants?.on(subject) ?? [];
  const all = [holdings.for(subject), ...tenants.map(({ policies }) => policies)];
  return [...new Set(all.flatMap((held) => [...held.actions()]))];
}
