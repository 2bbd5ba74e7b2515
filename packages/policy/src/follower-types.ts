import type { ReasonOptions } from "@bylaw/core";
import type { Askable, PolicyCallOptions } from "./callable";
import type { PolicyConditions } from "./conditions";
import type { ContextFilter } from "./contexts";
import type { PolicyTest } from "./evaluate";
import type { AttributeMapping } from "./mapping";
import type { SubjectOf, Validator } from "./policy-types";

export interface FollowerCallOptions extends PolicyCallOptions {
  /** Checks only these policies or groups, in this order. */
  readonly names?: string | readonly string[] | undefined;
  /** Goes on after a broken policy, here and in nested followers. */
  readonly all?: boolean | undefined;
}

export interface FollowGroupOptions<T = unknown> extends ContextFilter, PolicyConditions<T> {
  /** What `names` calls it. A policy, follower or assertion goes by its own name otherwise. */
  readonly as?: string | undefined;
}

export interface FollowOptions<T = unknown> extends FollowGroupOptions<T> {
  /** Reports one reason with the key `policy.<follower>.<as>`, whose causes are the policy's. */
  readonly summarize?: boolean | undefined;
  /** The English sentence of that one reason. It implies `summarize`. */
  readonly message?: ReasonOptions["message"] | undefined;
}

type Group<T> = Readonly<Record<string, PolicyTest<T>>>;

/** A Check that applies policies to a subject, in order, up to the first that breaks. */
export interface Follower<T> extends Askable<T, FollowerCallOptions> {
  follow(policy: Validator<T>, options?: FollowOptions<T> & { readonly with?: undefined }): Follower<T>;
  follow<P>(
    policy: PolicyTest<P>,
    options: FollowOptions<T> & { readonly with: NoInfer<AttributeMapping<T, P>> },
  ): Follower<T>;
  /** Follows each policy of a group under its key, with the same mapping and contexts. `as` names the whole group. */
  followAll(policies: Group<T>, options?: FollowGroupOptions<T> & { readonly with?: undefined }): Follower<T>;
  followAll<G extends Group<never>>(
    policies: G,
    options: FollowGroupOptions<T> & { readonly with: NoInfer<AttributeMapping<T, SubjectOf<G[keyof G]>>> },
  ): Follower<T>;
  /** What `names` accepts, in the order followed. */
  readonly names: readonly string[];
}
