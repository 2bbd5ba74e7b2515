import { createAuthority } from "@bylaw/holders";
import fc from "fast-check";

export const ACTIONS = ["first", "second", "third"];
const actions = ACTIONS;

export const subjects = {
  Folder: {
    actions,
    attributes: { id: "id", parentId: "id", linkId: "id", ownerId: "id", level: "number", locked: "boolean" },
    relations: {
      parent: { one: "Folder", on: { parentId: "id" } },
      link: { one: "Folder", on: { linkId: "id" } },
      children: { many: "Folder", on: { id: "parentId" } },
      shares: { many: "Share", on: { id: "folderId" } },
    },
    scopes: { folder: "id" },
  },
  Team: {
    actions,
    attributes: { id: "id", ownerId: "id", level: "number", locked: "boolean" },
    relations: { shares: { many: "Share", on: { id: "teamId" } } },
  },
  Share: {
    actions,
    attributes: {
      folderId: "id",
      teamId: "id",
      ownerId: "id",
      level: "number",
      locked: "boolean",
      "folder.level": "number",
      "folder.parent.ownerId": "id",
    },
    relations: {
      folder: { one: "Folder", on: { folderId: "id" } },
      team: { one: "Team", on: { teamId: "id" } },
      peers: { many: "Share", on: { ownerId: "ownerId", level: "level" } },
    },
    scopes: { folder: "folderId" },
  },
};

export const authority = createAuthority({ holder: { attributes: { level: "number", friends: "id[]" } }, subjects });

const SIZES = { Folder: 24, Team: 6, Share: 30 };
const LOOSE = { postgres: "varchar(9)", sqlite: "text collate nocase", mysql: "varchar(9)" };
const snake = (key) => key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
const columnsOf = (subject) => Object.entries(subjects[subject].attributes).filter(([key]) => !key.includes("."));

/** Ids that only an exact comparison tells apart. */
export const textId = (n) => `${n & 1 ? "K" : "k"}${n >> 2}${n & 2 ? " " : ""}`;

/** Rows with rings, diamonds, NULL keys and keys that lead nowhere, and with every relation loaded. */
function recordsOf(seed, idOf) {
  const sometimes = (value) => fc.option(value, { freq: 6 });
  const idBelow = (bound) => sometimes(fc.nat(bound).map(idOf));
  const values = {
    ...{ parentId: idBelow(25), linkId: idBelow(40), folderId: idBelow(25), teamId: idBelow(6), ownerId: idBelow(4) },
    ...{ level: sometimes(fc.nat(3)), locked: sometimes(fc.constantFrom(true, false, false)) },
  };
  const records = {};
  for (const [subject, numRuns] of Object.entries(SIZES)) {
    const row = fc.record(Object.fromEntries(columnsOf(subject).map(([key]) => [key, values[key] ?? fc.nat()])));
    const rows = fc.sample(row, { seed: seed + numRuns, numRuns, unbiased: true });
    records[subject] = rows.map((one, n) => ({ ...one, n, ...("id" in one && { id: idOf(n) }) }));
  }
  for (const subject of Object.keys(SIZES)) for (const row of records[subject]) load(records, subject, row);
  return records;
}

export function load(records, subject, row) {
  for (const [name, { one, many, on }] of Object.entries(subjects[subject].relations)) {
    const isRelated = (other) =>
      Object.entries(on).every(([mine, theirs]) => row[mine] !== null && row[mine] === other[theirs]);
    row[name] = one ? (records[one].find(isRelated) ?? null) : records[many].filter(isRelated);
  }
  return row;
}

/** Makes tables for a generated graph. An even seed has integer ids, and an odd one text. */
export async function createDrive({ dialect, query }, seed) {
  const idOf = seed % 2 ? textId : Number;
  const records = recordsOf(seed, idOf);
  const types = { id: seed % 2 ? LOOSE[dialect] : "integer", number: "integer", boolean: "boolean" };
  const mapped = {};
  for (const [subject, rows] of Object.entries(records)) {
    const [table, columns] = [`${subject.toLowerCase()}s${seed}`, columnsOf(subject)];
    await query(`create table ${table} (n integer, ${columns.map(([key, kind]) => `${snake(key)} ${types[kind]}`)})`);
    const literal = (value) => (typeof value === "string" ? `'${value}'` : `${value}`);
    await query(
      `insert into ${table} values ${rows.map((row) => `(${row.n}, ${columns.map(([key]) => literal(row[key]))})`)}`,
    );
    const integers = columns.filter(([, kind]) => types[kind] === "integer").map(([key]) => [key, "integer"]);
    mapped[subject] = { table, ...(seed % 4 === 0 && { types: Object.fromEntries(integers) }) };
  }
  return { records, idOf, mapping: { naming: "snake_case", subjects: mapped } };
}
