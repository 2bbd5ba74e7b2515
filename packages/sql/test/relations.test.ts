import { DefinitionError } from "@bylaw/core";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ACTIONS, authority, createDrive, load, subjects } from "./drive";
import { ADAPTERS, DIALECTS, ids, OPENERS } from "./engines";
import { addLibraries, LIBRARIES } from "./libraries";
import { policiesOf } from "./rule-generators";

const { constantFrom: pick, option, record, nat, array } = fc;
const SUPPORTED = ["none", "alternatives", "alternatives", "step"];
const RUNS = Number(process.env.BYLAW_SQL_RUNS ?? 1);
const optional = (value, freq = 2) => option(value, { nil: undefined, freq });

const question = {
  drive: nat(3),
  subject: pick("Folder", ...Object.keys(subjects)),
  action: pick(...ACTIONS),
  subqueries: pick(undefined, "array", "in", "exists"),
  id: nat(4),
  level: optional(nat(3), 4),
  friends: optional(array(nat(4), { maxLength: 2 }), 4),
};

describe.each(DIALECTS)("on %s, lists and sources equal the check of loaded records", (dialect) => {
  let engine: Awaited<ReturnType<(typeof OPENERS)["postgres"]>>;
  let closeLibraries: () => unknown;
  const drives = [];

  beforeAll(async () => {
    engine = await OPENERS[dialect]();
    closeLibraries = await addLibraries(engine);
    for (const seed of [1, 2, 3, 4]) drives.push(await createDrive(engine, seed));
    if (dialect === "postgres") await engine.query("analyze");
  });
  afterAll(async () => {
    await closeLibraries();
    await engine.close();
  });

  function holderOf({ drive, id, level, friends }, more) {
    const { idOf } = drives[drive];
    return { id: idOf(id), attributes: { level, friends: friends?.map(idOf) }, ...more };
  }

  /** Gives whether some rows are allowed and some are not. */
  async function agree(adapter, { drive, subject, action, subqueries }, user, { changes, allows } = {}) {
    const { records, mapping } = drives[drive];
    const rows = records[subject];
    const allowed = ids(rows.filter(allows ?? ((row) => user.can(action, subject, row, { changes }))));
    const filter = JSON.parse(JSON.stringify(user.filter(action, subject, { changes })));
    expect(await engine.adapters[adapter](mapping.subjects[subject].table, filter, { ...mapping, subqueries })).toEqual(
      allowed,
    );

    const source = engine.sources[adapter]?.({ ...mapping, subqueries });
    if (source) {
      const using = user.using(source);
      const own = (row) =>
        Object.fromEntries(Object.entries(row).filter(([key]) => !(key in subjects[subject].relations)));
      const answers = await Promise.all(rows.map((row) => using.canAsync(action, subject, own(row), { changes })));
      expect(ids(rows.filter((_, i) => answers[i]))).toEqual(allowed);
    }
    return allowed.length > 0 && allowed.length < rows.length;
  }

  /** MySQL can lose a temporary table of its own when several recursive rules read each other. The README says so. */
  function passOverLostTable(error) {
    if (error.errno !== 1146 || !error.message.includes("#sql")) throw error;
  }

  async function holds(more, seed, numRuns, check) {
    let partial = 0;
    const property = fc.asyncProperty(record({ ...question, ...more }), async (given) => {
      if (await check(given).catch(passOverLostTable)) partial++;
    });
    await fc.assert(property, { seed, numRuns: numRuns * RUNS, endOnFailure: RUNS === 1, unbiased: true });
    expect(partial).toBeGreaterThanOrEqual(numRuns / 5);
  }

  const adapters = [...ADAPTERS[dialect], ...LIBRARIES[dialect]];
  test.each(adapters)("for both kinds of recursion, through %s", (adapter) =>
    holds({ policies: policiesOf(SUPPORTED) }, adapters.indexOf(adapter), adapter === "text" ? 40 : 10, (given) =>
      agree(adapter, given, authority.for(holderOf(given, { policies: given.policies }))),
    ),
  );

  test("for any other recursion, unless it is refused", () =>
    holds({ policies: policiesOf(["none", "none", "wild"]) }, 21, 40, async (given) => {
      try {
        return await agree("text", given, authority.for(holderOf(given, { policies: given.policies })));
      } catch (error) {
        if (error instanceof DefinitionError && /recursive answer|own opposite/.test(error.message)) return false;
        throw error;
      }
    }));

  test("for scopes, expiry and limits", () => {
    const policies = policiesOf(SUPPORTED);
    const more = { policies, limit: optional(policies), within: array(nat(24), { minLength: 8, maxLength: 20 }) };
    return holds(more, 22, dialect === "mysql" ? 6 : 20, (given) => {
      const within = { folder: given.within.map(drives[given.drive].idOf) };
      const [scoped, rest] = [given.policies.filter((_, i) => i % 2 === 0), given.policies.filter((_, i) => i % 2)];
      const expired = { until: new Date(0), policies: [{ name: "all", context: "*", targets: [{ actions: ["*"] }] }] };
      const user = authority.for(
        holderOf(given, { policies: rest, aggregates: [{ within, policies: scoped }, expired] }),
      );
      return agree("text", given, given.limit ? user.limitedTo({ policies: given.limit }) : user);
    });
  });

  const changed = { ownerId: option(nat(4)), level: option(nat(3)), key: option(nat(26)) };

  test("for changes, with the new parent looked up", () =>
    holds({ policies: policiesOf(SUPPORTED), to: record(changed, { requiredKeys: ["key"] }) }, 23, 30, (given) => {
      const { records, idOf } = drives[given.drive];
      const { subject, action, to } = given;
      const { key, ...plain } = {
        ...to,
        ...(to.ownerId !== undefined && { ownerId: to.ownerId === null ? null : idOf(to.ownerId) }),
      };
      const name = { Folder: "parentId", Team: "id", Share: "folderId" }[subject];
      const changes = { ...plain, [name]: key === null ? null : idOf(key) };
      const user = authority.for(holderOf(given, { policies: given.policies }));
      const allows = (row) =>
        [row, load(records, subject, { ...row, ...changes })].every((one) => user.can(action, subject, one));
      return agree("text", given, user, { changes, allows });
    }));

  test("for changes of fields, with after", () =>
    holds({ policies: policiesOf(SUPPORTED), locked: option(fc.boolean()), allow: fc.boolean() }, 24, 15, (given) => {
      const { subject: context, action, allow, locked } = given;
      const target = { actions: [action], allow, fields: ["locked"], conditions: { at_least: { level: 2 } } };
      const locking = { name: "locking", context, targets: [{ ...target, after: { equals: { locked: true } } }] };
      const user = authority.for(holderOf(given, { policies: [...given.policies, locking] }));
      return agree("text", given, user, { changes: { locked } });
    }));
});
