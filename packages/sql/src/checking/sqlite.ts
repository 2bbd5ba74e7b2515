import { raw, fragment as sql } from "../fragment";
import { not, print, untrue } from "../logic";
import { select } from "../writer";
import { type Finding, mistyped, type Probe, unsuited } from "./probe";

const SAMPLE = raw("LIMIT 1000");
// As seconds this is in the year 5138, and as milliseconds in 1973.
const LATEST_SECOND = 1e11;

/** A column of SQLite holds values of any type, so its first values are looked at. */
export async function checkSqlite({ writer: { dialect }, column, from, ask }: Probe): Promise<Finding> {
  const sample = sql`(${select(sql`${column.sql} AS held`, from, not(dialect.isNull(column)))} ${SAMPLE}) sample`;
  const held = raw("sample.held");
  let { type } = column;
  if (column.kind === "date") {
    const [[largest] = []] = await ask(
      [sql`max(abs(${held}))`],
      sql` FROM ${sample} WHERE typeof(${held}) IN ('integer', 'real')`,
    );
    if (typeof largest === "number") type = largest < LATEST_SECOND ? "unix seconds" : "unix milliseconds";
    const lacking = `It holds dates as numbers. Give the type "${type}".`;
    if (type !== column.type) return { type, problems: [column.type ? mistyped(column, type) : lacking] };
  }
  const isUnreadable = untrue(dialect.isOfKind({ ...column, sql: held }));
  const [odd] = await ask([sql`typeof(${held})`], sql` FROM ${sample} WHERE ${print(isUnreadable)} LIMIT 1`);
  return { type, problems: odd ? [unsuited(`holding a value of the type ${odd[0]}`, column)] : [] };
}
