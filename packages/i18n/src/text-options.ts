import type { Reason } from "@bylaw/core";

/** The i18next options of one text. They come from your code, and never from a parameter. */
export interface TextOptions {
  /** Prefers `invited_female` to `invited`. */
  readonly context?: string | undefined;
  /** Reads `count` as a rank: `place_ordinal_two`. */
  readonly ordinal?: boolean | undefined;
  /** Options of the format of each parameter, such as `{ price: { currency: "EUR" } }`. */
  readonly formatParams?: Readonly<Record<string, object>> | undefined;
  /** The post-processors to run, in place of the instance's own. */
  readonly postProcess?: string | readonly string[] | undefined;
}

/** Chooses the i18next options for a reason, or for a key and its parameters. */
export type OptionsFor = (reason: Reason) => TextOptions | undefined;
