import { readFileSync } from "node:fs";
import { DefinitionError } from "@bylaw/core";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createAuthority } from "../../src";
import { unpack } from "../../src/client";
import { TENANTS } from "../../src/internal";
import { listed, sourceOn } from "./database";
import { ACTIONS, askers, declaration, gaps, loaded, questions, tables } from "./generators";
import { answers } from "./model";

const authority = createAuthority(declaration);
const RUNS = Number(process.env.RUNS ?? 400);
const travelled = (value) => JSON.parse(JSON.stringify(value));

/** Undefined for a holder whose rules depend on their own opposite. */
function permissionsOf({ identity, holding, tenants = [], limit }) {
  try {
    const holders = new Map(tenants.map((tenant, i) => [`${i + 1}`, tenant]));
    const own = authority.for({ ...identity, ...holding, [TENANTS]: { scope: "org", holders } });
    const user = limit ? own.limitedTo(limit) : own;
    user.pack();
    return user;
  } catch (error) {
    if (error instanceof DefinitionError && error.message.includes("its own opposite")) return undefined;
    throw error;
  }
}

/** `check` gives the expected answers, of which neither kind may be rare. */
async function forAll(seed, check) {
  const seen = { true: 0, false: 0 };
  const property = fc.asyncProperty(askers, tables, gaps, questions, async (asker, rows, missing, asked) => {
    const user = permissionsOf(asker);
    fc.pre(user !== undefined);
    for (const question of asked)
      for (const answer of await check({ asker, user, rows, missing, question, ...question })) seen[answer]++;
  });
  await fc.assert(property, { seed, numRuns: RUNS, endOnFailure: process.env.SHRINK === undefined });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(RUNS / 2);
}

test("the check, the explanation and the browser agree with the model, with parts not loaded", () =>
  forAll(1, ({ asker, user, rows, missing, question, subject, action, options }) => {
    const graph = loaded(rows, missing);
    const expected = answers(asker, graph, question);
    const pack = user.pack({ subjects: [subject] });
    const client = unpack(travelled(pack), { now: declaration.now });
    const each = (ask) => graph[subject].map(ask);
    const verdicts = each((record) => user.explain(action, subject, record, options));

    expect(each((record) => user.can(action, subject, record, options))).toEqual(expected);
    expect(verdicts.map(({ ok }) => ok)).toEqual(expected);
    expect(each((record) => client.can(action, subject, record, options))).toEqual(expected);
    expect(verdicts.flatMap((verdict) => verdict.messages()).join("\n")).not.toMatch(/%\{|(but|:|,) $|\(\)|undefined/m);
    expect(verdicts.filter(({ ok, decidedBy }) => ok && !decidedBy)).toEqual([]);
    if (expected.includes(true)) expect(user.canSome(action, subject, options)).toBe(true);

    expect(JSON.stringify(pack)).not.toContain("secret");
    expect(each((record) => client.permittedFields(action, subject, record))).toEqual(
      each((record) => user.permittedFields(action, subject, record)),
    );
    expect(client.capabilities(subject)).toEqual(user.capabilities(subject));
    if (!options) {
      expect(ACTIONS.map((one) => client.canSome(one, subject))).toEqual(
        ACTIONS.map((one) => user.canSome(one, subject)),
      );
      const named = verdicts.map(({ ok, reasons }) =>
        ok ? null : { reason: reasons.find(({ key }) => !key.startsWith("holders."))?.key },
      );
      expect(each((record) => client.denial(action, subject, record))).toEqual(named);
    }
    return expected;
  }));

test("the list and a source agree with the model, in one query", () =>
  forAll(2, async ({ asker, user, rows, question, subject, action, options }) => {
    const expected = answers(asker, loaded(rows), question, true);
    expect(listed(rows, subject, travelled(user.filter(action, subject, options)))).toEqual(expected);

    const source = sourceOn(rows);
    const remote = user.using(source);
    // Whatever the record claims about its relations is passed over.
    const forged = rows[subject].map((row) => ({
      ...row,
      folder: { orgId: 1 },
      parent: null,
      shares: [{ ownerId: 1 }],
    }));
    const [allowed, verdicts] = await Promise.all(
      ["canAsync", "explainAsync"].map((ask) =>
        Promise.all(forged.map((row) => remote[ask](action, subject, row, options))),
      ),
    );
    expect([allowed, verdicts.map(({ ok }) => ok)]).toEqual([expected, expected]);
    expect(verdicts.flatMap((verdict) => verdict.messages()).join("\n")).not.toMatch(/%\{|(but|:|,) $|\(\)|undefined/m);
    expect(source.requests.length).toBeLessThanOrEqual(1);
    return expected;
  }));

/** Only what `needs` names, or undefined where it is recursive. */
function cutTo({ attributes, relations, recursive }, record) {
  if (recursive) return record;
  const cut = Object.fromEntries(attributes.map((path) => path.split(".")[0]).map((name) => [name, record[name]]));
  for (const [name, needs] of Object.entries(relations)) {
    cut[name] = Array.isArray(record[name])
      ? record[name].map((one) => cutTo(needs, one))
      : record[name] && cutTo(needs, record[name]);
  }
  return cut;
}

test("loading what needs names gives the answer of the whole record", () =>
  forAll(3, ({ user, rows, subject, action, options }) => {
    const needs = user.needs(action, subject);
    const records = loaded(rows)[subject];
    const expected = records.map((record) => user.can(action, subject, record, options));
    expect(records.map((record) => user.can(action, subject, cutTo(needs, record), options))).toEqual(expected);
    return expected;
  }));

test("the JSON Schema takes the new words", () => {
  const schema = JSON.parse(readFileSync(new URL("../../policy.schema.json", import.meta.url), "utf8"));
  const fits = new Ajv({ allowUnionTypes: true }).compile(schema);
  fc.assert(
    fc.property(askers, ({ holding }) => fits(travelled(holding.policies))),
    { seed: 4, numRuns: 100 },
  );
  expect(fits({ name: "p", targets: [{ actions: ["a"], conditions: { some: { shares: { equals: {} } } } }] })).toBe(
    false,
  );
});
