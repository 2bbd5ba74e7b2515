import { DefinitionError, Verdict } from "@bylaw/core";
import {
  isStandardSchema,
  issueToReason,
  type StandardResult,
  type StandardSchema,
  type Steps,
} from "@bylaw/core/internal";

/** A Check, or a plain test. Only `true` or an ok verdict passes, and a promise needs the `…Async` twins. */
export type PolicyTest<T> = (value: T) => boolean | Verdict | PromiseLike<boolean | Verdict>;

/** What one call shares with everything nested in it. */
export interface Run {
  readonly contexts: readonly string[];
  readonly all: boolean;
  readonly mayWait: boolean;
  /** Rises over a failure that is not a clear no, such as a missing attribute. Negation must not make that a yes. */
  doubts: number;
}

export type Evaluate = (value: unknown, run: Run) => Steps<Verdict>;

/** Through this member a policy runs inside another's call, with its contexts, in either build of the package. */
export const EVALUATE = Symbol.for("bylaw.policy.evaluate");

/** The name of a policy, follower or assertion. A plain function's is an accident of how it was written. */
export function nameOf(test: unknown): string | undefined {
  return typeof test === "function" && "holds" in test && test.name !== "" ? test.name : undefined;
}

function schemaEvaluator(schema: StandardSchema, what: string): Evaluate {
  return function* (value) {
    const { issues } = (yield { result: schema["~standard"].validate(value), what }) as StandardResult<unknown>;
    return issues ? Verdict.fail(...issues.map(issueToReason)) : Verdict.pass();
  };
}

/** Whether a test said no without giving reasons of its own. */
export const isBareRefusal = ({ reasons }: Verdict): boolean =>
  reasons.every(({ key, path, causes }) => key === "core.invalid" && path.length + causes.length === 0);

export function evaluator(test: unknown, what: string): Evaluate {
  if (isStandardSchema(test)) return schemaEvaluator(test, what);
  if (typeof test !== "function")
    throw new DefinitionError(`${what} must be a function, a Check or a Standard Schema.`);
  if (EVALUATE in test) return test[EVALUATE] as Evaluate;

  return function* (value, run) {
    const result = yield { result: test(value), what };
    if (result instanceof Verdict) {
      // This is how an assertion says that neither it nor its inversion holds.
      if ("not" in test && result.reasons[0]?.key === "core.invalid") run.doubts++;
      return result;
    }
    if (result === true) return Verdict.pass();
    if (result) run.doubts++;
    return Verdict.fail();
  };
}
