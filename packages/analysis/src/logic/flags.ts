import type { Flag, Formula, Formulas } from "./formula";
import { type Place, relatedOf } from "./places";

type Exists = Extract<Flag, { type: "exists" }>;

/** A flag that has been settled. */
export interface Choice {
  readonly atom: Formula;
  readonly flag: Flag;
  readonly holds: boolean;
}

export const choicesIn = (formulas: Formulas, literals: readonly Formula[]): Choice[] =>
  literals.flatMap((literal) => {
    const flag = formulas.flagOf(literal);
    return flag ? { atom: Math.abs(literal), flag, holds: literal > 0 } : [];
  });

/** The record that shows an `exists` to hold. Each has its own, since two that are alike do as well as one. */
export function witnessOf({ atom, flag }: Choice): Place {
  const { from, subject } = (flag as Exists).place;
  const { place, relation } = from as NonNullable<Place["from"]>;
  return relatedOf(place, relation, subject, atom);
}

/** What must hold of related records once some more flags are settled. So only the records that matter are built. */
export function owedFor(formulas: Formulas, earlier: readonly Formula[], literals: readonly Formula[]): Formula {
  const added = choicesIn(formulas, literals);
  const owed: Formula[] = [];
  const settled = added.some(({ flag }) => flag.type === "exists") ? choicesIn(formulas, earlier) : [];
  for (const choice of added) {
    const { flag, holds } = choice;
    if (flag.type === "there" && holds) owed.push(flag.link());
    if (flag.type === "can" && flag.define) owed.push(holds ? flag.define() : -flag.define());
    if (flag.type !== "exists") continue;
    if (holds) owed.push(flag.where(witnessOf(choice)), flag.link(witnessOf(choice)));
    for (const other of settled) {
      if (other.flag.type !== "exists" || other.flag.place.id !== flag.place.id || other.holds === holds) continue;
      owed.push(holds ? -other.flag.where(witnessOf(choice)) : -flag.where(witnessOf(other)));
    }
    settled.push(choice);
  }
  return formulas.all(owed);
}
