import { COLUMN_TYPES, type ColumnType, isJson, isLoose } from "../column-types";
import type { Column } from "../columns";
import { raw, fragment as sql } from "../fragment";
import { type Finding, mistyped, type Probe, unsuited } from "./probe";

/** A column's type, seen through arrays and domains. */
interface Described {
  readonly name: string;
  readonly isArray: boolean;
  readonly labels: readonly string[] | null;
  readonly isExact: boolean;
}

const INTEGERS = ["smallint", "integer", "bigint"];
const TEXTS = ["text", "character varying", "character", "citext", "uuid", "enum"];
const SUITED: Readonly<Record<string, readonly string[]>> = {
  id: [...INTEGERS, ...TEXTS],
  string: TEXTS,
  number: [...INTEGERS, "numeric", "real", "double precision"],
  date: ["timestamp with time zone", "timestamp without time zone", "date"],
  boolean: ["boolean"],
};

async function describe({ blank, ask }: Probe): Promise<Described> {
  const inner = "SELECT CASE typtype WHEN 'd' THEN typbasetype ELSE typelem END, is_array OR typtype <> 'd'";
  const step = raw(`${inner} FROM chain JOIN pg_type ON oid = id WHERE typtype = 'd' OR typcategory = 'A'`);
  const chain = sql`WITH RECURSIVE chain(id, is_array) AS (SELECT pg_typeof(${blank})::oid, FALSE UNION ${step})`;
  const last = sql`${chain} SELECT t.*, is_array FROM chain JOIN pg_type t ON oid = id WHERE typtype <> 'd' AND typcategory <> 'A'`;
  const items = [
    raw(
      "CASE WHEN typtype = 'e' THEN 'enum' WHEN typname = 'citext' THEN 'citext' ELSE format_type(base.oid, NULL) END",
    ),
    raw("is_array"),
    raw("(SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = base.oid)"),
    sql`(SELECT collisdeterministic FROM pg_collation WHERE oid = pg_collation_for(${blank}::text)::regcollation)`,
  ];
  const [[name, isArray, labels, isExact] = []] = await ask(items, sql` FROM (${last}) base`);
  return { name, isArray, labels, isExact: isExact !== false } as Described;
}

function typeOf({ name, labels, isExact }: Described): ColumnType | undefined {
  if (name === "enum") return labels ?? [];
  if (name === "character") return "char";
  if (name === "text" || name === "character varying") return isExact ? "text" : "collated text";
  return COLUMN_TYPES.find((type) => type === name);
}

function suits({ name, isArray }: Described, { kind }: Column): boolean {
  if (kind.endsWith("[]") && isJson(name as ColumnType)) return !isArray;
  // A cast to text[] drops the padding of each item.
  if (isArray !== kind.endsWith("[]") || (isArray && name === "character")) return false;
  return SUITED[kind.replace("[]", "")]?.includes(name) === true;
}

function typeProblem(column: Column, real: ColumnType | undefined): string | undefined {
  const { type } = column;
  const cure = `Give the type ${JSON.stringify(real)}.`;
  if (isLoose(real) && !isLoose(type)) return `Its type or collation takes some different texts as equal. ${cure}`;
  if (isJson(real)) return isJson(type) ? undefined : `It holds its list as JSON. ${cure}`;
  if (type === undefined || type === real || (type === "timestamp" && column.kind === "date")) return undefined;
  if (typeof type === "string" || typeof real !== "object")
    return isLoose(type) && isLoose(real) ? undefined : mistyped(column, real);
  const stale = [
    ...real.filter((label) => !type.includes(label)).map((label) => `lack "${label}"`),
    ...type.filter((label) => !real.includes(label)).map((label) => `have "${label}", which the enum has not`),
  ];
  return stale.length > 0 ? `The labels given for its enum ${stale.join(" and ")}. ${cure}` : undefined;
}

async function driverProblem({ name, isArray }: Described, { blank, driverGives }: Probe): Promise<string | undefined> {
  const like = (text: string) => sql`COALESCE(${blank}, ${raw(`'${text}'`)})`;
  if (isArray && !(await driverGives(like("{}"), []))) {
    return 'The driver gives this array as text, such as "{a,b}", which the check cannot read. Select it as column::text[] when you load a record, or register an array parser for its type.';
  }
  const digits = "0.10000000000000000001";
  if (isArray && name === "numeric" && !(await driverGives(like(`{${digits}}`), [digits]))) {
    return "The driver rounds the items of this array, and SQL does not. Select it as column::text[] when you load a record, or register a parser that keeps the text.";
  }
  if (name !== "date" && name !== "timestamp without time zone") return undefined;
  for (const day of ["2026-01-15", "2026-07-15"]) {
    if (await driverGives(like(day), Date.parse(day))) continue;
    return `SQL reads this ${name} as UTC, and the driver does not. Run the process in UTC, register a parser that reads it as UTC, or make it a timestamptz.`;
  }
  return undefined;
}

export async function checkPostgres(probe: Probe): Promise<Finding> {
  const { column } = probe;
  const found = await describe(probe);
  if (!suits(found, column))
    return { problems: [unsuited(`of the type ${found.name}${found.isArray ? "[]" : ""}`, column)] };
  const type = typeOf(found);
  const problems = [typeProblem(column, type), await driverProblem(found, probe)];
  return { type, problems: problems.filter((problem) => problem !== undefined) };
}
