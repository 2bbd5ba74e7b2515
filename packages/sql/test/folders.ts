import { createAuthority } from "@bylaw/holders";
import { afterAll, beforeAll } from "vitest";
import { OPENERS } from "./engines";

export const CHAIN = 1000;
export const times = (length, make) => Array.from({ length }, (_, i) => make(i));
export const authority = createAuthority({
  subjects: {
    Folder: {
      attributes: { id: "id", parentId: "id", linkId: "id", ownerId: "id" },
      conditions: { even: { kind: "boolean", get: ({ id }) => id % 2 === 0 } },
      relations: {
        parent: { one: "Folder", on: { parentId: "id" } },
        link: { one: "Folder", on: { linkId: "id" } },
        children: { many: "Folder", on: { id: "parentId" } },
        tags: { many: "Tag" },
      },
      scopes: { folder: "id" },
    },
    Tag: { attributes: { id: "id", name: "string" } },
  },
});
export const through = { tags: { table: "folder_tags", mine: { id: "a" }, theirs: { id: "b" } } };
export const mappingOf = (table, more = {}) => ({
  naming: "snake_case",
  subjects: { Folder: { table, ...more }, Tag: { table: "tags" } },
});
export const mine = { equals: { ownerId: "*holder" } };
export const target = (action, conditions, more = {}) => ({ actions: [action], conditions, ...more });
export const userWith = (...targets) =>
  authority.for({ id: 7, policies: [{ name: "folders", context: "Folder", targets }] });
export const inherited = [target("read", mine), target("read", { some: { parent: { can: "read" } } })];

export const engines = {};

/** Opens `engines` for the tests of a file. */
export function useFolders(dialects) {
  beforeAll(async () => {
    for (const dialect of dialects) {
      engines[dialect] = await OPENERS[dialect]();
      const { query } = engines[dialect];
      // In "deep", each row's parent is the one before it. In "few", 1 is the root of 2 and 3, and 4 and 5 are a ring.
      const rows = {
        deep: times(CHAIN + 100, (n) => `(${n}, ${n}, ${n > 0 ? n - 1 : null}, null, ${n === 0 ? 7 : 8})`),
        few: ["(1, 1, null, 1, 7)", "(2, 2, 1, 1, 8)", "(3, 3, 2, 4, 8)", "(4, 4, 5, 4, 8)", "(5, 5, 4, null, null)"],
      };
      for (const [table, values] of Object.entries(rows)) {
        await query(
          `create table ${table} (n integer, id integer primary key, parent_id integer, link_id integer, owner_id integer)`,
        );
        await query(`create index ${table}_parent on ${table} (parent_id)`);
        await query(`insert into ${table} values ${values}`);
      }
      await query("create table tags (id integer, name text)");
      await query("create table folder_tags (a integer, b integer)");
      await query("insert into tags values (1, 'red'), (2, 'blue')");
      await query("insert into folder_tags values (2, 1), (2, 2), (3, 2)");
    }
  });
  afterAll(() => Promise.all(Object.values(engines).map(({ close }) => close())));
}
