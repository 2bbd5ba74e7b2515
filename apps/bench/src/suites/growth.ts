import { strictEqual } from "node:assert";
import type { Holder, PolicyDocument } from "@bylaw/holders";
import { authorityOf } from "../rules/contenders";
import { tenfold } from "../tenfold";

const authority = authorityOf(["Post"]);
const record = { ownerId: 1, teamId: 1, status: "draft", amount: -1, locked: false };
const sizes = [100, 1000, 10_000];

/** Each target is different, and misses the record by two conditions. */
const documentOf = (targets: number, name = "many"): PolicyDocument => ({
  name,
  context: "Post",
  targets: Array.from({ length: targets }, (_, i) => ({
    actions: ["read"],
    priority: i % 7,
    conditions: { equals: { status: `status ${i}` }, at_least: { amount: i } },
  })),
});

await tenfold("Compiling a document: targets", sizes, (size) => {
  const document = documentOf(size);
  return () => authority.compile(document);
});

await tenfold("Nested groups with a policy each, to the first answer: groups", sizes, (size) => {
  let holder: Holder = { policies: [{ name: "root", context: "Post", targets: [{ actions: ["read"] }] }] };
  for (let id = 0; id < size; id++) {
    holder = { id, policies: [authority.compile(documentOf(1, `policy ${id}`))], aggregates: [holder] };
  }
  return () => {
    const permissions = authority.for(holder);
    strictEqual(permissions.can("read", "Post", record), true);
    return permissions;
  };
});

await tenfold("Explaining a denial, every message read: near misses", sizes, (size) => {
  const permissions = authority.for({ id: 7, policies: [documentOf(size)] });
  return () => {
    const verdict = permissions.explain("read", "Post", record);
    strictEqual(verdict.messages().length, size);
    return verdict;
  };
});

await tenfold("A filter, as JSON, where priorities allow and deny in turn: priorities", [40, 400, 4000], (size) => {
  const { targets = [], ...document } = documentOf(size);
  const turns = targets.map((target, priority) => ({ ...target, priority, allow: priority % 2 === 0 }));
  const permissions = authority.for({ policies: [{ ...document, targets: turns }] });
  return () => JSON.stringify(permissions.filter("read", "Post"));
});
