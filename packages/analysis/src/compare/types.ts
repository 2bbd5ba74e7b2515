import type { Holder, HolderId, PolicyDocument } from "@bylaw/holders";

export type Side = "before" | "after";

/** A group of a holder's: as for `authority.for`, but with the names of its policies. */
export interface NamedGroup extends Pick<Holder, "within" | "until"> {
  readonly policies?: Iterable<string> | undefined;
  readonly aggregates?: readonly NamedGroup[] | undefined;
}

/** What must allow too. Without an `id` it has the holder's id and attributes, and with one only its own. */
export interface NamedLimit extends NamedGroup {
  readonly id?: HolderId | null | undefined;
  readonly attributes?: object | undefined;
  readonly limitedTo?: readonly NamedLimit[] | undefined;
}

/** A user or a group that a comparison speaks of by name. */
export interface NamedHolder extends NamedLimit {
  readonly name: string;
  /** Without it, every id is considered. `null` makes a guest. */
  readonly id?: HolderId | null | undefined;
  /** Every value of an attribute that is left out is considered. */
  readonly attributes?: object | undefined;
  /** The names of its policies. Those of its groups may stand here too, unless a group has a scope or an end. */
  readonly policies: Iterable<string>;
}

/** What `comparePolicies` compares. A policy that does not change belongs on both sides. */
export interface CompareOptions {
  readonly before: readonly PolicyDocument[];
  readonly after: readonly PolicyDocument[];
  /** Their changes come first. Holders of any other combination of the policies are always considered. */
  readonly holders?: readonly NamedHolder[] | undefined;
  /** How much work each search may do: 2,000,000 by default. */
  readonly steps?: number | undefined;
}

/** A question that the two sides answer differently: plain JSON, and all that the engine was given. */
export interface ChangeExample {
  readonly holder: {
    readonly id: string | null;
    readonly attributes: Record<string, unknown>;
    readonly policies: readonly string[];
    /** For the policies that a holder without a name has only within a scope: that scope, by the policy's name. */
    readonly within?: Record<string, Record<string, string[]>>;
  };
  /** With the related records that matter. */
  readonly record: Record<string, unknown> | null;
  /** Set when the two sides differ on an update: the question's `changes`. */
  readonly changes?: Record<string, unknown>;
  readonly now: string | null;
  /** The keys and relations that the rules read and that the example leaves out on purpose. */
  readonly absent: readonly string[];
}

/** The target that decides an example on one side. */
export interface Decider {
  readonly allow: boolean;
  readonly policy: string;
  /** Its index among the policy's `targets`. */
  readonly target: number;
}

/** Something that is newly allowed or newly denied. */
export interface PolicyChange {
  readonly now: "allowed" | "denied";
  /** A named holder, or null for anyone with the example's policies. */
  readonly holder: string | null;
  readonly subject: string;
  readonly actions: string[];
  /** Empty when the question is about the whole record. For an update, the keys of its changes. */
  readonly fields: string[];
  /** Which of the action and the subject merely stand for others that no changed target names. */
  readonly samples: readonly ("action" | "subject")[];
  readonly example: ChangeExample;
  /** Null where no target matches, which denies. */
  readonly before: Decider | null;
  readonly after: Decider | null;
}

/** A question for which a change could be neither shown nor ruled out. */
export interface Undecided {
  /** The question in English, such as "read Post". */
  readonly about: string;
  /** Null where it is about many. */
  readonly subject: string | null;
  readonly action: string | null;
  readonly cause:
    | "custom_comparator"
    | "computed_condition"
    | "pattern"
    | "relation"
    | "scope"
    | "negative_cycle"
    | "no_example"
    | "search_cut_short";
  /** The comparators, conditions, attributes, relations or policies that the cause speaks of. */
  readonly names: readonly string[];
  /** The cause in English. */
  readonly message: string;
}

/** What `comparePolicies` found, as plain JSON. */
export interface PolicyComparison {
  /** `same` is proved, never sampled. */
  readonly result: "same" | "changed" | "undecided";
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly renamed: readonly { readonly from: string; readonly to: string }[];
  readonly changes: readonly PolicyChange[];
  readonly undecided: readonly Undecided[];
}
