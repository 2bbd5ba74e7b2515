import { createAuthority } from "@bylaw/holders";
import type { SourceMapping } from "@bylaw/sql";
import type pg from "pg";

export const authority = createAuthority({
  subjects: {
    Folder: {
      actions: ["read"],
      attributes: { id: "id", parentId: "id", ownerId: "id" },
      relations: {
        parent: { one: "Folder", on: { parentId: "id" } },
        shares: { many: "Share", on: { id: "folderId" } },
      },
    },
    Document: {
      actions: ["read"],
      attributes: { id: "id", folderId: "id", ownerId: "id" },
      relations: {
        folder: { one: "Folder", on: { folderId: "id" } },
        shares: { many: "Share", on: { id: "documentId" } },
      },
    },
    Share: { attributes: { userId: "id", folderId: "id", documentId: "id" } },
  },
});

const mine = { actions: ["read"], conditions: { equals: { ownerId: "*holder" } } } as const;
const shared = { actions: ["read"], conditions: { some: { shares: { equals: { userId: "*holder" } } } } } as const;
const policies = [
  authority.compile({
    name: "folders",
    context: "Folder",
    targets: [mine, shared, { actions: ["read"], conditions: { some: { parent: { can: "read" } } } }],
  }),
  authority.compile({
    name: "documents",
    context: "Document",
    targets: [mine, shared, { actions: ["read"], conditions: { some: { folder: { can: "read" } } } }],
  }),
];

export const permissionsOf = (id: number) => authority.for({ id, policies });

const integers = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, "integer" as const]));

export const untyped: SourceMapping = {
  dialect: "postgres",
  naming: "snake_case",
  subjects: { Folder: { table: "folders" }, Document: { table: "documents" }, Share: { table: "shares" } },
};

export const mapping: SourceMapping = {
  ...untyped,
  subjects: {
    Folder: { table: "folders", types: integers("id", "parentId", "ownerId") },
    Document: { table: "documents", types: integers("id", "folderId", "ownerId") },
    Share: { table: "shares", types: integers("userId", "folderId", "documentId") },
  },
};

/** One who owns the root of every tree, and one who sees a few hundred documents whatever the size. */
export const [SEES_ALL, SEES_FEW] = [1, 7];

/**
 * At scale 1: 20,000 folders in trees of 100 that are five deep, 500,000 documents and 200,000 shares. The users grow
 * with the tables, so that each has as much at every scale. It replaces the tables of an earlier call.
 */
export async function fill(db: pg.Client, scale: number): Promise<void> {
  const [folders, documents, shares, users] = [20_000, 500_000, 200_000, 10_000].map((count) => count * scale);
  const pick = (salt: number, count: unknown) => `(abs(hashint4(n * 8 + ${salt})::bigint) % ${count})::integer`;
  const someone = (salt: number) => `10 + ${pick(salt, users)}`;
  await db.query(`
    DROP TABLE IF EXISTS folders, documents, shares;
    CREATE UNLOGGED TABLE folders AS
      SELECT n AS id, CASE WHEN n % 100 > 0 THEN n - n % 100 + (n % 100 - 1) / 3 END AS parent_id,
        CASE WHEN n % 100 = 0 THEN ${SEES_ALL} WHEN n IN (120, 520) THEN ${SEES_FEW} ELSE ${someone(1)} END AS owner_id
      FROM generate_series(0, ${folders} - 1) n;
    CREATE UNLOGGED TABLE documents AS
      SELECT n AS id, 'Document ' || n AS title, ${pick(2, folders)} AS folder_id,
        CASE WHEN n % (${documents} / 50) = 77 THEN ${SEES_FEW} ELSE ${someone(3)} END AS owner_id
      FROM generate_series(0, ${documents} - 1) n;
    CREATE UNLOGGED TABLE shares AS
      SELECT CASE WHEN n % (${shares} / 20) = 1 THEN ${SEES_FEW} ELSE ${someone(4)} END AS user_id,
        CASE WHEN n % 10 = 0 THEN ${pick(5, folders)} END AS folder_id,
        CASE WHEN n % 10 > 0 THEN ${pick(6, documents)} END AS document_id
      FROM generate_series(0, ${shares} - 1) n;
    INSERT INTO shares VALUES (${SEES_FEW}, 915, NULL);
    ALTER TABLE folders ADD PRIMARY KEY (id);
    ALTER TABLE documents ADD PRIMARY KEY (id);
    CREATE INDEX ON folders (parent_id);
    CREATE INDEX ON folders (owner_id);
    CREATE INDEX ON documents (folder_id);
    CREATE INDEX ON documents (owner_id);
    CREATE INDEX ON shares (user_id);
    CREATE INDEX ON shares (folder_id, user_id);
    CREATE INDEX ON shares (document_id, user_id)`);
  await db.query("VACUUM ANALYZE");
}
