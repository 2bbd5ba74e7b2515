import type { Step, SubjectPolicies } from "../deciding/plans";
import type { Trial } from "../engine/changes";
import { decide } from "../engine/decide";
import { type Scope, scopeOf } from "../engine/types";
import type { Side } from "../holding/side";
import type { Subject } from "../vocabulary/subject";

/** How one side decided one trial. */
export interface Ruling {
  readonly side: Side;
  readonly held: SubjectPolicies;
  readonly action: string;
  readonly trial: Trial;
  /** Null when no policy had an opinion. */
  readonly step: Step | null;
  readonly scope: Scope;
  /** Where `scope` guesses in the holder's favour, one that does not. */
  readonly certain?: Scope;
}

/** The decisions of one question, which read the clock once between them. This one reads loaded records. */
export class Hearing {
  readonly #scopes: Scope[] = [];

  constructor(
    readonly sides: readonly Side[],
    readonly targetName: string | undefined,
  ) {}

  protected rule(side: Side, held: SubjectPolicies, action: string, trial: Trial): Ruling {
    const index = this.sides.indexOf(side);
    this.#scopes[index] ??= scopeOf(side, this.targetName);
    const scope = this.#scopes[index];
    scope.now ??= this.#scopes.find((other) => other?.now !== undefined)?.now;
    return { side, held, action, trial, step: decide(held.stepsFor(action), trial[0], scope, trial[1]), scope };
  }

  /** The ruling of the first side that refuses, or else the holder's own. */
  hear(subject: Subject, action: string, trial: Trial): Ruling {
    let own: Ruling | undefined;
    for (const side of this.sides) {
      const ruling = this.rule(side, side.holdings.for(subject), action, trial);
      if (!ruling.step?.allow) return ruling;
      own ??= ruling;
    }
    return own as Ruling;
  }

  allows(subject: Subject, action: string, trial: Trial): boolean {
    return this.hear(subject, action, trial).step?.allow === true;
  }
}
