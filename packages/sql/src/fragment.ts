import { DefinitionError } from "@bylaw/core";
import { brand } from "@bylaw/core/internal";

export type Token =
  | string
  /** Values with one `site` are equal and of one type, so that they can share a placeholder. */
  | { readonly value: unknown; readonly site?: string | undefined }
  /** `isBare` marks a column that no table qualifies. */
  | { readonly identifier: readonly string[]; readonly isBare?: boolean }
  /** An expression of a query builder, which only its adapter can read. */
  | { readonly native: unknown };

/** A piece of SQL with its values kept apart from its text. Made by `fragment`. */
export class Fragment {
  constructor(readonly parts: readonly (Token | Fragment)[]) {}
}
brand(Fragment, "SqlFragment");

/**
 * SQL written by hand, as the twin of a key or a comparator. What is put into it becomes a bound parameter, unless it
 * is another fragment.
 *
 * @example
 * ```ts
 * const isMember = (userId: number) =>
 *   fragment`EXISTS (SELECT 1 FROM members WHERE team_id = posts.team_id AND user_id = ${userId})`;
 * ```
 */
export function fragment(text: TemplateStringsArray, ...values: readonly unknown[]): Fragment {
  if (!Array.isArray(text) || values.includes(undefined)) {
    throw new DefinitionError("fragment is a template tag, as in fragment`a = b`, and takes no undefined value.");
  }
  const parts: (Token | Fragment)[] = [text[0]];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    parts.push(value instanceof Fragment ? value : { value }, text[i + 1] as string);
  }
  return new Fragment(parts);
}

/** Only for text that this package wrote. */
export const raw = (text: string): Fragment => new Fragment([text]);

export function joined(fragments: readonly Fragment[], separator: string): Fragment {
  const parts: (string | Fragment)[] = [];
  for (const part of fragments) {
    if (parts.length > 0) parts.push(separator);
    parts.push(part);
  }
  return new Fragment(parts);
}

export function tokensOf({ parts }: Fragment, tokens: Token[] = []): Token[] {
  for (const part of parts) {
    if (typeof part !== "string" && "parts" in part) tokensOf(part, tokens);
    else if (part !== "") tokens.push(part);
  }
  return tokens;
}

/** One value as it is, and several as a row value. */
export const rowOf = (items: readonly Fragment[]): Fragment =>
  items.length === 1 ? (items[0] as Fragment) : new Fragment(["(", joined(items, ", "), ")"]);
