import { deepStrictEqual, strictEqual } from "node:assert";
import { createAuthority } from "@bylaw/holders";
import { openStore, type Store } from "@bylaw/store";
import { median, timed } from "../measure";
import { against, duration, growth, heading, row } from "../report";
import { type Server, spread, withServer } from "../stores/timing";

const authority = createAuthority({
  subjects: {
    Issue: { actions: ["read", "edit"], attributes: { orgId: "id", team: "string" }, scopes: { org: "orgId" } },
  },
});
const tenants = { scope: "org", roles: ["viewers"], grantable: { Issue: ["read", "edit"] } } as const;
const upTo = (length: number) => Array.from({ length }, (_, n) => n);
const [SMALL, LARGE] = [1000, 10_000];

/** Ten users in a group with five policies. All tenants use the same names, and no two the same documents. */
const tenantOf = (id: number) => ({
  id,
  policies: upTo(5).map((n) => ({
    name: `policy-${n}`,
    context: "Issue",
    targets: [{ actions: ["edit"], conditions: { equals: { team: `team-${id}-${n}` } } }],
  })),
  attachments: upTo(5).map((n) => ({ group: "staff", policy: `policy-${n}` })),
  memberships: upTo(10).map((n) => ({ user: `user-${id}-${n}`, memberOf: "staff" })),
});

async function open({ pool }: Server, count: number): Promise<Store> {
  const store = await openStore({ authority, pool, tenants, schema: `of_${count}` });
  const policies = [{ name: "viewing", context: "Issue", targets: [{ actions: ["read"] }] }];
  const contents = {
    policies,
    attachments: [{ group: "viewers", policy: "viewing" }],
    tenants: upTo(count).map(tenantOf),
  };
  spread(`import of ${count} tenants`, await timed(1, () => store.import(contents)));
  return store;
}

/** The two stores take turns, so that a busy moment of the machine falls on both. */
async function coldLoads(server: Server, small: Store, large: Store): Promise<void> {
  server.queries = 0;
  const times = await timed(2 * SMALL, (n) =>
    n % 2 ? large.load(`user-${(n >> 1) * 10}-0`) : small.load(`user-${n >> 1}-0`),
  );
  const [few, many] = [0, 1].map((side) => median(times.filter((_, n) => n % 2 === side))) as [number, number];
  const trips = server.queries / times.length;
  row(`cold load among ${SMALL} tenants`, duration(few), `${trips} round trips each ${against(trips === 1, "1")}`);
  row(
    `cold load among ${LARGE}`,
    duration(many),
    `${(many / few).toFixed(2)}× as long ${against(many / few <= 1.2, "at most 1.2×")}`,
  );
}

async function writes(store: Store): Promise<void> {
  for (const n of upTo(10)) await store.load(`user-0-${n}`);
  const before = store.stats().cachedUsers;
  await store.tenant(0).savePolicy({ name: "policy-0", context: "Issue", targets: [] });
  const dropped = before - store.stats().cachedUsers;
  row(
    "cached users dropped by a tenant's write",
    `${dropped}`,
    `of ${before} ${against(dropped === 10, "its own 10")}`,
  );
  spread("a tenant's write", await timed(100, (n) => store.tenant(n).join({ user: "late" }, "staff")));

  const record = { orgId: 7, team: "team-7-0" };
  strictEqual((await store.whoCan("edit", "Issue", record)).length, 11);
  spread("whoCan about one tenant's record", await timed(5, () => store.whoCan("edit", "Issue", record)));
}

/** Both users are asked about the same records. Each request loads anew, and so meets each tenant for the first time. */
async function checks(store: Store): Promise<void> {
  const links = (orgs: number[], user: string) => orgs.map((org) => ({ org, user }));
  const all = [...links([500], "one"), ...links(upTo(1000), "many")];
  await store.import({
    memberships: all.map(({ org, user }) => ({ user: `${user} role`, memberOf: "viewers", within: { org } })),
  });
  await store.transaction(async (rules) => {
    for (const { org, user } of all) await rules.tenant(org).join({ user: `${user} tenant` }, "staff");
  });

  const record = { orgId: 500, team: "team-500-4" };
  for (const [kind, action, title] of [
    ["role", "read", "a role of the application's"],
    ["tenant", "edit", "each tenant's own policies"],
  ] as const) {
    const [one, many] = await Promise.all([store.load(`one ${kind}`), store.load(`many ${kind}`)]);
    deepStrictEqual([one.can(action, "Issue", record), many.can(action, "Issue", record)], [true, true]);
    const sizes = {
      "in 1 organisation": () => one.can(action, "Issue", record),
      "in 1,000": () => many.can(action, "Issue", record),
    };
    await growth(`A check for a user with ${title}`, sizes, { atMost: 2 });
    for (const [user, label] of [
      ["one", "1"],
      ["many", "1,000"],
    ]) {
      const request = async () => (await store.load(`${user} ${kind}`)).can(action, "Issue", record);
      row(`a cached load and a first check, in ${label}`, duration(median(await timed(2000, request))));
    }
  }
}

await withServer(async (server) => {
  heading("Tenants of 10 users and 5 policies");
  const [small, large] = [await open(server, SMALL), await open(server, LARGE)];
  await coldLoads(server, small, large);
  await writes(large);
  await checks(large);
  await Promise.all([small.close(), large.close()]);
});
