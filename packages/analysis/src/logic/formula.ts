import type { Budget } from "./budget";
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

export const TRUE: Formula = 1;
export const FALSE: Formula = -1;

export class Formulas {
  readonly #nodes: (Atom | Formula[])[] = [[], []];
  readonly #numbers = new Map<string, Formula>();

  #intern(id: string, node: Atom | Formula[]): Formula {
    let formula = this.#numbers.get(id);
    if (formula === undefined) {
      formula = this.#nodes.push(node) - 1;
      this.#numbers.set(id, formula);
    }
    return formula;
  }

  nodeOf(formula: Formula): Atom | Formula[] {
    return this.#nodes[Math.abs(formula)] as Atom | Formula[];
  }

  atom(atom: Atom): Formula {
    return this.#intern(`${atom.answer} ${atom.probe.id}`, atom);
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

  probesIn(formulas: readonly Formula[]): Probe[] {
    return this.atomsIn(formulas).map((atom) => (this.nodeOf(atom) as Atom).probe);
  }

  /** The atoms and negated atoms without which a formula is plainly false. */
  forcedBy(whole: Formula): Formula[] {
    const reached = new Set([whole]);
    for (const formula of reached) {
      const node = this.nodeOf(formula);
      if (formula > 0 && Array.isArray(node)) for (const part of node) reached.add(part);
    }
    return [...reached].filter((formula) => !Array.isArray(this.nodeOf(formula)));
  }
}
