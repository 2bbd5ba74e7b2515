import { ok, strictEqual } from "node:assert";
import { fork } from "node:child_process";
import { once } from "node:events";
import { extname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { openStore, type Store } from "@bylaw/store";
import { newEnforcer, newModelFromString, StringAdapter } from "casbin";
import { clock, median, randomBelow, retainedBytes, time, timed } from "../measure";
import { against, duration, heading, row } from "../report";
import { authority, company, PROBE } from "../stores/company";
import { type Server, spread, withServer } from "../stores/timing";

const megabytes = (bytes: number) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

async function loads(server: Server, store: Store, users: number): Promise<void> {
  const user = (n: number) => `user-${(n * 7919) % users}`;
  const trips = await timed(1000, () => server.pool.query("select 1"));
  row("a bare round trip, for scale", duration(median(trips)));

  server.queries = 0;
  const cold = await timed(2000, (n) => store.load(user(n)));
  row(
    "cold load",
    duration(median(cold)),
    `${server.queries / 2000} round trips each ${against(server.queries === 2000, "1")}`,
  );

  server.queries = 0;
  const batch = async () => {
    for (let n = 0; n < 2000; n++) await store.load(user(n));
    // As a server does between requests.
    await new Promise(setImmediate);
  };
  const { cached } = await time({ cached: batch }, { operations: 2000 });
  row("cached load", duration(cached), `${server.queries} queries in all ${against(server.queries === 0, "0")}`);

  const before = store.stats().cachedUsers;
  await store.join({ user: user(1) }, "newcomers");
  const dropped = before - store.stats().cachedUsers;
  row("cached users dropped by a change to one", `${dropped}`, `of ${before} ${against(dropped === 1, "1")}`);
  spread("a write", await timed(100, (n) => store.join({ user: user(n) }, "late")));
}

/** The cache is given a tenth of the users, as the default is of 100,000, and then sees three times as many. */
async function memory({ pool }: Server, schema: string, users: number): Promise<void> {
  const room = users / 10;
  const store = await openStore({ authority, pool, schema, maxCachedUsers: room });
  let [next, total] = [0, 0];
  for (const until of [room, 2 * room, 3 * room]) {
    const lane = async () => {
      while (next < until) await store.load(`user-${next++}`);
    };
    total += await retainedBytes(() => Promise.all([lane(), lane(), lane()]).then(() => sleep(10)));
    row(`heap after loading ${until} users`, megabytes(total), `${store.stats().cachedUsers} cached`);
  }
  await store.close();
}

async function revocations(
  { url }: Server,
  store: Store,
  schema: string,
  listen: boolean,
  rounds: number,
): Promise<number[]> {
  const script = fileURLToPath(new URL(`../workers/store-reader${extname(import.meta.url)}`, import.meta.url));
  const reader = fork(script, [url, schema, `${listen}`]);
  await once(reader, "message");
  const random = randomBelow(3);
  const seen = async (expected: boolean) => {
    reader.send(expected);
    return (await once(reader, "message"))[0] as number;
  };
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) {
    await store.attach({ user: "user-0" }, "probe");
    await seen(true);
    const revoked = seen(false);
    await sleep(listen ? 5 : random(333));
    const started = clock();
    await store.detach({ user: "user-0" }, "probe");
    times.push((await revoked) - started);
  }
  reader.disconnect();
  await once(reader, "exit");
  return times;
}

/** Casbin's `loadPolicy`, the usual answer to a watcher's call. It reads from memory here, which spares it the database. */
async function casbinReload({ attachments, memberships }: ReturnType<typeof company>): Promise<number[]> {
  const model = newModelFromString(
    "[request_definition]\nr = sub, obj\n[policy_definition]\np = sub, obj\n[role_definition]\ng = _, _\n" +
      "[policy_effect]\ne = some(where (p.eft == allow))\n[matchers]\nm = r.obj == p.obj && g(r.sub, p.sub)",
  );
  const lines = [
    ...attachments.map(({ group, policy }) => `p, ${group}, ${policy}`),
    ...memberships.map(({ user, group, memberOf }) => `g, ${user ?? group}, ${memberOf}`),
  ];
  return timed(1, async () =>
    ok(await (await newEnforcer(model, new StringAdapter(lines.join("\n")))).enforce("user-0", "policy-0")),
  );
}

/** The first call compiles the policies. Then everyone may edit their own posts, and last, read all. */
async function whoCan(store: Store, users: number): Promise<void> {
  async function measure(label: string, action: string, expected: number): Promise<void> {
    const ask = async () => (await store.whoCan(action, "Post", { desk: "desk-0", authorId: "user-1" })).length;
    const times = await timed(5, async () => ok((await ask()) >= expected));
    spread(`whoCan, ${label}`, times, users === 100_000 ? against(median(times) <= 0.4e9, "0.4 s") : "");
  }
  await measure("all users being candidates", "read", 100);
  const targets = [{ actions: ["edit"], conditions: { equals: { authorId: "*holder" } } }, { actions: ["read"] }];
  await store.import({
    policies: [{ name: "everyone", context: "Post", targets }],
    attachments: Array.from({ length: users / 1000 }, (_, n) => ({ group: `group-${n}`, policy: "everyone" })),
  });
  await measure("with a rule about the author", "edit", 1);
  await measure("all users being allowed", "read", users);
}

async function lists(store: Store): Promise<void> {
  const pages = {
    "a page of policies, searched": () => store.findPolicies({ search: "y-99" }),
    "a page of groups": () => store.findGroups(),
    "a page of users, searched": () => store.findUsers({ search: "r-999" }),
    "a page of a group's members": () => store.findMemberships({ memberOf: "group-7" }),
    "a page of those who hold what all do": () => store.findUsers({ policy: "everyone" }),
    "a page of the history": () => store.history(),
    "the same, searched to its beginning": () => store.history({ search: "probe", limit: 1000 }),
  };
  for (const [label, read] of Object.entries(pages)) spread(label, await timed(5, read));
}

await withServer(async (server) => {
  for (const users of [10_000, 100_000]) {
    heading(`A store of ${users} users, ${users / 100} groups and ${users / 10} policies`);
    const [schema, contents] = [`of_${users}`, company(users)];
    const store = await openStore({ authority, pool: server.pool, schema });
    spread("import", await timed(1, () => store.import(contents)));

    await loads(server, store, users);
    strictEqual((await store.load("user-0")).can("read", "Post", { desk: "desk-0" }), true);
    await memory(server, schema, users);
    spread("revocation to another process", await revocations(server, store, schema, true, 50));
    spread("the same without LISTEN", await revocations(server, store, schema, false, 10));
    if (users === 10_000) spread("Casbin: loading all its rules", await casbinReload(contents));
    strictEqual((await store.load("user-0")).can(...PROBE), false);
    await whoCan(store, users);
    await lists(store);
    spread("export", await timed(1, () => store.export()));
    await store.close();
  }
});
