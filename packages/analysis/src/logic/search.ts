import { type Atom, FALSE, type Formula, type Formulas, TRUE } from "./formula";
import type { Fact, Value, Values } from "./probe";
import { mayHold, type Setting, valuesFor } from "./values";

const MAX_DOUBTS = 40;

export interface Outcome<T> {
  readonly found: T | undefined;
  /** Cases that could be neither ruled out nor shown. With none, and nothing found, the formula is never true. */
  readonly doubts: readonly (readonly Fact[])[];
}

/** Atoms have the same group when shared variables link them, directly or through other atoms. */
function groupsOf(formulas: Formulas, whole: Formula, fixed: Values): Map<Formula, string> {
  const parents = new Map<string, string>();
  const rootOf = (name: string): string => (parents.has(name) ? rootOf(parents.get(name) as string) : name);
  const firsts = formulas.atomsIn([whole]).map((formula) => {
    const atom = formulas.nodeOf(formula) as Atom;
    const [first = "", ...others] = atom.probe.variables.map(({ name }) => name).filter((name) => !fixed.has(name));
    for (const other of others) if (rootOf(other) !== rootOf(first)) parents.set(rootOf(first), rootOf(other));
    return [formula, first] as const;
  });
  return new Map(firsts.map(([formula, name]) => [formula, rootOf(name)]));
}

/**
 * Settles one atom at a time, dropping each choice that no values could meet, until `accept` takes a solution: values
 * that make the formula true whatever the variables that they leave out. The atoms in `leads` are settled first.
 */
export function search<T>(
  formulas: Formulas,
  whole: Formula,
  setting: Setting,
  accept: (solution: Values) => T | undefined,
  leads: readonly Formula[] = [],
): Outcome<T> {
  const groups = groupsOf(formulas, whole, setting.fixed);
  const groupOf = (literal: Formula) => groups.get(Math.abs(literal));
  const groupsIn = (literals: readonly Formula[]) => new Set(literals.flatMap((literal) => groupOf(literal) ?? []));
  const factsIn = (literals: readonly Formula[], group: string) =>
    literals
      .filter((one) => groupOf(one) === group)
      .map((one): Fact => ({ ...(formulas.nodeOf(one) as Atom), holds: one > 0 }));
  const doubts: Fact[][] = [];
  const deadEnds = new Set<string>();

  function finish(chosen: readonly Formula[]): T | undefined {
    const facts = [...groupsIn(chosen)].map((group) => factsIn(chosen, group));
    const values = new Map<string, Value>(setting.fixed);
    for (const group of facts) {
      const found = valuesFor(group, { ...setting, plain: true }) ?? valuesFor(group, setting);
      if (found === undefined) return void doubts.push(group);
      for (const [name, value] of found) values.set(name, value);
    }
    const accepted = accept(values);
    if (accepted === undefined) doubts.push(facts.flat());
    return accepted;
  }

  function choose(formula: Formula, earlier: readonly Formula[], literals: readonly Formula[]): T | undefined {
    const added = new Set(literals);
    if (doubts.length >= MAX_DOUBTS || literals.some((literal) => added.has(-literal))) return undefined;
    const rest = formulas.given(formula, literals, setting.budget);
    const chosen = [...earlier, ...literals];
    if (rest === FALSE) return undefined;
    setting.budget.spend(chosen.length);
    if (![...groupsIn(literals)].every((group) => mayHold(factsIn(chosen, group), setting))) return undefined;
    if (rest === TRUE) return finish(chosen);
    const forced = formulas.forcedBy(rest);
    if (forced.length > 0) return choose(rest, chosen, forced);

    // Of the choices so far, only those linked to an open atom can matter from here on.
    const open = new Set(formulas.atomsIn([rest]));
    const live = groupsIn([...open]);
    const state = [rest, ...chosen.filter((literal) => live.has(groupOf(literal) as string))].join();
    if (deadEnds.has(state)) return undefined;

    const atom = leads.find((lead) => open.has(lead)) ?? ([...open][0] as Formula);
    const doubted = doubts.length;
    const found = choose(rest, chosen, [atom]) ?? choose(rest, chosen, [-atom]);
    if (doubts.length === doubted) deadEnds.add(state);
    return found;
  }

  return { found: choose(whole, [], []), doubts };
}
