import { LimitError } from "@bylaw/core";
import { errorInFile } from "@bylaw/core/internal";
import { parseDecimal } from "../values/decimal";

// Conditions that nest as deep as they may take a little under 80 levels.
const MAX_NESTING = 128;

/** A file's text while it is parsed, and where in it each value begins. */
export class Source {
  readonly #offsets = new WeakMap<object, Map<string | number, number>>();
  #lineStarts: number[] | undefined;

  /** Positions cost time and memory, so they are kept only when a fault has to be located. */
  constructor(
    readonly text: string,
    readonly file: string,
    readonly keepsPositions: boolean,
  ) {}

  mark(parent: object, key: string | number, offset: number): void {
    if (this.keepsPositions) this.#offsets.set(parent, (this.#offsets.get(parent) ?? new Map()).set(key, offset));
  }

  offsetOf(parent: unknown, key: string | number): number | undefined {
    return this.#offsets.get(parent as object)?.get(key);
  }

  lineAt(offset: number): number {
    this.#lineStarts ??= Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1);
    let low = 0;
    for (let high = this.#lineStarts.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((this.#lineStarts[middle] as number) <= offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  fail(offset: number, problem: string, Failure?: typeof LimitError): never {
    throw errorInFile(this.file, this.lineAt(offset), problem, Failure);
  }

  checkDepth(offset: number, depth: number): void {
    if (depth > MAX_NESTING) this.fail(offset, `nested deeper than the limit of ${MAX_NESTING}.`, LimitError);
  }

  repeated(offset: number, key: string): never {
    return this.fail(offset, `the key ${JSON.stringify(key)} is repeated.`);
  }
}

/** A number with more digits than a double holds stays text, which ids and numbers both accept, rather than change. */
export const exactNumber = (written: string, value: number): number | string =>
  typeof parseDecimal(written) === "string" || (/^-?\d{16,}$/.test(written) && !Number.isSafeInteger(value))
    ? written
    : value;
