import { type Reason, Verdict } from "@bylaw/core";
import { amend } from "@bylaw/core/internal";
import type { Rule } from "../deciding/policy";
import type { DecidedBy } from "../declaration";
import type { Trial } from "../engine/changes";
import { decide } from "../engine/decide";
import { reachOf } from "../holding/reach";
import type { Holdings } from "../holding/tenants";
import { holdersReason } from "../messages";
import { Reasoning } from "../readers/reasons";
import { type Grant, wayOf } from "../readers/way";
import type { Hearing, Ruling } from "./hearing";
import type { Inquiry } from "./inquiry";

/** A verdict that also names the target that decided, or null when no policy had an opinion. */
export class Decision extends Verdict {
  readonly #way: readonly Grant[];

  constructor(
    reasons: readonly Reason[],
    readonly decidedBy: DecidedBy | null,
    way: readonly Grant[] = [],
  ) {
    super(reasons, true);
    this.#way = way;
  }

  /** For a grant that came through a relation or another action, each step from the question to the rule behind it. */
  get way(): readonly Grant[] {
    return this.#way;
  }

  override toJSON(): ReturnType<Verdict["toJSON"]> & {
    readonly decidedBy: DecidedBy | null;
    readonly way?: readonly Grant[];
  } {
    const { decidedBy, way } = this;
    const isPlain = decidedBy === null || !/^(bigint|object)$/.test(typeof (decidedBy.holder ?? ""));
    const by = isPlain ? decidedBy : { ...decidedBy, holder: String(decidedBy.holder) };
    return { ...super.toJSON(), decidedBy: by, ...(way.length > 0 && { way }) };
  }
}

/** Of the holders that have the rule's policy, the nearest that has a say about the record. */
function attribute(rule: Rule, { entries }: Holdings, { held, trial, scope }: Ruling): DecidedBy {
  const holders = entries.filter(({ policies }) => policies.includes(rule.policy));
  const [first] = holders;
  const saying = holders.every(({ id }) => id === first?.id)
    ? first
    : holders.find(({ way }) => {
        const reach = way && reachOf(held.subject, [way]);
        return !way || (reach && (rule.allow ? reach.inside(trial[0], scope) : !reach.outside(trial[0], scope)));
      });
  return { holder: (saying ?? first)?.id, policy: rule.policy.name, target: rule.index };
}

export function decidedBy(ruling: Ruling): DecidedBy | null {
  const { side, held, action, step, trial, scope } = ruling;
  if (step === null) return null;
  if (step.rule.policy) return attribute(step.rule, side.holdings, ruling);
  for (const { reach, holdings, policies } of side.holdings.tenants?.at(held.subject, trial[0], scope) ?? []) {
    const own = reach.inside(trial[0], scope) ? decide(policies.stepsFor(action), trial[0], scope, trial[1]) : null;
    if (own?.allow) return attribute(own.rule as Rule, holdings, ruling);
  }
  return null;
}

/** The rulings that answer a question: the refusal of each refused field, or else the first grant. */
export function rulingsOf(hearing: Hearing, { subject, trials, change }: Inquiry, action: string): Ruling[] {
  if (trials.length === 1 && !change) return [hearing.hear(subject, action, trials[0] as Trial)];
  const refusals = new Map<unknown, Ruling>();
  let grant: Ruling | undefined;
  for (const trial of trials) {
    if (refusals.has(trial[1].field)) continue;
    const ruling = hearing.hear(subject, action, trial);
    if (ruling.step?.allow) grant ??= ruling;
    else refusals.set(trial[1].field, ruling);
  }
  return refusals.size > 0 || change?.refused.length || !grant ? [...refusals.values()] : [grant];
}

export const isAllowed = ([first]: readonly Ruling[]): boolean => first?.step?.allow === true;

const MOST_REFUSED = 100;

export function reasonsOf(rulings: readonly Ruling[], { name, change }: Inquiry, hearing: Hearing): Reason[] {
  const refused = (change?.refused ?? []).slice(0, MOST_REFUSED);
  const others = refused.map((key) => holdersReason("holders.refused_field", { attribute: key }, key.split(".")));
  const reasons = rulings.flatMap(({ side, held, action, step, trial, scope, certain }) => {
    if (step?.allow) return [];
    const path = change ? trial[1].field?.at(-1)?.split(".") : undefined;
    return new Reasoning(scope, certain).denial(held, name, action, step, trial).map((reason) => {
      // A target's own reason stays in front, where a client sees it.
      const isLimit = side !== hearing.sides[0] && reason.key.startsWith("holders.");
      const said = isLimit ? holdersReason("holders.limited", {}, [], [reason]) : reason;
      return path ? amend(said, { path }) : said;
    });
  });
  return [...others, ...reasons];
}

export function decisionOf(rulings: readonly Ruling[], inquiry: Inquiry, hearing: Hearing): Decision {
  const [first] = rulings;
  if (!first || !isAllowed(rulings))
    return new Decision(reasonsOf(rulings, inquiry, hearing), first ? decidedBy(first) : null);
  const { held, action, trial, scope, side } = first;
  const mayLead = side.vocabulary.hasRelations || scope.search !== undefined;
  const way = mayLead ? wayOf(held, inquiry.name, action, trial, scope) : [];
  return new Decision([], decidedBy(first), way.length > 1 || way[0]?.through.length ? way : []);
}
