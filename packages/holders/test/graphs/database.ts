// Reads a filter over tables in memory, as its documentation says.
import { compare, convert } from "../model";

function reader(tables, rules = []) {
  const rowsBy = ({ to, on }, row) =>
    tables[to].filter((other) =>
      on.every(({ mine, theirs, value = row[mine] }) => value !== null && `${value}` === `${other[theirs]}`),
    );

  function attribute({ key, kind, via = [] }, row) {
    const owner = via.reduce((from, link) => from && (rowsBy(link, from)[0] ?? null), row);
    const raw = key.split(".").reduce((parent, step) => (parent === null ? null : parent[step]), owner);
    return raw === null ? null : convert[kind](raw);
  }

  // A rule holds for a row if it can be proved without coming round to the same rule and row.
  function passes(filter, row, open) {
    const { type, comparator, negated, kind, value } = filter;
    if (filter.of) return filter.of[type === "all" ? "every" : "some"]((part) => passes(part, row, open));
    if (filter.link) return rowsBy(filter.link, row)[type]((other) => passes(filter.where, other, open));
    if (type === "not") return !passes(filter.filter, row, undefined);
    if (type === "rule") return (open ?? proved(filter.rule)).has(`${filter.rule} ${row.id}`);
    if (type === "compare") {
      const revive = (item) => (kind === "date" && item !== null ? Date.parse(item) : item);
      return (
        compare[comparator](attribute(filter, row), Array.isArray(value) ? value.map(revive) : revive(value)) !==
        negated
      );
    }
    if (type !== "pair") return { always: true, never: false }[type];
    const [left, right] = [attribute(filter.left, row), attribute(filter.right, row)];
    return (right === null && comparator !== "equals" ? false : compare[comparator](left, right)) !== negated;
  }

  const known = new Map();
  /** The least fixed point of a rule and of those that it uses outside a `not`. */
  function proved(first) {
    if (known.has(first)) return known.get(first);
    const used = new Set([first]);
    const collect = (filter) =>
      filter.type === "rule" ? used.add(filter.rule) : [filter.of ?? filter.where ?? []].flat().forEach(collect);
    for (const rule of used) collect(rules[rule].where);
    const facts = new Set();
    for (let size = -1; size < facts.size; ) {
      size = facts.size;
      for (const rule of used) {
        for (const row of tables[rules[rule].subject])
          if (passes(rules[rule].where, row, facts)) facts.add(`${rule} ${row.id}`);
      }
    }
    return known.set(first, facts).get(first);
  }
  return (filter, row) => passes(filter, row, undefined);
}

export function listed(tables, subject, filter) {
  const passes = reader(tables, filter.rules);
  return tables[subject].map((row) => passes(filter.rules ? filter.where : filter, row));
}

/** A source that keeps its requests. */
export function sourceOn(tables) {
  const requests = [];
  async function lookUp(request) {
    const { rules, probes } = JSON.parse(JSON.stringify(request));
    requests.push(request);
    const passes = reader(tables, rules);
    return probes.map(({ link, where, records }) =>
      records.map((record) => passes({ type: "some", link, where }, record)),
    );
  }
  return { lookUp, requests };
}
