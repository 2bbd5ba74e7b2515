import { allows } from "../engine/decide";
import { nowOf } from "../engine/reading";
import { type Scope, scopeOf } from "../engine/types";
import { constant, isConstant, join } from "../filters/build";
import { satisfiable } from "../filters/satisfiable";
import type { Filter } from "../filters/types";
import type { Side } from "../holding/side";
import { Filtering } from "../readers/filter";
import type { Inquiry } from "./inquiry";

/** A scope for each side, all at one time. */
function scopesOf(sides: readonly Side[], name: string): Scope[] {
  const first = scopeOf(sides[0] as Side, name);
  nowOf(first);
  return sides.map((side) => scopeOf(side, name, first.now));
}

function filterAt(scopes: readonly Scope[], { subject, trials, change }: Inquiry, action: string): Filter {
  const filtering = new Filtering();
  const changed = change && { record: change.after, fields: change.fields };
  let parts = scopes.flatMap((scope) => {
    const held = (scope.asker as Side).holdings.for(subject);
    held.stepsFor(action);
    return trials.map((trial) => filtering.decision(held, action, trial, scope, (record) => record && changed));
  });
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

/** False only when no record can be allowed. */
export function canSome(sides: readonly Side[], inquiry: Inquiry, action: string): boolean {
  const { subject, name, trials, change } = inquiry;
  const scopes = scopesOf(sides, name);
  const isOpen = scopes.map((scope) => {
    const steps = (scope.asker as Side).holdings.for(subject).stepsFor(action);
    return trials.every(([record, ask]) => allows(steps, record, { ...scope, hope: true }, ask));
  });
  if (isOpen.includes(false) || change?.refused.length) return false;
  // The record before the change is the one that must exist.
  return satisfiable(filterAt(scopes, change ? { ...inquiry, trials: before(trials) } : inquiry, action));
}

const before = (trials: Inquiry["trials"]): Inquiry["trials"] =>
  trials.filter(([record]) => record === undefined).map(([record, { field }]) => [record, { field }]);
