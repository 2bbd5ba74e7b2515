import { LimitError } from "@bylaw/core";
import { compiler } from "../deciding/compile";
import type { Step, SubjectPolicies } from "../deciding/plans";
import { MAX_GOALS, MAX_LEVELS } from "../engine/solve";
import type { Counting } from "../readers/shortcuts";
import type { Vocabulary } from "../vocabulary/vocabulary";
import type { Holder } from "./holder";
import { Holdings } from "./holdings";

/** One of those who must all allow: the holder who asks, or a limit. */
export class Side implements Counting {
  readonly clock: () => unknown;
  readonly integers: Counting["integers"] = [];

  constructor(
    readonly vocabulary: Vocabulary,
    readonly holdings: Holdings,
    readonly id: Holder["id"],
    readonly values: Counting["values"],
  ) {
    this.clock = vocabulary.clock;
  }

  stepsFor(subject: string, action: string): Step | null {
    return (this.holdings.named(subject) as SubjectPolicies).stepsFor(action);
  }

  giveUp(): never {
    throw new LimitError(`A question may lead to ${MAX_GOALS} others, through ${MAX_LEVELS} negations.`);
  }
}

export function sideOf(vocabulary: Vocabulary, holder: Holder): Side {
  const holdings = new Holdings(vocabulary, holder, compiler(vocabulary));
  return new Side(vocabulary, holdings, holder.id, vocabulary.holderValues(holder.id, holder.attributes ?? {}));
}
