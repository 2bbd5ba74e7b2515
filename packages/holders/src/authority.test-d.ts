import type { Permissions } from "@bylaw/core";
import { expectTypeOf, test } from "vitest";
import { type Authority, createAuthority, type HolderPermissions, type PolicyOf } from ".";
import { readPolicies } from "./files";

class Post {
  authorId = 1;
  status = "draft";
  author = { id: 1, teamId: 2 };
}

const authority = createAuthority({
  holder: { attributes: { department: "string", teamIds: "id[]" } },
  subjects: {
    Post: {
      actions: ["read", "edit"],
      aliases: { write: ["edit"] },
      attributes: { authorId: "id", status: "string", views: "number", tags: "string[]", "author.teamId": "id" },
      conditions: { owner: { kind: "id", get: (post) => post.author.id } },
      class: Post,
    },
    File: {
      attributes: { path: "string" },
      conditions: { big: { kind: "boolean", get: (file: { size: number }) => file.size > 9 } },
    },
  },
  permissions: ["stats"],
  comparators: { divisible_by: (actual, expected) => actual % expected === 0 },
});
const user = authority.for({ id: 7, attributes: { department: "news", teamIds: [1] } });

test("questions are typed from the declaration", () => {
  user.can("edit", "Post", { authorId: 1, title: "other members are fine", author: null }, { field: "status" });
  user.can("edit", new Post(), { field: "status" });
  user.can("anything", "File");
  user.can("view", "stats");
  user.can("edit" as string, "Post" as string, {});
  // @ts-expect-error
  user.can("edti", "Post");
  // @ts-expect-error
  user.can("edti", new Post());
  // @ts-expect-error
  user.can("write", "Post");
  // @ts-expect-error
  user.can("edit", "Psot");
  // @ts-expect-error
  user.can("edit", "Post", { status: 5 });
  // @ts-expect-error
  user.can("edit", "Post", {}, { field: "stats" });
  // @ts-expect-error
  user.can("view", "stats", {});
  // @ts-expect-error
  user.can("edit", new Date());
  // @ts-expect-error
  user.filter("view", "stats");
  // @ts-expect-error
  authority.for({ attributes: { departmnt: "news" } });
});

test("a declaration's lists are checked", () => {
  // @ts-expect-error
  createAuthority({ subjects: { Post: { actions: "read" } } });
  // @ts-expect-error
  createAuthority({ subjects: { Post: { actions: ["read", 1], class: Post } } });
  // @ts-expect-error
  createAuthority({ subjects: { Post: { actions: ["read"], aliases: { write: "read" } } } });
});

test("answers are typed", () => {
  expectTypeOf(user.authorize("edit", "Post", new Post())).toEqualTypeOf<Post>();
  expectTypeOf(user.authorizeAsync("edit", new Post())).toEqualTypeOf<Promise<Post>>();
  expectTypeOf(user.capabilities("Post")).toEqualTypeOf<Record<"read" | "edit", boolean>>();
  expectTypeOf(user.permittedFields("read", "File", {})).toEqualTypeOf<"path"[]>();
});

test("the typed forms fit wherever the general ones are asked for", () => {
  expectTypeOf(user).toExtend<Permissions>();
  expectTypeOf(user).toExtend<HolderPermissions>();
  expectTypeOf(authority).toExtend<Authority>();
  expectTypeOf<HolderPermissions>().toExtend<Permissions>();
  const general: Authority = authority;
  general.for({ attributes: { any: 1 } }).can("a", "B", {}, { field: "c" });
  general.compile({ name: "p", context: "B", targets: [{ actions: ["a"], conditions: { equals: { c: 1 } } }] });
});

test("a document written in TypeScript is checked", () => {
  type Target = NonNullable<Extract<PolicyOf<typeof authority>, { context: "Post" }>["targets"]>[number];
  const post = (target: Target) => target;
  post({ actions: ["write", "r*"], fields: ["views"], conditions: { equals: { "*owner": "*holder", status: null } } });
  post({
    actions: ["read"],
    conditions: { not: { in: { "author.teamId": "*holder.teamIds" }, divisible_by: { views: 2 } } },
  });
  post({ actions: ["read"], conditions: { includes: { tags: "a", status: "b" } } });
  // @ts-expect-error
  post({ actions: ["edti"] });
  // @ts-expect-error
  post({ actions: ["read"], conditions: { any: [{ equals: { stats: "a" } }] } });
  // @ts-expect-error
  post({ actions: ["read"], conditions: { less_than: { status: "a" } } });
  // @ts-expect-error
  post({ actions: ["read"], conditions: { equals: { views: "many" } } });

  authority.compile({
    name: "p",
    context: "Post",
    targets: [{ actions: ["read"], conditions: { equals: { authorId: "*holder" } } }],
  });
  authority.compile({ name: "p", context: "*", targets: [{ actions: ["*"] }] });
  authority.compile({
    name: "p",
    targets: [{ actions: ["view"], conditions: { equals: { "*target_name": "stats" } } }],
  });
  // @ts-expect-error
  authority.compile({ name: "p", context: "Psot" });
  // @ts-expect-error
  authority.compile({ name: "p", context: "Post", targets: [{ actions: ["edti"] }] });
  authority.compile({
    name: "p",
    // @ts-expect-error
    targets: [{ actions: ["view"], conditions: { equals: { "*target_name": "stat" } } }],
  });
});

test("a document known only at run time compiles", () => {
  const typed: PolicyOf<typeof authority> = { name: "p", context: "Post" };
  const widened = { name: "p", context: "Post", targets: [{ actions: ["read"] }] };
  readPolicies("").map((document) => authority.compile(document));
  readPolicies("").map(authority.compile);
  ([] as PolicyOf<typeof authority>[]).map((document) => authority.compile(document));
  authority.compile(JSON.parse("{}"));
  authority.for({ policies: [typed, widened, authority.compile(typed), authority.compile(widened)] });
});
