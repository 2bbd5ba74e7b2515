import type { Path, Reason } from "@bylaw/core";
import { closest } from "@bylaw/core/internal";
import { type FaultName, holdersReason } from "../messages";
import type { Subject } from "../vocabulary/subject";
import type { Vocabulary } from "../vocabulary/vocabulary";

const MAX_PARTS = 500_000;
const MAX_FAULTS = 1000;

/** Under this key, a document that came from a file has its `Origin`. */
export const SOURCE: unique symbol = Symbol.for("bylaw.holders.source");
export type Locate = (path: Path) => { readonly file: string; readonly line: number };
export interface Origin {
  readonly locate: Locate;
}

const pathText = (path: Path) =>
  path.map((step, i) => (typeof step === "number" ? `[${step}]` : i === 0 ? step : `.${step}`)).join("") || "policy";

function advice(name: string, known: readonly string[], suggestion = closest(name, known)): Reason {
  if (suggestion !== undefined) return holdersReason("holders.document.did_you_mean", { suggestion });
  if (known.length === 0) return holdersReason("holders.document.none_known");
  return holdersReason("holders.document.known", { known: known.length > 16 ? [...known.slice(0, 16), "…"] : known });
}

export function faultAt(
  name: FaultName,
  path: Path,
  origin: Origin | undefined,
  params?: Reason["params"],
  causes?: Reason[],
): Reason {
  const source = origin?.locate(path);
  const place = (source ? `${source.file}:${source.line}: ` : "") + pathText(path);
  return holdersReason(`holders.document.${name}`, { ...params, ...source, place }, path, causes);
}

export const originOf = (document: unknown): Origin | undefined =>
  (document as { [SOURCE]?: Origin } | undefined)?.[SOURCE];

/** The state of one pass over a document. */
export class Reading {
  readonly faults: Reason[] = [];
  /** Undefined when the context is unknown: then names are not checked, since each would be one more fault. */
  subject: Subject | undefined;
  #partsLeft = MAX_PARTS;

  constructor(
    readonly vocabulary: Vocabulary,
    readonly lenient: boolean,
    readonly origin: Origin | undefined,
  ) {}

  get stopped(): boolean {
    return this.#partsLeft < 0;
  }

  fault(name: FaultName, path: Path, params?: Reason["params"], causes?: Reason[]): undefined {
    if (this.stopped) return;
    const last = this.faults.length === MAX_FAULTS;
    this.faults.push(
      faultAt(last ? "too_many" : name, path, this.origin, last ? { limit: MAX_FAULTS } : params, causes),
    );
    if (last) this.#partsLeft = -1;
  }

  /** A fault with a suggestion. */
  misspelt(fault: FaultName, path: Path, name: string, known: Iterable<string>, params?: Reason["params"]): undefined {
    if (!this.stopped) this.fault(fault, path, { name, ...params }, [advice(name, [...known])]);
  }

  /** A name that a newer deploy might declare. */
  unknown(fault: FaultName, path: Path, name: string, known: Iterable<string>): undefined {
    if (!this.lenient) this.misspelt(fault, path, name, known);
  }

  /**
   * The parts to read next, or none past the limit. Counting as they are met also ends a small document whose shared
   * references would take for ever to walk.
   */
  take<T>(parts: readonly T[], path: Path): readonly T[] {
    if (parts.length >= this.#partsLeft) this.fault("too_large", path, { limit: MAX_PARTS });
    this.#partsLeft -= parts.length + 1;
    // A copy has `undefined` for the holes of a sparse list, which `map` would pass over.
    return this.stopped ? [] : [...parts];
  }
}
