import { LimitError } from "@bylaw/core";
import type { Context } from "./columns";
import type { Dialect } from "./dialect";
import { type Fragment, joined, raw, fragment as sql, type Token, tokensOf } from "./fragment";
import { type Predicate, print } from "./logic";
import { type Row, relatedRow } from "./rows";
import type { Layout } from "./rules/layout";
import type { Node } from "./rules/nodes";

/** Where a condition stands, which settles the shape of its subqueries. */
export interface Place {
  readonly row: Row;
  /** Whether the rows wanted are those that pass, or the others. */
  readonly passes: boolean;
  /**
   * How the database comes to the row: by this condition (`"search"`), by the indexes of each alternative around it
   * (`"alternative"`), or in another way, so that the condition only tests it.
   */
  readonly access: "search" | "alternative" | "test";
}

/** The state of one statement while it is written. */
export interface Writer extends Context {
  readonly dialect: Dialect;
  readonly layout: Layout;
  /** Whether the filter is comparisons alone, none of whose answers is turned round. */
  readonly isFlat: boolean;
  /** Whether subqueries run once for each row, rather than once for all. */
  readonly isPerRow: boolean;
  /** The named queries, each after those that it reads. */
  readonly named: Map<unknown, { readonly name: string; readonly definition: Fragment }>;
  /** The long lists, each with what tells where else it could stand. */
  readonly sites: Map<Token, string>;
  /** A name that the statement does not have yet. */
  alias(): string;
  condition(node: Node, place: Place): Predicate;
}

export const newRow = (writer: Writer, subject: string): Row => relatedRow(writer.options, subject, writer.alias());

/** The name of a query, which is defined on its first use. */
export function nameOf(writer: Writer, key: unknown, define: (name: string) => Fragment): string {
  const known = writer.named.get(key);
  if (known) return known.name;
  const name = writer.alias();
  writer.named.set(key, { name, definition: define(name) });
  return name;
}

export function withNamed({ named }: Writer, query: Fragment): Fragment {
  const definitions = [...named.values()].map(({ definition }) => definition);
  return definitions.length === 0 ? query : sql`WITH RECURSIVE ${joined(definitions, ", ")} ${query}`;
}

export const ONE = raw("1");

export const whereClause = (where: Predicate): Fragment => (where === true ? raw("") : sql` WHERE ${print(where)}`);

export const select = (what: Fragment, from: Fragment, where: Predicate): Fragment =>
  sql`SELECT ${what} FROM ${from}${whereClause(where)}`;

/** Notes the lists of a comparison, since a scope's may stand many times. PostgreSQL gives a placeholder one type. */
export function noteLists({ sites }: Writer, comparison: Predicate, about: unknown): void {
  const tokens = tokensOf(print(comparison));
  const shape = tokens.filter((token) => typeof token === "string" && !token.startsWith("bylaw_")).join("");
  for (const [i, token] of tokens.entries()) {
    if (typeof token !== "string" && "value" in token) sites.set(token, JSON.stringify([about, shape, i, token.value]));
  }
}

export function tokensWithin({ dialect, options, sites }: Writer, statement: Fragment): Token[] {
  let tokens = tokensOf(statement);
  if (sites.size > 0)
    tokens = tokens.map((one) => (sites.has(one) ? { ...(one as { value: unknown }), site: sites.get(one) } : one));
  if (tokens.length <= dialect.mostParameters) return tokens;
  const count = tokens.filter((token) => typeof token !== "string" && "value" in token).length;
  if (count <= dialect.mostParameters) return tokens;
  throw new LimitError(`The filter needs ${count} parameters; ${options.dialect} takes ${dialect.mostParameters}.`);
}
