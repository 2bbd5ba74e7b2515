import type { FilterLink } from "@bylaw/holders";
import { type Column, tableOf } from "../columns";
import { type Fragment, joined, raw, fragment as sql } from "../fragment";
import { and, infix, type Predicate } from "../logic";
import type { Row } from "../rows";
import { endOf, NEVER, type Node, type State } from "../rules/nodes";
import { newRow, select, type Writer } from "../writer";
import { blankOf, isMatch, matchOf, theirKeys } from "./keys";

/**
 * The table that a recursive query fills. A row is a state and a key. Keys of different tables differ in type, so each
 * has columns of its own, which are NULL in the rows of the others.
 */
export function trailOf(writer: Writer, system: readonly State[]) {
  const { dialect } = writer;
  const ends = new Map(system.map(({ link }) => [endOf(link), link]));
  const places = [...ends.keys()];
  const blanksOf = ({ to, on }: FilterLink) => on.map(({ theirs, kind }) => blankOf(writer, to, { key: theirs, kind }));
  const blanks = [...ends.values()].map(blanksOf);
  // UNION would drop a key that its collation takes for another, were its exact form not beside it.
  const carried = (key: Column) => (dialect.joinsBy(key, key) === "own" ? [key.sql] : [key.sql, dialect.exact(key)]);
  const nameOf = (place: number, i: number, form = 0) => `${form ? "exact" : "key"}_${place}_${i}`;
  const names = blanks.flatMap((keys, at) => keys.flatMap((key, i) => carried(key).map((_, n) => nameOf(at, i, n))));

  return {
    columns: ["state", ...names],

    /** What is selected to enter `row` in a state. */
    entry({ number, link }: State, row: Row): Fragment {
      const keys = blanks.flatMap((blank, at) => (places[at] === endOf(link) ? theirKeys(writer, link, row) : blank));
      return joined([raw(String(number)), ...keys.flatMap(carried)], ", ");
    },

    keysIn(table: string, { link }: State): Column[] {
      const at = places.indexOf(endOf(link));
      return (blanks[at] as Column[]).map((key, i) => ({ ...key, sql: raw(`${table}.${nameOf(at, i)}`) }));
    },

    isIn: (table: string, states: readonly State[]): Predicate =>
      system.length === 1 || infix(raw(`${table}.state`), "IN", raw(`(${states.map(({ number }) => number)})`)),
  };
}

const tested = (writer: Writer, node: Node, row: Row) => writer.condition(node, { row, passes: true, access: "test" });

/** Defines `name` as all the keys of a system's states: from the rows that need no other, down to those that need them. */
export function walkDown(writer: Writer, system: readonly State[], name: string): Fragment {
  const trail = trailOf(writer, system);
  const starts = system
    .filter(({ base }) => base !== NEVER)
    .map((state) => {
      const row = newRow(writer, state.link.to);
      const base = writer.condition(state.base, { row, passes: true, access: "search" });
      return select(trail.entry(state, row), tableOf(writer, row), base);
    });
  const steps = (found: string) =>
    system.flatMap((state) =>
      state.steps.map(({ guard, link, to }) => {
        const row = newRow(writer, state.link.to);
        const leadsThere = isMatch(matchOf(writer, link, row, trail.keysIn(found, to)));
        const where = and(trail.isIn(found, [to]), leadsThere, tested(writer, guard, row));
        return select(trail.entry(state, row), sql`${raw(found)}, ${tableOf(writer, row)}`, where);
      }),
    );
  return writer.dialect.recursive(name, trail.columns, joined(starts, " UNION "), steps);
}

export interface Start {
  readonly states: readonly [State, ...State[]];
  /** The rows that the walk starts from, given their keys. */
  where(keys: readonly Column[]): Predicate;
  /** What the walk gives for a starting row that is proved. */
  origin(keys: readonly Column[]): Fragment;
}

/** A query that walks from some rows up to those that prove them, and so reads only what those rows lead to. */
export function walkUp(writer: Writer, start: Start): Fragment {
  const { system } = start.states[0];
  const trail = trailOf(writer, system);
  const name = writer.alias();

  /** The rows that the trail holds for a state. */
  function visit(found: string, state: State) {
    const row = newRow(writer, state.link.to);
    const back = { ...state.link, on: state.link.on.map(({ theirs, kind }) => ({ mine: theirs, theirs, kind })) };
    const where = and(trail.isIn(found, [state]), isMatch(matchOf(writer, back, row, trail.keysIn(found, state))));
    return { row, from: sql`${raw(found)}, ${tableOf(writer, row)}`, where };
  }

  const starts = start.states.map((state) => {
    const row = newRow(writer, state.link.to);
    const keys = theirKeys(writer, state.link, row);
    return select(sql`${start.origin(keys)}, ${trail.entry(state, row)}`, tableOf(writer, row), start.where(keys));
  });
  const steps = (found: string) =>
    system.flatMap((state) =>
      state.steps.map(({ guard, link, to }) => {
        const [{ row, from, where }, next] = [visit(found, state), newRow(writer, link.to)];
        const leadsThere = isMatch(matchOf(writer, link, row, theirKeys(writer, link, next)));
        const entry = sql`${raw(found)}.origin, ${trail.entry(to, next)}`;
        return select(
          entry,
          sql`${from}, ${tableOf(writer, next)}`,
          and(where, tested(writer, guard, row), leadsThere),
        );
      }),
    );
  const proofs = system
    .filter(({ base }) => base !== NEVER)
    .map((state) => {
      const { row, from, where } = visit(name, state);
      return select(raw(`${name}.origin`), from, and(where, tested(writer, state.base, row)));
    });
  const definition = writer.dialect.recursive(name, ["origin", ...trail.columns], joined(starts, " UNION "), steps);
  return sql`WITH RECURSIVE ${definition} ${joined(proofs, " UNION ALL ")}`;
}
