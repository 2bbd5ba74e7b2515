// Relations, scopes, tenants, limits and changes as the manual words them: real three-valued logic, every way to a
// policy listed, and `can` worked out for all records by repeating until nothing changes. `undefined` is unknown.
import { and, compare, convert, not, or, strongest } from "../model";
import { declaration, NOW, rowsOf } from "./generators";

const { subjects } = declaration;
const UNITS = { h: 3_600_000, d: 86_400_000 };
const isRecord = (given) => typeof given === "object" && given !== null && !Array.isArray(given);

/** Each related record, with `undefined` for one that is not known. */
function related(subject, name, record) {
  const { many, on } = subjects[subject].relations[name];
  const given = record[name];
  const list = many ? given : given === null ? [] : given && [given];
  const belongs = (one) =>
    Object.entries(on).every(
      ([mine, theirs]) => [record[mine], one[theirs]].includes(undefined) || `${record[mine]}` === `${one[theirs]}`,
    );
  return Array.isArray(list) ? list.map((one) => (isRecord(one) && belongs(one) ? one : undefined)) : undefined;
}

function rawOf(subject, [first, ...rest], record) {
  if (record === null || record === undefined) return record;
  const relation = subjects[subject]?.relations?.[first];
  if (relation) {
    const list = related(subject, first, record);
    return list?.length === 0 ? null : rawOf(relation.one, rest, list?.[0]);
  }
  return rest.length > 0 ? rawOf(undefined, rest, record[first]) : record[first];
}

/** Every way to each policy, as the holders on it. */
const waysFrom = (holder, path = []) =>
  path.includes(holder)
    ? []
    : [
        ...(holder.policies ?? []).map((policy) => ({ policy, way: [...path, holder] })),
        ...(holder.aggregates ?? []).flatMap((group) => waysFrom(group, [...path, holder])),
      ];

function side({ id, attributes = {} }, holding, tenants, records) {
  function lookUp(subject, key, record) {
    const [, count, unit] = /^\*now(.\d+)(.)$/.exec(key) ?? [];
    if (unit) return NOW + count * UNITS[unit];
    const name = key.replace(/^\*(holder|record)\./, "");
    const isOwn = key.startsWith("*holder");
    const raw = key === "*holder" ? id : isOwn ? attributes[name] : rawOf(subject, name.split("."), record);
    const kind = key === "*holder" ? "id" : (isOwn ? declaration.holder : subjects[subject]).attributes[name];
    return raw === null ? null : convert[kind](raw);
  }

  function pair(subject, name, key, written, record) {
    const read = (one) =>
      one.startsWith("*holder") ? (lookUp(subject, one) ?? undefined) : lookUp(subject, one, record);
    if (name === "is_null") {
      const value = lookUp(subject, key, record);
      return value === undefined ? undefined : (value === null) === written;
    }
    const literal = written === null ? null : convert[subjects[subject].attributes[key] ?? "id"](written);
    const [actual, expected] = [read(key), /^\*/.test(written) ? read(written) : literal];
    if ([actual, expected].includes(undefined)) return undefined;
    return expected === null && !name.endsWith("equals") ? false : compare[name](actual, expected);
  }

  // What is known so far, and what was at the end of the round before. Negative steps read the latter.
  let [growing, settled] = [new Set(), new Set()];
  const nameOf = (record, action, hope) => `${records.findIndex(([, one]) => one === record)} ${action} ${hope}`;

  const truth = (subject, conditions, record, negative) =>
    and(
      Object.entries(conditions ?? {}).map(([name, value]) => {
        if (name === "not") return not(truth(subject, value, record, !negative));
        if (name === "all" || name === "any")
          return (name === "all" ? and : or)(value.map((one) => truth(subject, one, record, negative)));
        if (name === "can") {
          const known = negative ? settled : growing;
          return known.has(nameOf(record, value, false)) || (known.has(nameOf(record, value, true)) && undefined);
        }
        const [[key, inner]] = Object.entries(value);
        if (!["some", "every", "none"].includes(name)) return pair(subject, name, key, inner, record);
        const { one, many } = subjects[subject].relations[key];
        const each = related(subject, key, record)?.map(
          (other) => other && truth(one ?? many, inner, other, negative !== (name === "none")),
        );
        return each && { some: or(each), every: and(each), none: not(or(each)) }[name];
      }),
    );

  function inside(subject, way, record) {
    const scopes = way.flatMap(({ within }) => Object.entries(within ?? {}));
    if (way.some(({ until }) => until && until <= NOW) || scopes.some(([scope]) => !subjects[subject].scopes?.[scope]))
      return false;
    return and(
      scopes.map(([scope, ids]) => {
        const value = lookUp(subject, subjects[subject].scopes[scope], record);
        return value === undefined ? undefined : [ids].flat().map(String).includes(value);
      }),
    );
  }

  function opinion(holder, subject, action, record, ask) {
    const { field, before, after, inherited, hope } = ask;
    const ways = waysFrom(holder).filter(({ policy }) => policy.context === subject);
    const opinions = [...new Set(ways.map(({ policy }) => policy))].map((policy) => {
      const reach = or(ways.filter((one) => one.policy === policy).map(({ way }) => inside(subject, way, record)));
      const matching = policy.targets.filter(({ actions, allow, fields, conditions, after: later }) => {
        if (!actions.includes(action) || (inherited && allow && (fields || later))) return false;
        if (fields && !(field ? fields.some((name) => field === name || field.startsWith(`${name}.`)) : allow))
          return false;
        const holds = (given, at) => truth(subject, given, at, !allow);
        const parts = [reach, holds(conditions, later && after ? before : record)];
        if (later && (after || !allow)) parts.push(holds(later, after ?? record));
        return and(parts) ?? allow === (hope === true);
      });
      return { priority: policy.priority, allow: strongest(matching) };
    });
    return strongest(opinions.filter(({ allow }) => allow !== undefined));
  }

  const allows = (subject, action, record, ask) =>
    opinion(holding, subject, action, record, ask) ??
    tenants.some(
      (tenant, i) =>
        (inside(subject, [{ within: { org: i + 1 } }], record) ?? ask.hope) &&
        opinion(tenant, subject, action, record, ask),
    );

  const isSame = (a, b) => a.size === b.size && [...a].every((name) => b.has(name));
  for (let earlier = null; !earlier || !isSame(earlier, settled); settled = growing) {
    [earlier, growing] = [settled, new Set()];
    for (let size = -1; size < growing.size; ) {
      size = growing.size;
      for (const [subject, record] of records) {
        for (const action of subjects[subject].actions) {
          for (const hope of [true, false]) {
            const name = nameOf(record, action, hope);
            if (!growing.has(name) && allows(subject, action, record, { inherited: true, hope })) growing.add(name);
          }
        }
      }
    }
  }
  return allows;
}

