import { DefinitionError, type Path, type Reason, type ReasonOptions, reason, Verdict } from "@bylaw/core";
import { isPlainObject, isStandardSchema } from "@bylaw/core/internal";
import { attribute } from "./attributes";
import { CONDITIONS, conditional, isConditional, type PolicyConditions } from "./conditions";
import { type Applies, type ContextFilter, contextFilter, type Owner } from "./contexts";
import { checkedName, checkMessage, checkOptions, nameList, someNames } from "./definitions";
import { type Evaluate, evaluator, isBareRefusal } from "./evaluate";
import { relocated, restated } from "./reasons";

export type AttributeName<T> = keyof T & string;

export interface PolicyValidationOptions<T = unknown> extends ContextFilter, PolicyConditions<T> {
  /** Lets `null` and `undefined` pass. */
  readonly optional?: boolean | undefined;
  /** Reports one reason with the key `policy.<policy>.<as>`, whose causes are the validator's. */
  readonly as?: string | undefined;
  readonly message?: ReasonOptions["message"] | undefined;
}

export interface PolicyRuleOptions<T> extends ContextFilter, PolicyConditions<T> {
  /** The attributes that must be valid before the rule runs. By default, all. */
  readonly needs?: AttributeName<T> | readonly AttributeName<T>[] | undefined;
  /** What the message and its translations may mention. A function runs only when the rule fails. */
  readonly params?: Reason["params"] | ((attributes: T) => Reason["params"]) | undefined;
  readonly message?: ReasonOptions["message"] | undefined;
  readonly path?: AttributeName<T> | Path | undefined;
}

type Needs = readonly string[] | undefined;

export type Part =
  | {
      kind: "validation";
      name: string | undefined;
      attribute: string;
      isConditional: boolean;
      applies: Applies;
      evaluate: Evaluate;
    }
  | { kind: "rule"; name: string | undefined; needs: Needs; applies: Applies; evaluate: Evaluate }
  | { kind: "derived"; name: string; needs: Needs; what: string; compute: (attributes: unknown) => unknown };

const needsOf = (needs: unknown, where: string): Needs =>
  needs === undefined ? undefined : nameList(needs, `${where}: needs`);

const saysUnusable = ({ key }: Reason) => key === "policy.validation.blank" || key === "policy.validation.not_a_number";

export function validations(owner: Owner, names: unknown, tests: unknown, options: PolicyValidationOptions): Part[] {
  const attributes = someNames(names, `${owner.title}: the attribute to validate`);
  const where = `${owner.title}: the validation of "${attributes.join('", "')}"`;
  checkOptions(options, ["optional", "as", "message", "only", "except", ...CONDITIONS], where);
  const { optional, message } = options;
  checkMessage(message, where);
  const name = options.as === undefined ? undefined : checkedName(options.as, `${where}: as`);
  const applies = contextFilter(options, owner, where);
  const chain = [tests].flat().map((test) => ({ evaluate: evaluator(test, where), isSchema: isStandardSchema(test) }));
  if (chain.length === 0) throw new DefinitionError(`${where} has no validator.`);

  function reworded(verdict: Verdict): Verdict {
    const [first] = verdict.reasons;
    if (!first || (name === undefined && message === undefined)) return verdict;
    const key = name === undefined ? first.key : `policy.${owner.name}.${name}`;
    return restated(verdict, [reason(key, first.params, { message: message ?? "%{causes}", causes: verdict.reasons })]);
  }

  const validating = (each: string): Evaluate =>
    function* (subject, run) {
      const value = attribute(subject, each);
      const isMissing = value === null || value === undefined;
      if (optional === true && isMissing) return Verdict.pass();
      for (const { evaluate, isSchema } of chain) {
        const verdict = yield* evaluate(value, run);
        if (verdict.ok) continue;
        if (isMissing || isSchema || verdict.reasons.some(saysUnusable)) run.doubts++;
        return relocated(reworded(verdict), (path) => [each, ...path]);
      }
      return Verdict.pass();
    };

  return attributes.map((each) => ({
    kind: "validation",
    name,
    attribute: each,
    isConditional: isConditional(options),
    applies,
    evaluate: conditional(validating(each), options, where),
  }));
}

export function rule(owner: Owner, name: string, test: unknown, options: PolicyRuleOptions<unknown>): Part {
  const what = `${owner.title}: the rule "${checkedName(name, `${owner.title}: a rule`)}"`;
  checkOptions(options, ["needs", "params", "message", "path", "only", "except", ...CONDITIONS], what);
  const { message } = options;
  checkMessage(message, what);
  const params = isPlainObject(options.params) ? Object.freeze({ ...options.params }) : options.params;
  if (params !== undefined && typeof params !== "function" && !isPlainObject(params)) {
    throw new DefinitionError(`${what}: params must be an object, or a function that returns one.`);
  }
  const path = Object.freeze([options.path ?? []].flat());
  if (!path.every((step) => typeof step === "string" || typeof step === "number")) {
    throw new DefinitionError(`${what}: path must be an attribute, or a list of names and indexes.`);
  }
  const evaluate = conditional(evaluator(test, what), options, what);

  return {
    kind: "rule",
    name,
    needs: needsOf(options.needs, what),
    applies: contextFilter(options, owner, what),
    *evaluate(attributes, run) {
      const verdict = yield* evaluate(attributes, run);
      if (verdict.ok) return verdict;
      const values = typeof params === "function" ? yield { result: params(attributes), what } : params;
      const details = isBareRefusal(verdict)
        ? { message, path }
        : { message: message ?? "%{causes}", path, causes: verdict.reasons };
      return restated(verdict, [reason(`policy.${owner.name}.${name}`, values as Reason["params"], details)]);
    },
  };
}

export function derived(owner: Owner, name: string, compute: unknown, options: { needs?: unknown }): Part {
  const what = `${owner.title}: the derived attribute "${checkedName(name, `${owner.title}: a derived attribute`)}"`;
  checkOptions(options, ["needs"], what);
  if (typeof compute !== "function") throw new DefinitionError(`${what} must be a function.`);
  return { kind: "derived", name, needs: needsOf(options.needs, what), what, compute: (given) => compute(given) };
}
