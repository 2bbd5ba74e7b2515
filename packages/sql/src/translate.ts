import type { Filter } from "@bylaw/holders";
import type { Context } from "./columns";
import { conditionOf } from "./conditions";
import { raw, fragment as sql, type Token } from "./fragment";
import { print } from "./logic";
import { mysql } from "./mysql/dialect";
import { postgres } from "./postgres/dialect";
import { survey } from "./read-filter";
import { outerRow } from "./rows";
import { FLAT, layoutOf } from "./rules/layout";
import type { Node } from "./rules/nodes";
import { reader } from "./rules/read";
import { sqlite } from "./sqlite/dialect";
import { tokensWithin, type Writer, whereClause, withNamed } from "./writer";

export const DIALECTS = { postgres, sqlite, mysql };

/** A writer for a statement that holds `roots`. Without them, it is for one flat filter. */
export function writerFor({ options, adapter }: Context, roots?: readonly Node[]): Writer {
  const dialect = DIALECTS[options.dialect];
  let aliases = 0;
  const writer: Writer = {
    options,
    adapter,
    dialect,
    layout: roots ? layoutOf(roots, dialect) : FLAT,
    isFlat: !roots,
    isPerRow: options.subqueries === "exists",
    named: new Map(),
    sites: new Map(),
    alias: () => `bylaw_${++aliases}`,
    condition: (node, place) => conditionOf(writer, node, place),
  };
  return writer;
}

/** A filter as SQL that is safe beside an `AND`. The options have been through `checkOptions`. */
export function translate(filter: Filter, context: Context): Token[] {
  const { subject, isFlat } = survey(filter);
  const root = isFlat ? (filter as Node) : reader(context.options)(filter);
  const writer = writerFor(context, isFlat ? undefined : [root]);
  const row = outerRow(context.options, subject);
  let condition = writer.condition(root, { row, passes: true, access: "search" });
  if (writer.named.size > 0) {
    const { noTable, witness, hasRow } = writer.dialect;
    condition = hasRow(withNamed(writer, sql`SELECT ${witness}${raw(noTable)}${whereClause(condition)}`));
  }
  return tokensWithin(writer, print(condition, "AND"));
}
