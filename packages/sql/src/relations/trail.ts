import type { FilterLink } from "@bylaw/holders";
import type { Column } from "../columns";
import { type Fragment, raw } from "../fragment";
import { infix, type Predicate } from "../logic";
import type { Row } from "../rows";
import { endOf, type State } from "../rules/nodes";
import type { Writer } from "../writer";
import { blankOf, theirKeys } from "./keys";

/**
 * The table that a recursive query fills. A row is a state and a key. Keys of different tables differ in type, so each
 * has columns of its own, which are NULL in the rows of the others.
 */
export function trailOf(writer: Writer, system: readonly State[]) {
  const { dialect } = writer;
  const { counter } = dialect;
  const ends = new Map(system.map(({ link }) => [endOf(link), link]));
  const places = [...ends.keys()];
  const blanksOf = ({ to, on }: FilterLink) => on.map(({ theirs, kind }) => blankOf(writer, to, { key: theirs, kind }));
  const blanks = [...ends.values()].map(blanksOf);
  // UNION would drop a key that its collation takes for another, were its exact form not beside it.
  const carried = (key: Column) => (dialect.joinsBy(key, key) === "own" ? [key.sql] : [key.sql, dialect.exact(key)]);
  const nameOf = (place: number, i: number, form = 0) => `${form ? "exact" : "key"}_${place}_${i}`;
  const names = blanks.flatMap((keys, at) => keys.flatMap((key, i) => carried(key).map((_, n) => nameOf(at, i, n))));

  return {
    columns: ["state", ...names, ...(counter ? [counter.column] : [])],

    /** What is selected to enter `row` in a state, at the start or one step after a row of `found`. */
    entry({ number, link }: State, row: Row, found?: string): Fragment[] {
      const keys = blanks.flatMap((blank, at) => (places[at] === endOf(link) ? theirKeys(writer, link, row) : blank));
      const count = counter ? [raw(found ? `${found}.${counter.column}${counter.next}` : counter.first)] : [];
      return [raw(String(number)), ...keys.flatMap(carried), ...count];
    },

    keysIn(table: string, { link }: State): Column[] {
      const at = places.indexOf(endOf(link));
      return (blanks[at] as Column[]).map((key, i) => ({ ...key, sql: raw(`${table}.${nameOf(at, i)}`) }));
    },

    /**
     * A test of the state, even of the only one, makes PostgreSQL expect few rows. It then looks the next rows up by their
     * index, where it would scan their table at every step.
     */
    isIn: (table: string, states: readonly State[], expectsFew = false): Predicate =>
      (system.length === 1 && !expectsFew) ||
      infix(raw(`${table}.state`), "IN", raw(`(${states.map(({ number }) => number)})`)),
  };
}
