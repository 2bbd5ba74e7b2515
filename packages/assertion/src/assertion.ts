import { type Reason, reason, Verdict } from "@bylaw/core";
import { coreReason, isThenable, member, passes, refusePromise, setOwn } from "@bylaw/core/internal";
import { type AssertionDefinition, checkedDefinition } from "./definition";

/** A Check with a message for either state. */
export interface Assertion<T> {
  (value: T): Verdict;
  readonly name: string;
  readonly holds: (value: T) => boolean;
  /** Holds when this one does not, and fails with the `truthy` message. */
  readonly not: Assertion<T>;
}

/** An assertion whose `check` is a type predicate. Its `holds`, and a guard made from it, narrow the type. */
export interface NarrowingAssertion<T, Narrowed extends T> extends Assertion<T> {
  readonly holds: (value: T) => value is Narrowed;
}

/** As the keys of reasons spell them. */
type State = "truthy" | "falsey";

/** A truthy result other than `true`, such as a date, is neither state: as a no, it would pass the inversion. */
function stateOf(result: unknown): State | undefined {
  if (passes(result)) return "truthy";
  return !result || result instanceof Verdict ? "falsey" : undefined;
}

/**
 * Makes an assertion. It fails with the key `assertion.<name>.falsey`, and its inversion with `….truthy`.
 *
 * @example
 * ```ts
 * const isPaid = assertion<{ number: string; due: number }>("is_paid", {
 *   about: ["number", "due"],
 *   check: ({ due }) => due === 0,
 *   truthy: "invoice %{number} is already paid",
 *   falsy: "invoice %{number} has %{due} left to pay",
 * });
 * isPaid.not({ number: "A-17", due: 0 }).messages();
 * ```
 */
export function assertion<T, Narrowed extends T>(
  name: string,
  definition: Omit<AssertionDefinition<T>, "check"> & { readonly check: (value: T) => value is Narrowed },
): NarrowingAssertion<T, Narrowed>;
export function assertion<T>(name: string, definition: AssertionDefinition<T>): Assertion<T>;
export function assertion<T>(name: string, definition: AssertionDefinition<T>): Assertion<T> {
  const { about, check, path, ...messages } = checkedDefinition(name, definition);
  const lacksAttributes = (value: T) => about.length > 0 && (value === null || value === undefined);

  function resultFor(value: T): unknown {
    const result = check(value);
    if (isThenable(result)) refusePromise(result, `Assertion "${name}"`, "a rule that waits belongs in a policy");
    return result;
  }

  function explanation(state: State, value: T, causes: readonly Reason[]): Reason {
    const params = {};
    for (const attribute of about) setOwn(params, attribute, member(Object(value), attribute));
    const given = messages[state];
    // A function is called now: the value may have changed by the time that the message is read.
    const sentence = typeof given === "function" ? given(value) : undefined;
    const plain = () => `"${name.replaceAll("_", " ")}" ${state === "truthy" ? "must not hold" : "does not hold"}`;
    const message = typeof given === "function" ? () => String(sentence) : (given ?? (causes[0] ? "%{causes}" : plain));
    return reason(`assertion.${name}.${state}`, params, { message, path, causes });
  }

  function side(wanted: State, sideName: string) {
    function verdictFor(value: T): Verdict {
      if (lacksAttributes(value)) return Verdict.fail(coreReason("core.invalid", {}, path));
      const result = resultFor(value);
      const state = stateOf(result);
      if (state === wanted) return Verdict.pass();
      if (state === undefined) return Verdict.fail(coreReason("core.invalid", {}, path));
      const { reasons = [], denied } = result instanceof Verdict ? result : {};
      return (denied ? Verdict.deny : Verdict.fail)(explanation(state, value, reasons));
    }
    const holds = (value: T) => !lacksAttributes(value) && stateOf(resultFor(value)) === wanted;
    return Object.assign(Object.defineProperty(verdictFor, "name", { value: sideName }), { holds });
  }

  const [plain, inverted] = [side("truthy", name), side("falsey", `not_${name}`)];
  Object.freeze(Object.defineProperty(inverted, "not", { value: plain }));
  return Object.freeze(Object.defineProperty(plain, "not", { value: inverted })) as Assertion<T>;
}
