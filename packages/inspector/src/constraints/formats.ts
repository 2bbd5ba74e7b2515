import { demandKnown } from "../checks";
import { formatMessages as messages } from "../messages";
import { type Constraint, constraint, demand } from "./constraint";

/** The options of `beAUrl`. */
export interface UrlOptions {
  /** By default `http` and `https`, so that a link made from the value cannot run a script. */
  readonly protocols?: readonly string[] | undefined;
}

const UUID =
  /^(?:[\da-fA-F]{8}-[\da-fA-F]{4}-[1-8][\da-fA-F]{3}-[89abAB][\da-fA-F]{3}-[\da-fA-F]{12}|0{8}(?:-0{4}){3}-0{12}|[fF]{8}(?:-[fF]{4}){3}-[fF]{12})$/;

function parses(text: string): boolean {
  try {
    return new URL(text).href !== "";
  } catch {
    return false;
  }
}

/**
 * An absolute URL. What a browser would first repair, such as a space, a backslash or a missing `//`, is refused.
 *
 * @example
 * ```ts
 * const homepage = string().should(beAUrl());
 * const database = string().should(beAUrl({ protocols: ["postgres"] }));
 * ```
 */
export function beAUrl(options: UrlOptions = {}): Constraint<string> {
  demandKnown(Object.keys(options), ["protocols"], "beAUrl option");
  const { protocols = ["http", "https"] } = options;
  demand(
    Array.isArray(protocols) && protocols.length > 0 && protocols.every((name) => /^[a-z][a-z\d+.-]*$/.test(name)),
    'The protocols of beAUrl are a list of names in lower case and without the colon, such as ["https"].',
  );
  // JSON Schema's patterns have no flags, so each letter is written in both cases.
  const anyCase = (name: string) => name.replace(/[a-z+.]/g, (sign) => `[${sign}${sign.toUpperCase()}]`);
  const starts = protocols.map((name) => `${anyCase(name)}:${/^(https?|wss?|ftp)$/.test(name) ? "//(?!/)" : ""}`);
  const pattern = new RegExp(String.raw`^(?:${starts.join("|")})[^\s\\\u0000-\u001f\u007f]+$`);
  const test = (value: unknown) => typeof value === "string" && pattern.test(value) && parses(value);
  return constraint({ name: "be_a_url", messages, test, suits: ["string"], operand: pattern });
}

/**
 * A UUID of RFC 9562, with its hyphens and in either case: versions 1 to 8, and the nil and the max UUID.
 *
 * @example
 * ```ts
 * const id = string().should(beAUuid());
 * ```
 */
export function beAUuid(): Constraint<string> {
  const test = (value: unknown) => typeof value === "string" && UUID.test(value);
  return constraint({ name: "be_a_uuid", messages, test, suits: ["string"], operand: UUID });
}
