import type { Decider, PolicyChange, PolicyComparison, Undecided } from "@bylaw/analysis";
import type { PolicyDocument } from "@bylaw/holders";
import { placeOf } from "../project/policies";

type Side = "before" | "after";

export interface PlacedDecider extends Decider {
  readonly file: string;
  readonly line: number;
}

export type PlacedChange = Omit<PolicyChange, Side> & Record<Side, PlacedDecider | null>;

export interface Doubt {
  readonly about: string;
  readonly cause: Undecided["cause"] | "other_policies" | "config_changed";
  readonly message: string;
}

/** What `--json` prints. */
export interface Summary extends Omit<PolicyComparison, "changes" | "undecided"> {
  readonly changes: readonly PlacedChange[];
  readonly undecided: readonly Doubt[];
}

/** A comparison with the place of each deciding target, and with the doubts that come of the files. */
export function summarize(
  comparison: PolicyComparison,
  documents: Readonly<Record<Side, readonly PolicyDocument[]>>,
  doubts: readonly Doubt[],
): Summary {
  const byName = (side: Side) => new Map(documents[side].map((document) => [document.name, document]));
  const named = { before: byName("before"), after: byName("after") };
  const placed = (change: PolicyChange, side: Side): PlacedDecider | null => {
    const decider = change[side];
    const document = decider && named[side].get(decider.policy);
    return decider && document ? { ...decider, ...placeOf(document, ["targets", decider.target]) } : null;
  };
  const undecided = comparison.undecided.map(({ about, cause, message }) => ({
    about,
    cause,
    message: cause === "search_cut_short" ? `${message}. Raise --steps` : message,
  }));
  return {
    ...comparison,
    result: comparison.result === "same" && doubts.length > 0 ? "undecided" : comparison.result,
    changes: comparison.changes.map((one) => ({ ...one, before: placed(one, "before"), after: placed(one, "after") })),
    undecided: [...undecided, ...doubts],
  };
}
