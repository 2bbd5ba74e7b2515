import type { FilterLink } from "@bylaw/holders";
import { type Column, tableOf } from "../columns";
import { type Fragment, joined, raw, rowOf, fragment as sql } from "../fragment";
import { and, exists, infix, not, type Predicate, untrue } from "../logic";
import type { Quantifier, Walk } from "../rules/nodes";
import { nameOf, newRow, ONE, type Place, select, type Writer } from "../writer";
import { isMatch, matchOf, theirKeys } from "./keys";
import { isNested, selectPassing } from "./testing";
import { trailOf } from "./trail";
import { walkDown, walkUp } from "./walks";

/** The related rows that count, whatever row they are related to. */
interface Found {
  readonly prefix?: Fragment | undefined;
  readonly from: Fragment;
  readonly keys: readonly Column[];
  readonly where: Predicate;
}

/** Whether the row's key is among those found, which the database works out once. */
function among(writer: Writer, link: FilterLink, place: Place, { prefix, from, keys, where }: Found): Predicate {
  const { pairs, fixed } = matchOf(writer, link, place.row, keys);
  const [mine, theirs] = [rowOf(pairs.map(([own]) => own)), pairs.map(([, their]) => their)];
  const query = select(pairs.length > 0 ? joined(theirs, ", ") : ONE, from, and(fixed, where));
  const whole = prefix ? sql`${prefix} ${query}` : query;
  if (pairs.length === 0) return exists(whole);
  // Among alternatives, PostgreSQL looks up an array's items in an index, but tests every row against an IN.
  const suitsArray = place.access === "alternative" && place.passes && pairs.length === 1;
  const isArray = suitsArray && writer.dialect.hasArrays && (writer.options.subqueries ?? "array") === "array";
  return isArray ? infix(mine, "= ANY", sql`(ARRAY(${whole}))`) : infix(mine, "IN", sql`(${whole})`);
}

/** The rows that prove a `some`, or that disprove an `every`. */
function witnesses(writer: Writer, { type, link, where }: Quantifier): Found {
  const row = newRow(writer, link.to);
  const condition = writer.condition(where, { row, passes: type === "some", access: "search" });
  return { from: tableOf(writer, row), keys: theirKeys(writer, link, row), where: condition };
}

function namedWitnesses(writer: Writer, node: Quantifier): Found {
  const name = nameOf(writer, node, (name) => {
    const { from, keys, where } = witnesses(writer, node);
    const columns = keys.map((key, i) => sql`${key.sql} AS key_${raw(String(i))}`);
    return sql`${raw(name)} AS (${select(joined(columns, ", "), from, where)})`;
  });
  const keys = theirKeys(writer, node.link, newRow(writer, node.link.to));
  return { from: raw(name), keys: keys.map((key, i) => ({ ...key, sql: raw(`${name}.key_${i}`) })), where: true };
}

/** Whether the row has a witness, which the database looks for anew for each row. */
function hasWitness(writer: Writer, { type, link, where: asked }: Quantifier, place: Place): Predicate {
  const row = newRow(writer, link.to);
  const { witness, hasRow, fence } = writer.dialect;
  const where = isMatch(matchOf(writer, link, place.row, theirKeys(writer, link, row)));
  const query = selectPassing(writer, [witness], {
    from: tableOf(writer, row),
    where,
    row,
    asked,
    passes: type === "some",
  });
  return hasRow(writer.isPerRow ? sql`${query}${raw(fence)}` : query);
}

export function quantified(writer: Writer, node: Quantifier, place: Place): Predicate {
  const isWanted = (node.type === "some") === place.passes;
  const isNamed = writer.layout.isNamed(node);
  // NOT EXISTS is the better join, but PostgreSQL may plan it twice, and so a subquery inside n of them 2^n times.
  if (!isNamed && (writer.isPerRow || (!isWanted && !isNested(node.where)))) {
    const holds = hasWitness(writer, node, place);
    return isWanted ? holds : not(holds);
  }
  const found = isNamed ? namedWitnesses(writer, node) : witnesses(writer, node);
  const holds = found.where !== false && among(writer, node.link, { ...place, passes: isWanted }, found);
  return isWanted ? holds : untrue(holds);
}

export function walked(writer: Writer, node: Walk, place: Place): Predicate {
  const { link, states } = node;
  const isNamed = writer.layout.isNamed(node);
  if (writer.isPerRow && writer.dialect.walksFromRow && !isNamed) {
    const where = (keys: readonly Column[]) => isMatch(matchOf(writer, link, place.row, keys));
    const holds = exists(walkUp(writer, { states, where, origin: () => ONE }));
    return place.passes ? holds : not(holds);
  }
  const { system } = states[0];
  const name = isNamed ? nameOf(writer, system, (name) => walkDown(writer, system, name)) : writer.alias();
  const prefix = isNamed ? undefined : sql`WITH RECURSIVE ${walkDown(writer, system, name)}`;
  const trail = trailOf(writer, system);
  // Where PostgreSQL expects more keys than fit its memory, it reads them all again for each row.
  const where = trail.isIn(name, states, true);
  const found = { prefix, from: raw(name), keys: trail.keysIn(name, states[0]), where };
  const holds = among(writer, link, place, found);
  return place.passes ? holds : untrue(holds);
}
