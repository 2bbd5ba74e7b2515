import type { Permissions } from "@bylaw/core";
import { expectTypeOf, test } from "vitest";
import { createAuthority, type HolderPermissions, type PolicyOf, type Source } from ".";
import { unpack } from "./client";

const authority = createAuthority({
  subjects: {
    Project: {
      actions: ["read", "edit"],
      attributes: { id: "id", orgId: "id", parentId: "id" },
      relations: { parent: { one: "Project", on: { parentId: "id" } } },
      scopes: { org: "orgId" },
    },
    Issue: {
      actions: ["read", "close"],
      attributes: { id: "id", projectId: "id", authorId: "id", due: "date", extras: "opaque", "cost.net": "number" },
      relations: {
        project: { one: "Project", on: { projectId: "id" } },
        shares: { many: "Share", on: { id: "issueId" } },
      },
    },
    Share: { attributes: { issueId: "id", userId: "id" } },
  },
});
const user = authority.for({ id: 7, within: { org: [5, 6] }, until: new Date() });

test("conditions follow relations", () => {
  type Target = NonNullable<Extract<PolicyOf<typeof authority>, { context: "Issue" }>["targets"]>[number];
  const issue = (conditions: Target["conditions"]) => conditions;
  issue({
    some: { project: { some: { parent: { can: "edit" } } } },
    none: { shares: { equals: { userId: "*holder" } } },
  });
  issue({
    can: "close",
    is_null: { due: true },
    at_least: { due: "*now-15m" },
    not_equals: { id: "*record.authorId" },
  });
  // @ts-expect-error
  issue({ some: { sharez: {} } });
  // @ts-expect-error
  issue({ some: { shares: { equals: { authorId: 1 } } } });
  // @ts-expect-error
  issue({ some: { project: { can: "close" } } });
  // @ts-expect-error
  issue({ equals: { extras: "a" } });
  // @ts-expect-error
  authority.compile({ name: "p", context: "*", targets: [{ actions: ["*"], conditions: { can: "read" } }] });
});

test("scopes, limits, sources and changes keep the names", () => {
  // @ts-expect-error
  authority.for({ within: { orgg: 5 } });
  const narrowed = user
    .limitedTo({ policies: [] })
    .limitedTo(user)
    .using({} as Source);
  expectTypeOf(narrowed).toExtend<Permissions>();
  narrowed.can("close", "Issue", {}, { changes: { due: new Date() } });
  narrowed.can("close", "Issue", {}, { field: "cost" });
  // @ts-expect-error
  narrowed.can("edit", "Issue", {});
});

test("a redacted record has only declared members, and any of them may be missing", () => {
  const issue = {
    id: 1,
    hash: "x",
    cost: { net: 1, secret: 2 },
    project: { id: 3, key: "k" } as { id: number; key: string } | null,
    shares: [{ userId: 7 }],
  };
  type Copy = {
    id?: number;
    cost?: { net?: number };
    project?: { id?: number } | null;
    shares?: { userId?: number }[];
  };
  expectTypeOf(user.redact("read", "Issue", issue)).toEqualTypeOf<Copy>();
  expectTypeOf(user.redact("read", "Issue", [issue])).toEqualTypeOf<Copy[]>();
});

test("general permissions take any name or instance, from generic code too", () => {
  const general: HolderPermissions = user;
  const ask = <Row extends object, Name extends string>(row: Row, name: Name) => [
    general.can("a", row, { field: "b" }),
    general.can("a", name, row),
  ];
  expectTypeOf(ask({}, "B")).toEqualTypeOf<boolean[]>();
});

test("the client has the authority's names", () => {
  const client = unpack<typeof authority>(user.pack());
  client.can("close", "Issue", { id: 1 });
  client.can("view", "stats");
  // @ts-expect-error
  client.can("edit", "Issue");
  // @ts-expect-error
  client.can("read", "Isue");
});
