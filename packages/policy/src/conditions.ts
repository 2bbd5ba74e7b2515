import { applicator, type MemberPath } from "@bylaw/applicator";
import { DefinitionError, Verdict } from "@bylaw/core";
import type { Evaluate } from "./evaluate";

type Condition<T> = NoInfer<MemberPath<T>> | ((attributes: T) => unknown);

/** When a validation, a rule or a followed policy applies: if every `if` is truthy, and no `unless` is. */
export interface PolicyConditions<T> {
  readonly if?: Condition<T> | readonly Condition<T>[] | undefined;
  readonly unless?: Condition<T> | readonly Condition<T>[] | undefined;
}

export const CONDITIONS = ["if", "unless"] as const;

type Given = { readonly [Name in (typeof CONDITIONS)[number]]?: unknown };

export const isConditional = (options: Given): boolean => CONDITIONS.some((name) => options[name] !== undefined);

/** The same test, which passes unasked where its conditions skip it. */
export function conditional(evaluate: Evaluate, options: Given, where: string): Evaluate {
  if (!isConditional(options)) return evaluate;
  for (const name of CONDITIONS.filter((one) => options[one] !== undefined)) {
    // A constant, such as the result of a call that was meant to be passed, would switch the test off for good.
    if ([options[name]].flat().every((one) => typeof one === "function" || typeof one === "string")) continue;
    throw new DefinitionError(`${where}: ${name} must be a function, an attribute's name, or a list of them.`);
  }
  const isDue = applicator(true, { if: options.if as never, unless: options.unless as never });
  return function* (subject, run) {
    const ask = run.mayWait ? isDue.async : isDue;
    return (yield { result: ask(subject), what: where }) ? yield* evaluate(subject, run) : Verdict.pass();
  };
}
