import { bitsOf, type ColumnType } from "../column-types";
import { fragment as sql } from "../fragment";
import { type Finding, mistyped, type Probe, unsuited } from "./probe";

type Family = "text" | "integer" | "fraction" | "date" | "json" | "binary";

const SUITED: Readonly<Record<string, readonly Family[]>> = {
  id: ["text", "integer"],
  string: ["text"],
  number: ["integer", "fraction"],
  date: ["date"],
  boolean: ["integer"],
};

/** Neither server names the type of an expression, but what IFNULL makes of a constant tells it. */
async function describe({ blank, ask }: Probe): Promise<{ family: Family; type?: ColumnType }> {
  const [[charset] = []] = await ask([sql`CHARSET(${blank})`]);
  const one = sql`IFNULL(${blank}, 1)`;
  const others = [sql`IFNULL(${blank}, DATE '2026-01-15') + 0`, sql`IFNULL(${blank}, JSON_EXTRACT('[1]', '$[0]'))`];
  const asked = [one, sql`CONCAT(${one})`, sql`CONCAT(${one} / 3)`, ...others];
  // MariaDB's UUID goes with none of the constants, and drivers give it as text.
  const [[value, printed, third, day, json] = []] = await ask(asked).catch(() => []);
  // MySQL gives a date a character set, and JSON too.
  if (Number(day) >= 20260115) return { family: "date" };
  if (charset !== "binary" && json === 1) return { family: "json" };
  if (charset === "utf8mb4") return { family: "text", type: "text" };
  if (charset !== "binary" || value === undefined) return { family: "text" };
  if (typeof value !== "number") return { family: "binary" };
  if (printed !== "1") return { family: "fraction" };
  return String(third).length < 12 ? { family: "integer", type: "bigint" } : { family: "fraction" };
}

export async function checkMysql(probe: Probe): Promise<Finding> {
  const { column, blank, driverGives } = probe;
  const { family, type } = await describe(probe);
  if (!(SUITED[column.kind] ?? ["json", "text", "binary"]).includes(family)) {
    return { problems: [unsuited(`a column of the family "${family}"`, column)] };
  }
  const problems: string[] = [];
  if ((bitsOf(column.type) && family !== "integer") || (column.type === "text" && type !== "text")) {
    problems.push(mistyped(column, type));
  }
  const isUtc = (day: string) => driverGives(sql`IFNULL(${blank}, CAST(${day} AS DATE))`, Date.parse(day));
  if (family === "date" && !((await isUtc("2026-01-15")) && (await isUtc("2026-07-15")))) {
    problems.push(
      'SQL reads it as UTC, and the driver does not. Give mysql2 the option timezone: "Z", and no dateStrings.',
    );
  }
  const large = "9007199254740993";
  const isLarge = sql`ABS(${column.sql}) > 9007199254740991`;
  const [hasLarge] =
    family === "integer" ? await probe.ask([sql`1`], sql` FROM ${probe.from} WHERE ${isLarge} LIMIT 1`) : [];
  if (hasLarge && !(await driverGives(sql`CAST(${large} AS SIGNED)`, large))) {
    problems.push("It holds integers that the driver rounds. Give mysql2 the option supportBigNumbers: true.");
  }
  return { type: column.kind.endsWith("[]") ? undefined : type, problems };
}
