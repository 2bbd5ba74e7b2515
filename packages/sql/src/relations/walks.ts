import { type Column, tableOf } from "../columns";
import { type Fragment, joined, raw, fragment as sql } from "../fragment";
import { and, type Predicate } from "../logic";
import { NEVER, type Node, type State, type Step } from "../rules/nodes";
import { newRow, select, type Writer } from "../writer";
import { isMatch, matchOf, theirKeys } from "./keys";
import { type Onward, stepsFrom } from "./steps";
import { isNested, selectPassing } from "./testing";
import { trailOf } from "./trail";

const grounded = (system: readonly State[]) => system.filter(({ base }) => base !== NEVER);

const MOST_ALTERNATIVES = 6;

/** A subquery on its own is a join that every database plans well. Behind an OR it is a test of each row. */
function alternativesOf({ layout }: Writer, base: Node): readonly Node[] {
  if (base.type !== "any" || layout.layersOf(base).length > 0) return [base];
  const [nested, plain] = [base.of.filter(isNested), base.of.filter((part) => !isNested(part))];
  if (nested.length > MOST_ALTERNATIVES) return [base];
  return plain.length > 0 ? [{ type: "any", of: plain }, ...nested] : nested;
}

function stepsOf(
  writer: Writer,
  system: readonly State[],
  onward: (found: string, state: State, step: Step) => Onward,
) {
  const all = (found: string) => system.flatMap((state) => state.steps.map((step) => onward(found, state, step)));
  return (found: string) => stepsFrom(writer, found, all(found));
}

/** Defines `name` as all the keys of a system's states: from the rows that need no other, down to those that need them. */
export function walkDown(writer: Writer, system: readonly State[], name: string): Fragment {
  const trail = trailOf(writer, system);
  const starts = grounded(system).flatMap((state) =>
    alternativesOf(writer, state.base).map((alternative) => {
      const row = newRow(writer, state.link.to);
      const where = writer.condition(alternative, { row, passes: true, access: "search" });
      return select(joined(trail.entry(state, row), ", "), tableOf(writer, row), where);
    }),
  );
  const byIndex = writer.options.subqueries !== "in";
  const onward = (found: string, state: State, { guard, link, to }: Step): Onward => {
    const row = newRow(writer, state.link.to);
    const where = and(trail.isIn(found, [to], byIndex), isMatch(matchOf(writer, link, row, trail.keysIn(found, to))));
    return { items: trail.entry(state, row, found), from: tableOf(writer, row), where, row, asked: guard };
  };
  const steps = stepsOf(writer, system, onward);
  return writer.dialect.recursive(name, trail.columns, joined(starts, " UNION "), steps);
}

export interface Start {
  readonly states: readonly [State, ...State[]];
  /** The rows that the walk starts from, given their keys. */
  where(keys: readonly Column[]): Predicate;
  /** What the walk gives for a starting row that is proved. */
  origin(keys: readonly Column[]): Fragment;
}

/** A query that walks from some rows up to those that prove them, and so reads only what those rows lead to. Its column is `item_0`. */
export function walkUp(writer: Writer, start: Start): Fragment {
  const { system } = start.states[0];
  const trail = trailOf(writer, system);
  const name = writer.alias();

  /** The rows that the trail holds for a state. */
  function visit(found: string, state: State) {
    const row = newRow(writer, state.link.to);
    const back = { ...state.link, on: state.link.on.map(({ theirs, kind }) => ({ mine: theirs, theirs, kind })) };
    const where = and(
      trail.isIn(found, [state], true),
      isMatch(matchOf(writer, back, row, trail.keysIn(found, state))),
    );
    return { row, from: tableOf(writer, row), where };
  }

  const starts = start.states.map((state) => {
    const row = newRow(writer, state.link.to);
    const keys = theirKeys(writer, state.link, row);
    return select(
      joined([start.origin(keys), ...trail.entry(state, row)], ", "),
      tableOf(writer, row),
      start.where(keys),
    );
  });
  const steps = stepsOf(writer, system, (found, state, { guard, link, to }) => {
    const [{ row, from, where }, next] = [visit(found, state), newRow(writer, link.to)];
    const leadsThere = isMatch(matchOf(writer, link, row, theirKeys(writer, link, next)));
    const items = [raw(`${found}.origin`), ...trail.entry(to, next, found)];
    return { items, from: sql`${from}, ${tableOf(writer, next)}`, where: and(where, leadsThere), row, asked: guard };
  });
  const definition = writer.dialect.recursive(name, ["origin", ...trail.columns], joined(starts, " UNION "), steps);
  const proofs = grounded(system).map((state) => {
    const { from, ...visited } = visit(name, state);
    const candidates = { ...visited, from: sql`${raw(name)}, ${from}`, asked: state.base };
    return selectPassing(writer, [raw(`${name}.origin AS item_0`)], candidates);
  });
  const proved = joined(proofs, " UNION ALL ");
  if (writer.dialect.walksFromRow) return sql`WITH RECURSIVE ${definition} ${proved}`;
  // It reads no outer row. MariaDB would not find the statement's named queries from inside another WITH.
  writer.named.set(name, { name, definition });
  return proved;
}
