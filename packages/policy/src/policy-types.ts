import type { StandardSchema } from "@bylaw/core/internal";
import type { Askable, PolicyCallOptions } from "./callable";
import type { PolicySettings } from "./contexts";
import type { PolicyTest } from "./evaluate";
import type { AttributeName, PolicyRuleOptions, PolicyValidationOptions } from "./parts";

export type Validator<T> = PolicyTest<T> | StandardSchema;

/** What a value must be to suit each of some tests. */
export type SubjectOf<Tests> = [Tests] extends [(value: infer T) => unknown] ? T : never;

type Tests = readonly PolicyTest<never>[];

interface Combine<T> {
  (...others: readonly PolicyTest<T>[]): Policy<T>;
  <Others extends Tests>(...others: Others): Policy<T & SubjectOf<Others[number]>>;
}

interface Combinator<T> extends Combine<T> {
  /** The same, with each argument negated. */
  readonly not: Combine<T>;
}

/** A Check made of validations and rules. `A` is what its rules see: the subject and the derived attributes. */
export interface Policy<T, A = T> extends Askable<T, PolicyCallOptions> {
  /** Validates each of the attributes. A list of validators runs in order, up to the first that fails. */
  validates<K extends AttributeName<A>>(
    attributes: K | readonly K[],
    validator: Validator<NonNullable<A[K]>> | readonly Validator<NonNullable<A[K]>>[],
    options: PolicyValidationOptions<A> & { readonly optional: true },
  ): Policy<T, A>;
  validates<K extends AttributeName<A>>(
    attributes: K | readonly K[],
    validator: Validator<A[K]> | readonly [Validator<A[K]>, ...Validator<NonNullable<A[K]>>[]],
    options?: PolicyValidationOptions<A>,
  ): Policy<T, A>;
  /** Adds a rule that fails with the key `policy.<policy>.<name>`. Name it after what is wrong when it fails. */
  rule(name: string, test: Validator<A>, options?: PolicyRuleOptions<A>): Policy<T, A>;
  /** Adds an attribute that is computed once in each call, as soon as the attributes that it `needs` are valid. */
  derive<K extends string, V>(
    name: K,
    compute: (attributes: A) => V,
    options?: Pick<PolicyRuleOptions<A>, "needs">,
  ): Policy<T, (K extends keyof A ? Omit<A, K> : A) & { readonly [Name in K]: Awaited<V> }>;
  /** Holds when all hold, and reports the reasons of each that fails. */
  readonly and: Combinator<T>;
  /** Holds when at least one holds. */
  readonly or: Combinator<T>;
  /** Holds when at least one holds and at least one fails. */
  readonly xor: Combinator<T>;
  /** Holds when this policy fails. */
  readonly not: Policy<T>;
}

type Wrap = <Operands extends Tests>(...operands: Operands) => Policy<SubjectOf<Operands[number]>>;

export interface PolicyFactory {
  <T>(name: string, settings?: PolicySettings): Policy<T>;
  /** `a.and(b)`, for Checks of any kind. */
  readonly and: Wrap;
  /** `a.or(b)`, for Checks of any kind. */
  readonly or: Wrap;
  /** `a.xor(b)`, for Checks of any kind. */
  readonly xor: Wrap;
  /** `a.not`, for a Check of any kind. */
  readonly not: <T>(operand: PolicyTest<T>) => Policy<T>;
}
