import type { Authority } from "@bylaw/holders";
import type { Policy, Rule } from "@bylaw/holders/internal";
import { DAY } from "../logic/candidates";
import { type Formula, TRUE } from "../logic/formula";
import { Translator } from "../logic/translate";
import { type Declared, twinOf, vocabularyOf } from "../twin";
import { type Audience, namedAudience, type Party } from "./audiences";
import { type Pair, pairUp } from "./pairs";
import { Shelf } from "./shelf";
import { Spread } from "./spread";
import type { CompareOptions, Side } from "./types";

export const SIDES = ["before", "after"] as const;

/** What every search of one comparison shares. */
export class Context {
  readonly today = Math.floor(Date.now() / DAY) * DAY;
  /** The time of `authority`'s clock. */
  now = this.today;
  readonly authority: Authority;
  readonly logic: Translator;
  readonly sides: Record<Side, ReadonlySet<Policy>>;
  readonly pairs: readonly Pair[];
  readonly pairOf = new Map<Policy, Pair>();
  readonly named: readonly Audience[];
  readonly changed: ReadonlySet<Rule>;
  readonly shelf: Shelf;
  readonly spread: Spread;
  /** Whether any policy has a negative `can`. */
  readonly negates: boolean;
  readonly #ids = new Map<object, number>();

  constructor(
    declared: Declared,
    options: CompareOptions,
    readonly steps: number,
  ) {
    this.authority = twinOf(declared, () => new Date(this.now));
    this.logic = new Translator(vocabularyOf(this.authority));
    const compile = (side: Side) => options[side].map((one) => this.authority.compile(one as never) as Policy);
    const [before, after] = [compile("before"), compile("after")];
    this.sides = { before: new Set(before), after: new Set(after) };
    this.shelf = new Shelf([...before, ...after]);
    this.negates = this.shelf.policies.some(({ negates }) => negates);

    const { pairs, changed } = pairUp(this.logic, before, after);
    this.pairs = pairs;
    for (const pair of pairs) for (const one of [pair.before, pair.after]) if (one) this.pairOf.set(one, pair);
    this.named = Array.from(options.holders ?? [], (one) => namedAudience(one, pairs, this.logic.vocabulary));
    const parties = this.named.flatMap((one) => [one, ...one.limits]);
    // A scope or a time that is not valid throws, whether or not the change concerns its holder.
    for (const { given } of parties) this.authority.for(given?.after ?? {});

    // A holder who still lists a renamed policy under its old name loses all of its rules.
    const renamed = parties.flatMap((party) => party.before.filter((one) => this.nameOf(one) !== one.name));
    this.changed = new Set([...changed, ...renamed.flatMap(({ rules }) => rules)]);
    this.spread = new Spread(this.shelf, this.changed);
  }

  /** A number that stands for an object in a key. */
  idOf(object: object): number {
    if (!this.#ids.has(object)) this.#ids.set(object, this.#ids.size);
    return this.#ids.get(object) as number;
  }

  nameOf(policy: Policy): string {
    return (this.pairOf.get(policy) as Pair).name;
  }

  sideOf({ policy }: Rule): Side {
    return this.sides.before.has(policy) ? "before" : "after";
  }

  /** That a party has one of its policies. */
  held({ any }: Party, policy: Policy): Formula {
    if (!any) return TRUE;
    const name = this.nameOf(policy);
    return this.logic.flag(`held ${name}`, { type: "held", policy: name });
  }
}
