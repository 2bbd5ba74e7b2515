import { DefinitionError } from "@bylaw/core";
import type { Adapter } from "./columns";
import { Fragment, type Token } from "./fragment";
import type { SqlMapping } from "./options";

export const plain: Adapter<Fragment> = {
  read: (given) => (given instanceof Fragment ? given : undefined),
  write: (fragment) => fragment,
};

export function quoted(names: readonly string[], mark: string): string {
  let text = "";
  for (const name of names) {
    text += (text && ".") + mark + (name.includes(mark) ? name.replaceAll(mark, mark + mark) : name) + mark;
  }
  return text;
}

/** How values are marked in a statement. */
export interface Placeholders {
  /** For the value with this number, from 1. */
  mark(number: number): string;
  /** The rest of the text, in a form in which nothing else is taken for a placeholder. */
  escape?(text: string): string;
}

/** For a reader that finds placeholders even inside quotes, and has no way to escape them. */
export const refusing = (pattern: RegExp, reader: string) => (text: string) => {
  if (!pattern.test(text)) return text;
  throw new DefinitionError(`${reader} would find a placeholder in ${JSON.stringify(text)}.`);
};

export function driverPlaceholders(dialect: SqlMapping["dialect"], first?: number): Placeholders {
  const offset = (first ?? 1) - 1;
  if (dialect === "postgres") return { mark: (number) => `$${number + offset}` };
  if (dialect === "mysql") return { mark: () => "?", escape: refusing(/\?/, "A MySQL driver") };
  return { mark: (number) => (first === undefined ? "?" : `?${number + offset}`) };
}

export function textOf(tokens: readonly Token[], dialect: SqlMapping["dialect"], { mark, escape: safe }: Placeholders) {
  // SQLite may read a misspelt name in double quotes as a string, and a denial on it would then match no row.
  const quote = dialect === "postgres" ? '"' : "`";
  const isNamed = mark(1) !== "?";
  const numbers = new Map<string, number>();
  let text = "";
  const values: unknown[] = [];
  for (const token of tokens) {
    if (typeof token !== "string" && "value" in token) {
      const number = (token.site && isNamed && numbers.get(token.site)) || values.push(token.value);
      if (token.site) numbers.set(token.site, number);
      text += mark(number);
    } else if (typeof token === "string" || "identifier" in token) {
      const part = typeof token === "string" ? token : quoted(token.identifier, quote);
      text += safe ? safe(part) : part;
    }
  }
  return { text, values };
}
