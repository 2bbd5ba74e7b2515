import type { Conditions } from "./conditions";
import { type Choice, choicesIn, owedFor } from "./flags";
import { FALSE, type Formula, TRUE } from "./formula";
import { Groups } from "./groups";
import { wayTo } from "./places";
import type { Fact, Value, Values } from "./probe";
import { mayHold, type Setting, valuesFor } from "./values";

const MAX_DOUBTS = 40;

export interface Case {
  readonly facts: readonly Fact[];
  readonly choices: readonly Choice[];
}

/** It makes the formula true whatever the variables and flags that it leaves out. */
export interface Solution extends Case {
  readonly values: Values;
}

export interface Outcome<T> {
  readonly found: T | undefined;
  /** Cases that could be neither ruled out nor shown. With none, and nothing found, the formula is never true. */
  readonly doubts: readonly Case[];
}

/**
 * Settles one atom at a time, dropping each choice that no values could meet, until `accept` takes a solution. The
 * atoms in `firsts` are settled first.
 */
export function search<T>(
  formulas: Conditions,
  whole: Formula,
  setting: Setting,
  accept: (solution: Solution) => T | undefined,
  firsts: readonly Formula[] = [],
): Outcome<T> {
  const { budget } = setting;
  const groups = new Groups(formulas, setting.fixed);
  groups.add(formulas.atomsIn([whole]));
  const doubts: Case[] = [];
  const deadEnds = new Set<string>();
  let expansions = 0;
  const typeOf = (literal: Formula) => formulas.flagOf(literal)?.type;

  function finish(chosen: readonly Formula[]): T | undefined {
    const grouped = [...groups.among(chosen)].map((group) => groups.factsIn(chosen, group));
    const values = new Map<string, Value>(setting.fixed);
    for (const facts of grouped) {
      const found = valuesFor(facts, { ...setting, plain: true }) ?? valuesFor(facts, setting);
      if (found === undefined) return void doubts.push({ facts, choices: [] });
      for (const [name, value] of found) values.set(name, value);
    }
    const solution = { values, facts: grouped.flat(), choices: choicesIn(formulas, chosen) };
    const accepted = accept(solution);
    if (accepted === undefined) doubts.push(solution);
    return accepted;
  }

  /** The ways to go on, of which the last two cover every case. */
  function branches(open: ReadonlySet<Formula>, leads: readonly Formula[]): Formula[][] {
    const lead = leads.find((one) => open.has(one));
    const atom = lead ?? (open.values().next().value as Formula);
    const flag = formulas.flagOf(atom);
    if (!flag) return [[atom], [-atom]];
    // A record that need not be there is not worth building.
    const parents = "place" in flag ? wayTo(flag.place).map((place) => formulas.there(place)) : [];
    const first = parents.find((one) => open.has(one)) ?? atom;
    // Few policies make an example, of however many.
    const held = flag.type === "held" ? [...open].filter((one) => typeOf(one) === "held") : [];
    return [...(held.length > 2 ? [held.map((one) => -one)] : []), [-first], [first]];
  }

  function choose(formula: Formula, earlier: Formula[], literals: Formula[], given: readonly Formula[]): T | undefined {
    if (doubts.length >= MAX_DOUBTS) return undefined;
    if (setting.plain && literals.some((literal) => literal > 0 && typeOf(literal) === "open")) return undefined;
    let [rest, leads] = [formulas.given(formula, literals, budget), given];
    const chosen = [...earlier, ...literals];
    if (rest === FALSE) return undefined;
    budget.spend(chosen.length);
    for (const group of groups.among(literals)) if (!mayHold(groups.factsIn(chosen, group), setting)) return undefined;

    const owed = owedFor(formulas, earlier, literals);
    if (owed !== TRUE) {
      expansions++;
      const atoms = formulas.atomsIn([owed]);
      groups.add(atoms);
      [rest, leads] = [formulas.all([rest, formulas.given(owed, chosen, budget)]), [...atoms, ...leads]];
    }
    if (rest === TRUE) return finish(chosen);
    const forced = formulas.forcedBy(rest, budget);
    if (forced === undefined) return undefined;
    if (forced.length > 0) return choose(rest, chosen, forced, leads);

    // Of the choices so far, only those linked to an open atom can matter from here on.
    const open = new Set(formulas.atomsIn([rest]));
    const live = groups.among([...open]);
    const state = [rest, ...chosen.filter((literal) => live.has(groups.of(literal) as string))].join();
    if (deadEnds.has(state)) return undefined;

    const [doubted, expanded] = [doubts.length, expansions];
    for (const branch of branches(open, leads)) {
      const found = choose(rest, chosen, branch, leads);
      if (found !== undefined) return found;
    }
    // What a related record owes may have met any earlier choice.
    if (doubts.length === doubted && expansions === expanded) deadEnds.add(state);
    return undefined;
  }

  return { found: choose(whole, [], [], firsts), doubts };
}

/** False only when it is certain that the formula is never true. */
export function isPossible(formulas: Conditions, whole: Formula, setting: Setting, leads?: Formula[]): boolean {
  const { found, doubts } = search(formulas, whole, setting, () => true, leads);
  return found === true || doubts.length > 0;
}
