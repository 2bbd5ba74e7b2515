import { Verdict } from "@bylaw/core";
import { runAsync, runSync, type Steps } from "@bylaw/core/internal";
import { knownContexts, type Owner } from "./contexts";
import { checkOptions, nameList } from "./definitions";
import { EVALUATE, type Run } from "./evaluate";
import { policyReason } from "./messages";

export interface PolicyCallOptions {
  /** Decides which rules with `only` and `except` run, here and in every policy nested inside. */
  readonly context?: string | readonly string[] | undefined;
}

/** The four ways to ask a policy or a follower. The numeric form lets `filter` and `map` pass their index. */
export interface Askable<T, Options> {
  (value: T, options?: Options | number): Verdict;
  readonly name: string;
  readonly holds: (value: T, options?: Options | number) => boolean;
  readonly checkAsync: (value: T, options?: Options | number) => Promise<Verdict>;
  readonly holdsAsync: (value: T, options?: Options | number) => Promise<boolean>;
}

type CallOptions = PolicyCallOptions & { readonly all?: boolean | undefined; readonly names?: unknown };

export function callable(
  owner: Owner,
  optionNames: readonly string[],
  evaluatePresent: (value: NonNullable<unknown>, run: Run, options?: CallOptions) => Steps<Verdict>,
): Askable<unknown, CallOptions> {
  function* evaluate(value: unknown, run: Run, options?: CallOptions): Steps<Verdict> {
    if (value !== null && value !== undefined) return yield* evaluatePresent(value, run, options);
    run.doubts++;
    return Verdict.fail(policyReason("policy.validation.blank"));
  }

  function start(value: unknown, given: CallOptions | number | undefined, mayWait: boolean): Steps<Verdict> {
    const options = given === undefined || typeof given === "number" ? {} : given;
    checkOptions(options, optionNames, owner.title);
    const contexts = knownContexts(nameList(options.context ?? [], `${owner.title}: context`), owner);
    return evaluate(value, { contexts, all: options.all === true, mayWait, doubts: 0 }, options);
  }

  const check = (value: unknown, options?: CallOptions | number) =>
    runSync(start(value, options, false), "use checkAsync or holdsAsync");
  const checkAsync = async (value: unknown, options?: CallOptions | number) => runAsync(start(value, options, true));

  return Object.assign(Object.defineProperty(check, "name", { value: owner.name }), {
    holds: (value: unknown, options?: CallOptions | number) => check(value, options).ok,
    checkAsync,
    holdsAsync: async (value: unknown, options?: CallOptions | number) => (await checkAsync(value, options)).ok,
    [EVALUATE]: evaluate,
  });
}
