import type { Budget } from "./budget";
import type { Place } from "./places";
import type { Probe } from "./probe";

/** That a probe is known to give an answer. */
export interface Atom {
  readonly probe: Probe;
  readonly answer: boolean;
}

/**
 * A number that names an atom or a conjunction; its negative is the negation. Equal formulas have the same number, so
 * whatever two sets of policies have in common cancels out without being searched.
 */
export type Formula = number;

/** An atom that is no comparison. Each is false unless an example needs it, which keeps examples small. */
export type Flag =
  /** The holder has the policy. */
  | { readonly type: "held"; readonly policy: string }
  /** A record is outside the scope in which the policy is held, or its scope is not loaded. */
  | { readonly type: "outside" | "unplaced"; readonly policy: string; readonly place: Place }
  | { readonly type: "changed"; readonly field: string }
  /** A relation is not loaded, or its list has an item that is no record. */
  | { readonly type: "open"; readonly place: Place }
  /** A `one` relation has a record. `link` says that the keys at its two ends do not differ. */
  | { readonly type: "there"; readonly place: Place; link(): Formula }
  /** A list has a record that meets `where`. */
  | { readonly type: "exists"; readonly place: Place; where(at: Place): Formula; link(at: Place): Formula }
  /** The answer of a `can`. Without `define`, nothing is known of it. */
  | { readonly type: "can"; readonly place: Place; readonly define: (() => Formula) | undefined };

export const TRUE: Formula = 1;
export const FALSE: Formula = -1;

export class Formulas {
  readonly #nodes: (Atom | Flag | Formula[])[] = [[], []];
  readonly #numbers = new Map<string, Formula>();

  #intern(id: string, node: Atom | Flag | Formula[]): Formula {
    let formula = this.#numbers.get(id);
    if (formula === undefined) {
      formula = this.#nodes.push(node) - 1;
      this.#numbers.set(id, formula);
    }
    return formula;
  }

  nodeOf(formula: Formula): Atom | Flag | Formula[] {
    return this.#nodes[Math.abs(formula)] as Atom | Flag | Formula[];
  }

  atom(atom: Atom): Formula {
    return this.#intern(`${atom.answer} ${atom.probe.id}`, atom);
  }

  flag(id: string, flag: Flag): Formula {
    return this.#intern(id, flag);
  }

  flagOf(formula: Formula): Flag | undefined {
    const node = this.nodeOf(formula);
    return "type" in node ? node : undefined;
  }

  all(parts: readonly Formula[]): Formula {
    const distinct = new Set(parts);
    if (distinct.has(FALSE) || parts.some((part) => distinct.has(-part))) return FALSE;
    distinct.delete(TRUE);
    const sorted = [...distinct].sort((a, b) => Math.abs(a) - Math.abs(b));
    return sorted.length > 1 ? this.#intern(sorted.join(), sorted) : (sorted[0] ?? TRUE);
  }

  any(parts: readonly Formula[]): Formula {
    return -this.all(parts.map((part) => -part));
  }

  /** What is left of a formula once some atoms, or their negations, are taken to be true. */
  given(whole: Formula, literals: readonly Formula[], budget: Budget): Formula {
    const done = new Map(literals.map((literal) => [Math.abs(literal), Math.sign(literal)]));
    const rest = (formula: Formula): Formula => {
      budget.spend();
      const positive = Math.abs(formula);
      let result = done.get(positive);
      if (result === undefined) {
        const node = this.nodeOf(formula);
        const parts = Array.isArray(node) ? node.map(rest) : [];
        result = parts.some((part, i) => part !== (node as Formula[])[i]) ? this.all(parts) : positive;
        done.set(positive, result);
      }
      return result * Math.sign(formula);
    };
    return rest(whole);
  }

  atomsIn(formulas: readonly Formula[]): Formula[] {
    // The set grows while it is walked.
    const reached = new Set(formulas.map(Math.abs));
    const atoms: Formula[] = [];
    for (const formula of reached) {
      const node = this.nodeOf(formula);
      if (!Array.isArray(node)) atoms.push(formula);
      else for (const part of node) reached.add(Math.abs(part));
    }
    return atoms;
  }

  /** The atoms that only one of two formulas has. */
  atomsOfOne(a: Formula, b: Formula): Formula[] {
    const atoms = new Set(this.atomsIn([a]));
    for (const atom of this.atomsIn([b])) if (!atoms.delete(atom)) atoms.add(atom);
    return [...atoms];
  }

  probesIn(formulas: readonly Formula[]): Probe[] {
    return this.atomsIn(formulas).flatMap((atom) => (this.nodeOf(atom) as Partial<Atom>).probe ?? []);
  }

  /** The atoms and negated atoms without which a formula is plainly false. Undefined when it is so anyway. */
  forcedBy(whole: Formula, budget: Budget): Formula[] | undefined {
    const known = new Set<Formula>();
    // Conjunctions that must be false: once all but one of their parts are true, the last is not.
    let denied: Formula[][] = [];
    for (let queue = [whole]; queue.length > 0; ) {
      for (const formula of queue) {
        if (known.has(-formula)) return undefined;
        if (known.has(formula)) continue;
        known.add(formula);
        const node = this.nodeOf(formula);
        if (!Array.isArray(node)) continue;
        if (formula < 0) denied.push(node);
        else for (const part of node) queue.push(part);
      }
      budget.spend(denied.length);
      const open = denied.map((parts) => parts.filter((part) => !known.has(part)));
      if (open.some((parts) => parts.length === 0)) return undefined;
      queue = open.filter((parts) => parts.length === 1).map(([last]) => -(last as Formula));
      denied = open.filter((parts) => parts.length > 1 && !parts.some((part) => known.has(-part)));
    }
    return [...known].filter((formula) => !Array.isArray(this.nodeOf(formula)));
  }
}
