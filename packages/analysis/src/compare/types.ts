import type { HolderId, PolicyDocument } from "@bylaw/holders";

export type Side = "before" | "after";

/** A user or a group that a comparison speaks of by name. */
export interface NamedHolder {
  readonly name: string;
  /** Without it, every id is considered. `null` makes a guest. */
  readonly id?: HolderId | null | undefined;
  /** Every value of an attribute that is left out is considered. */
  readonly attributes?: object | undefined;
  /** The names of all its policies, with those of its groups. */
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
  };
  readonly record: Record<string, unknown> | null;
  readonly now: string | null;
  /** The keys that the rules compare and that the example leaves out on purpose. */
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
  /** Empty when the question is about the whole record. */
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
  readonly cause: "custom_comparator" | "computed_condition" | "pattern" | "no_example" | "search_cut_short";
  /** The comparators, conditions or attributes that the cause speaks of. */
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
