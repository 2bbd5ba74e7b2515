import { setOwn } from "@bylaw/core/internal";
import type { SubjectPolicies } from "../deciding/plans";
import type { Trial } from "../engine/changes";
import { decide } from "../engine/decide";
import { readerOf } from "../engine/reading";
import { type Scope, scopeOf } from "../engine/types";
import { not } from "../filters/build";
import type { Filter, FilterQuantifier, FilterRule } from "../filters/types";
import type { Side } from "../holding/side";
import { once } from "../once";
import type { Hand } from "../readers/filter-leaves";
import { type Scalar, toJson } from "../values/kinds";
import type { Batch, Lookup } from "./batch";
import { Hearing, type Ruling } from "./hearing";

/**
 * Takes relations from a source. What the source has not been asked yet is tried as the worst and as the best that it
 * could be. If those differ, the ruling allows for now, and `wanted` has what to fetch before hearing it again.
 */
export class RemoteHearing extends Hearing {
  readonly wanted = new Set<Lookup>();
  readonly #hands = new Map<object | undefined, Hand>();

  constructor(
    sides: readonly Side[],
    targetName: string | undefined,
    readonly batch: Batch,
  ) {
    super(sides, targetName);
  }

  readonly #handOf = (record: object | undefined): Hand => once(this.#hands, record, () => ({ record }));

  #lookup({ type, link, where }: FilterQuantifier, record: object | undefined, scope: Scope): Lookup {
    const keys = {};
    for (const { mine, value } of link.on) setOwn(keys, mine, value);
    const own = link.on.length > 0 ? [] : (scope.asker as Side).vocabulary.subjects.get(link.from)?.keys.values();
    for (const key of own ?? []) {
      const value = key.via || key.get ? undefined : readerOf(key)(record, scope);
      if (typeof value !== "object" && value !== undefined) setOwn(keys, key.name, toJson(value as Scalar, key.kind));
    }
    return this.batch.lookup(link, type === "some" ? where : not(where), keys);
  }

  /** Reads what is left of a condition once the record's own attributes are filled in. */
  #passes(filter: Filter, record: object | undefined, scope: Scope, unknown: boolean, unasked: boolean): boolean {
    if (filter.type === "not") return !this.#passes(filter.filter, record, scope, !unknown, !unasked);
    if ("of" in filter) {
      return filter.of[filter.type === "all" ? "every" : "some"]((part) =>
        this.#passes(part, record, scope, unknown, unasked),
      );
    }
    if (!("link" in filter)) return filter.type === "always";
    const { answer } = this.#lookup(filter, record, scope);
    return answer === null ? unasked : answer === undefined ? unknown : answer === (filter.type === "some");
  }

  #guess(side: Side, held: SubjectPolicies, action: string, trial: Trial, best: boolean): Ruling {
    const scope = scopeOf(side, this.targetName, this.batch.now);
    scope.lookUp = (condition, record, { hope }) => {
      const plain = { ...scopeOf(side, this.targetName, this.batch.now), hope };
      const filter = this.batch.filtering.condition(condition, { scope: plain, hand: this.#handOf(record) });
      return this.#passes(filter, record, plain, hope, best !== hope);
    };
    return { side, held, action, trial, step: decide(held.stepsFor(action), trial[0], scope, trial[1]), scope };
  }

  /** Every lookup on which a trial may depend. */
  #want(side: Side, held: SubjectPolicies, action: string, trial: Trial): void {
    const { filtering, now } = this.batch;
    const scope = scopeOf(side, this.targetName, now);
    const records = new Set([trial[0], ...(trial[1].after ? [trial[1].before, trial[1].after] : [])]);
    const rules = new Set<number>();
    // The list grows while it is walked.
    const filters = [filtering.decision(held, action, trial, scope, this.#handOf)];
    for (const filter of filters) {
      if ("of" in filter) for (const part of filter.of) filters.push(part);
      else if (filter.type === "not") filters.push(filter.filter);
      else if ("link" in filter) for (const record of records) this.wanted.add(this.#lookup(filter, record, scope));
      else if (filter.type === "rule" && !rules.has(filter.rule)) {
        rules.add(filter.rule);
        filters.push((filtering.rules[filter.rule] as FilterRule).where);
      }
    }
  }

  protected override rule(side: Side, held: SubjectPolicies, action: string, trial: Trial): Ruling {
    const worst = this.#guess(side, held, action, trial, false);
    if (worst.step?.allow) return worst;
    const best = this.#guess(side, held, action, trial, true);
    if (!best.step?.allow) return { ...best, certain: worst.scope };
    this.#want(side, held, action, trial);
    // Should nothing be left to ask, the doubt counts against the holder.
    return [...this.wanted].some(({ answer }) => answer === null) ? best : worst;
  }
}
