import { type Expression, expressionBuilder, isExpression, type RawBuilder, sql } from "kysely";
import type { Adapter } from "../columns";
import { Fragment, type Token, tokensOf } from "../fragment";
import type { SqlMapping } from "../options";
import { quoted } from "../text";

type Dialect = SqlMapping["dialect"];

/**
 * SQLite may read a misspelt name in double quotes as a string, and a denial on it would then match no row. Backticks
 * are safe, but Kysely writes none, and CamelCasePlugin renames only what Kysely quotes. So a name that the plugin may
 * change takes its backticks along, and Kysely's quotes end up inside comments.
 */
function unqualified(name: string): RawBuilder<unknown> {
  if (!/[\p{Lu}\d]/u.test(name) || name.includes('"')) return sql.raw(quoted([name], "`"));
  // The plugin would put an underscore before a capital that no longer stands first. SQLite ignores the case.
  const lowered = name.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase());
  return sql`/*${sql.id(`*/${quoted([lowered], "`")}/*`)}*/`;
}

function expressionOf(token: Token, dialect: Dialect): unknown {
  if (typeof token === "string") return sql.raw(token);
  if (!("identifier" in token)) return "value" in token ? sql.val(token.value) : token.native;
  return token.isBare && dialect === "sqlite"
    ? unqualified(token.identifier[0] as string)
    : sql.id(...token.identifier);
}

const native = (expression: unknown) => new Fragment([{ native: expression }]);

export const adapterFor = (dialect: Dialect): Adapter<Expression<unknown>> => ({
  read: (given) => (isExpression(given) ? native(given) : undefined),
  write(fragment) {
    const parts = tokensOf(fragment).map((token) => expressionOf(token, dialect));
    return sql.join(parts, sql``);
  },
  // `withSchema` and other plugins see only the tables of queries that Kysely built. A planner sees through this one.
  table: (given) =>
    typeof given === "string" && /^[\p{L}\d_-]+$/u.test(given)
      ? native(expressionBuilder<Record<string, object>, never>().selectFrom(given).selectAll())
      : undefined,
});
