// "Deciding" as the manual words it, with no index, no cache and real three-valued logic. `undefined` is unknown.
export const and = (values) => (values.includes(false) ? false : values.includes(undefined) ? undefined : true);
export const not = (value) => (value === undefined ? undefined : !value);
export const or = (values) => not(and(values.map(not)));

const wildcard = (pattern, single) =>
  new RegExp(
    `^${[...pattern].map((c) => (c === "*" ? ".*" : c === "?" && single ? "." : c.replace(/\W/, (s) => `\\u{${s.codePointAt(0).toString(16)}}`))).join("")}$`,
    "su",
  );

export const convert = {
  id: (raw) => (typeof raw === "string" || Number.isInteger(raw) ? String(raw) : undefined),
  string: (raw) => (typeof raw === "string" ? raw : undefined),
  number: (raw) => (/^\d+(\.\d+)?$/.test(raw) ? Number(raw) : undefined),
  date: (raw) => (raw instanceof Date || /^\d{4}-/.test(raw) ? new Date(raw).getTime() : undefined),
  boolean: (raw) => ([true, false, 0, 1].includes(raw) ? Boolean(raw) : undefined),
  "string[]": (raw) => (Array.isArray(raw) ? raw : undefined),
  "id[]": (raw) => (Array.isArray(raw) ? raw.map(String) : undefined),
};

export const compare = {
  equals: (a, b) => a === b,
  not_equals: (a, b) => a !== b,
  in: (a, b) => b.includes(a),
  not_in: (a, b) => !b.includes(a),
  starts_with: (a, b) => a?.startsWith(b) ?? false,
  includes: (a, b) => a?.includes(b) ?? false,
  matches: (a, b) => a !== null && wildcard(b, true).test(a),
  overlaps: (a, b) => a?.some((item) => b.includes(item)) ?? false,
  greater_than: (a, b) => a !== null && a > b,
  less_than: (a, b) => a !== null && a < b,
  at_least: (a, b) => a !== null && a >= b,
  at_most: (a, b) => a !== null && a <= b,
  odd: (a, b) => (a === null ? undefined : (a % 2 === 1) === b),
};

export const strongest = (opinions) => {
  const top = Math.max(...opinions.map(({ priority }) => priority));
  return opinions.length === 0 ? undefined : opinions.every(({ priority, allow }) => priority < top || allow);
};

export function model(declaration, holder) {
  const { attributes, aliases } = declaration.subjects.Doc;

  function lookUp(key, record) {
    if (key === "*now") return [declaration.now().getTime(), "date"];
    if (key === "*holder") return [convert.id(holder.id), "id"];
    if (key.startsWith("*holder.")) {
      const kind = declaration.holder.attributes[key.slice(8)];
      return [convert[kind](holder.attributes[key.slice(8)]), kind];
    }
    const raw = key.split(".").reduce((parent, step) => (parent === null ? null : parent?.[step]), record);
    return [raw === null ? null : convert[attributes[key]](raw), attributes[key]];
  }

  function pair(name, key, written, record) {
    const [actual, kind] = lookUp(key, record);
    const term = (value) => {
      if (value === null || name === "matches" || name === "odd") return value;
      return /^\*[^*]/.test(value) ? lookUp(value)[0] : convert[kind.replace("[]", "")](value);
    };
    const expected = Array.isArray(written) ? written.map(term) : term(written);
    return [actual, expected].flat().includes(undefined) ? undefined : compare[name](actual, expected);
  }

  const truth = (conditions, record) =>
    and(
      Object.entries(conditions ?? {}).map(([name, value]) => {
        if (name === "not") return not(truth(value, record));
        if (name === "all" || name === "any")
          return (name === "all" ? and : or)(value.map((one) => truth(one, record)));
        return and(Object.entries(value).map(([key, written]) => pair(name, key, written, record)));
      }),
    );

  return (policies, action, record, field) => {
    const matches = ({ actions, allow, fields, conditions }) =>
      actions.some((name) => aliases[name]?.includes(action) || wildcard(name, false).test(action)) &&
      (!fields || (field ? fields.includes(field) : allow)) &&
      (truth(conditions, record) ?? !allow);
    const opinions = policies
      .filter(({ context }) => context === "Doc" || context === "*")
      .map(({ priority, targets }) => ({ priority, allow: strongest(targets.filter(matches)) }));
    return strongest(opinions.filter(({ allow }) => allow !== undefined)) === true;
  };
}

/** Reads a filter as its documentation says. */
export function passes(filter, record) {
  if (filter.of) return filter.of[filter.type === "all" ? "every" : "some"]((part) => passes(part, record));
  if (filter.type !== "compare") return filter.type === "always";
  const { key, kind, comparator, value, negated } = filter;
  const raw = key.split(".").reduce((parent, step) => (parent === null ? null : parent?.[step]), record);
  const actual = raw === null ? null : convert[kind](raw);
  const revive = (item) => (kind === "date" && item !== null ? Date.parse(item) : item);
  return (
    actual !== undefined &&
    compare[comparator](actual, Array.isArray(value) ? value.map(revive) : revive(value)) === !negated
  );
}
