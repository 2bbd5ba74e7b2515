import { DefinitionError, reason, Verdict } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import { callable } from "./callable";
import { CONDITIONS, conditional } from "./conditions";
import { type Applies, contextFilter, declaredContexts, type Owner, type PolicySettings } from "./contexts";
import { checkedName, checkMessage, checkOptions, someNames } from "./definitions";
import { type Evaluate, evaluator, nameOf } from "./evaluate";
import type { Follower, FollowOptions } from "./follower-types";
import { mapped } from "./mapping";
import { restated } from "./reasons";

interface Followed {
  /** Its group's name, if it has one, and its own. */
  readonly names: readonly string[];
  readonly applies: Applies;
  readonly evaluate: Evaluate;
}

type Options = FollowOptions & { readonly with?: unknown };

function followed(owner: Owner, test: unknown, options: Options): Followed {
  checkOptions(
    options,
    ["as", "with", "summarize", "message", "only", "except", ...CONDITIONS],
    `${owner.title}: follow`,
  );
  const { as, message, summarize = message !== undefined } = options;
  const name = as === undefined ? nameOf(test) : checkedName(as, `${owner.title}: as`);
  const where = `${owner.title}: the policy${name === undefined ? "" : ` "${name}"`}`;
  checkMessage(message, where);
  if (summarize && name === undefined) throw new DefinitionError(`${where} needs a name for its key: give it "as".`);
  const evaluate = conditional(mapped(evaluator(test, where), options.with, where), options, where);

  return {
    names: name === undefined ? [] : [name],
    applies: contextFilter(options, owner, where),
    *evaluate(subject, run) {
      const verdict = yield* evaluate(subject, run);
      if (verdict.ok || !summarize) return verdict;
      const details = { message: message ?? "%{causes}", causes: verdict.reasons };
      return restated(verdict, [reason(`policy.${owner.name}.${name}`, {}, details)]);
    },
  };
}

function build(owner: Owner, entries: readonly Followed[], names: readonly string[]): object {
  function chosen(wanted: unknown): Iterable<Followed> {
    if (wanted === undefined) return entries;
    const found = someNames(wanted, `${owner.title}: names`).flatMap((name) => {
      if (names.includes(name)) return entries.filter((entry) => entry.names.includes(name));
      throw new DefinitionError(`${owner.title} follows no policy "${name}".${hint(name, names)}`);
    });
    return new Set(found);
  }

  const self = callable(owner, ["context", "names", "all"], function* (subject, run, options) {
    const verdicts: Verdict[] = [];
    let doubtsAtBreak: number | undefined;
    for (const { applies, evaluate } of chosen(options?.names)) {
      if (!applies(run.contexts)) continue;
      const verdict = yield* evaluate(subject, run);
      if (!verdict.ok && !run.all) return verdict;
      if (!verdict.ok) doubtsAtBreak ??= run.doubts;
      verdicts.push(verdict);
    }
    // `all` adds reasons, and must not change what a negation makes of the first break.
    run.doubts = doubtsAtBreak ?? run.doubts;
    return Verdict.all(verdicts);
  });

  function extended(added: readonly Followed[], group: readonly string[]): object {
    const all = [...names, ...group, ...added.flatMap((entry) => entry.names)];
    const repeated = all.find((name, index) => all.indexOf(name) !== index);
    if (repeated !== undefined) {
      throw new DefinitionError(`${owner.title} already follows "${repeated}". Give this one another name with "as".`);
    }
    const grouped = added.map((entry) => ({ ...entry, names: [...group, ...entry.names] }));
    return build(owner, [...entries, ...grouped], Object.freeze(all));
  }

  function followAll(policies: unknown, options: Options = {}): object {
    const where = `${owner.title}: followAll`;
    checkOptions(options, ["as", "with", "only", "except", ...CONDITIONS], where);
    if (!isPlainObject(policies) || Object.keys(policies).length === 0) {
      throw new DefinitionError(`${where} takes policies by name, such as { consistency, limited }.`);
    }
    const added = Object.entries(policies).map(([as, test]) => followed(owner, test, { ...options, as }));
    return extended(added, options.as === undefined ? [] : [checkedName(options.as, `${where}: as`)]);
  }

  const follow = (test: unknown, options: Options = {}) => extended([followed(owner, test, options)], []);
  return Object.freeze(Object.assign(self, { follow, followAll, names }));
}

/**
 * Starts a follower: the policies that one kind of record must follow, and how its attributes reach them. Each step
 * returns a new follower and leaves the one before as it was.
 *
 * @example
 * ```ts
 * const ordered = policy<{ from: Date; to: Date }>("ordered").rule("reversed", ({ from, to }) => from < to);
 * const bookingRules = follower<{ arrival: Date; departure: Date }>("booking")
 *   .follow(ordered, { with: { from: "arrival", to: "departure" } });
 * bookingRules({ arrival: new Date("2030-05-01"), departure: new Date("2030-05-04") }).orThrow();
 * ```
 */
export function follower<T>(name: string, settings: PolicySettings = {}): Follower<T> {
  const title = `Follower "${checkedName(name, "A follower")}"`;
  return build({ name, title, contexts: declaredContexts(settings, title) }, [], Object.freeze([])) as Follower<T>;
}
