import type { Atom, Formula, Formulas } from "./formula";
import type { Fact, Values } from "./probe";

/** Comparisons have the same group when shared variables link them, directly or through other comparisons. */
export class Groups {
  readonly #parents = new Map<string, string>();
  readonly #firsts = new Map<Formula, string>();

  constructor(
    readonly formulas: Formulas,
    readonly fixed: Values,
  ) {}

  #rootOf(name: string): string {
    const parent = this.#parents.get(name);
    return parent === undefined ? name : this.#rootOf(parent);
  }

  add(atoms: readonly Formula[]): void {
    for (const atom of atoms) {
      const { probe } = this.formulas.nodeOf(atom) as Partial<Atom>;
      if (!probe) continue;
      const [first = "", ...others] = probe.variables.map(({ name }) => name).filter((name) => !this.fixed.has(name));
      for (const other of others) {
        if (this.#rootOf(other) !== this.#rootOf(first)) this.#parents.set(this.#rootOf(first), this.#rootOf(other));
      }
      this.#firsts.set(atom, first);
    }
  }

  /** A flag has none. */
  of(literal: Formula): string | undefined {
    const first = this.#firsts.get(Math.abs(literal));
    return first === undefined ? undefined : this.#rootOf(first);
  }

  among(literals: readonly Formula[]): Set<string> {
    return new Set(literals.flatMap((literal) => this.of(literal) ?? []));
  }

  factsIn(literals: readonly Formula[], group: string): Fact[] {
    return literals
      .filter((one) => this.of(one) === group)
      .map((one) => {
        const { probe, answer } = this.formulas.nodeOf(one) as Atom;
        return { probe, answer, holds: one > 0 };
      });
  }
}