const isUnder = (path, name) => path === name || path.startsWith(`${name}.`);

/** With `tables`, a changed key is looked up there, as a source does. */
function changed(subject, record, changes, tables) {
  const after = { ...record };
  for (const [path, value] of Object.entries(changes)) {
    const [name, inner] = path.split(".");
    after[name] = inner
      ? { ...(after[name] === null ? { net: null, tax: null } : after[name]), [inner]: value }
      : value;
  }
  for (const [name, relation] of Object.entries(subjects[subject].relations)) {
    const [mine] = Object.keys(relation.on);
    if (!(mine in changes)) continue;
    const stays = record[mine] && convert.id(record[mine]) === convert.id(changes[mine]);
    const isKey = changes[mine] === null || convert.id(changes[mine]);
    after[name] = tables && isKey ? (rowsOf(tables, relation, after)[0] ?? null) : stays ? record[name] : undefined;
  }
  return after;
}

/** The answer for each record of the subject. */
export function answers({ identity, holding, tenants = [], limit }, tables, { subject, action, options }, isStored) {
  const { field, changes } = options ?? {};
  const { attributes, relations } = subjects[subject];
  const names = changes ? Object.keys(changes) : field ? [field] : [];
  const fields = Object.keys(attributes).filter((path) => names.some((name) => isUnder(path, name)));
  const isRefused = changes && names.some((name) => name in relations || !fields.some((path) => isUnder(path, name)));

  const afters = tables[subject].map((record) => changes && changed(subject, record, changes, isStored && tables));
  const all = Object.entries(tables).flatMap(([name, rows]) => rows.map((row) => [name, row]));
  const records = [...all, ...afters.filter(Boolean).map((after) => [subject, after])];
  const sides = [
    side(identity, holding, tenants, records),
    ...(limit ? [side(limit.id ? limit : identity, limit, [], records)] : []),
  ];

  return tables[subject].map((before, i) => {
    const after = afters[i];
    const asks = names.length > 0 ? fields.map((one) => ({ field: one, before, after })) : [{}];
    const isAllowed = (record) => asks.every((ask) => sides.every((allows) => allows(subject, action, record, ask)));
    return !isRefused && isAllowed(before) && (!after || isAllowed(after));
  });
}
