import { createAuthority } from "@bylaw/holders";
import fc from "fast-check";
import { expect, test } from "vitest";
import { comparePolicies, deadTargets } from "../src";
import { declaration, editsIn, policyIn, worlds } from "./worlds";

const runs = { seed: Number(process.env.SEED ?? 20), numRuns: Number(process.env.RUNS ?? 60) };
let time = new Date();
const authority = createAuthority({ ...declaration, now: () => time });
const compiled = (documents) => documents.map((document) => authority.compile(JSON.parse(JSON.stringify(document))));

function permissionsOf(policies, { holder, now }, names = policies.map(({ name }) => name)) {
  time = new Date(now ?? 0);
  return authority.for({ ...holder, policies: policies.filter(({ name }) => names.includes(name)) });
}

/** Every way in which some case is decided differently, for a holder of any of the policies. */
function differences(world, before, after) {
  const found = new Map();
  for (const one of world.cases) {
    for (const names of ["p", "q", "pq", "pr", "qr", "pqr"].map((letters) => [...letters])) {
      const sides = [before, after].map((policies) => permissionsOf(policies, one, names));
      for (const action of world.actions) {
        for (const field of world.fields) {
          const [was, is] = sides.map((side) => side.can(action, one.subject, one.record, { field }));
          if (was !== is) found.set(`${is} ${action} ${field}`, { now: is ? "allowed" : "denied", action, field });
        }
      }
    }
  }
  return [...found.values()];
}

function expectConfirmed({ now, subject, actions, fields, example }, before, after) {
  const { policies: names, ...holder } = example.holder;
  for (const action of actions) {
    for (const field of fields.length > 0 ? fields : [undefined]) {
      const can = (policies) =>
        permissionsOf(policies, { holder, now: example.now }, names).can(action, subject, example.record ?? undefined, {
          field,
        });
      expect([can(before), can(after)]).toEqual([now === "denied", now === "allowed"]);
    }
  }
}

test.each(worlds)("a comparison agrees with brute force on $name", (world) => {
  const results = { same: 0, changed: 0, undecided: 0 };
  fc.assert(
    fc.property(editsIn(world), (edit) => {
      const { result, changes, undecided } = comparePolicies(authority, JSON.parse(JSON.stringify(edit)));
      const [before, after] = [compiled(edit.before), compiled(edit.after)];
      results[result]++;

      for (const change of changes) expectConfirmed(change, before, after);
      if (world.exact) expect(undecided).toEqual([]);
      const actual = differences(world, before, after);
      if (result === "same") expect(actual).toEqual([]);
      const isShown = ({ now, action, field }) =>
        changes.some(
          (change) =>
            change.now === now &&
            (change.actions.includes(action) || change.samples.includes("action")) &&
            (change.fields.length === 0 || change.fields.includes(field)),
        );
      if (undecided.length === 0) expect(actual.filter((one) => !isShown(one))).toEqual([]);
    }),
    runs,
  );
  // Neither a generator that never changes anything nor a search that always gives up may pass.
  expect(Math.min(results.same, results.changed)).toBeGreaterThan(runs.numRuns / 10);
  expect(results.undecided).toBeLessThan(runs.numRuns / 10);
});

test.each(worlds)("no target that is called dead ever decides, on $name", (world) => {
  let seen = 0;
  fc.assert(
    fc.property(policyIn(world, "p"), (document) => {
      const policies = compiled([document]);
      const dead = deadTargets(authority, JSON.parse(JSON.stringify(document))).map(({ target }) => target);
      if (dead.length === 0) return;
      seen++;
      const deciders = world.cases.flatMap((one) => {
        const permissions = permissionsOf(policies, one);
        const decider = (action, field) => permissions.explain(action, one.subject, one.record, { field }).decidedBy;
        return world.actions.flatMap((action) => world.fields.map((field) => decider(action, field)?.target));
      });
      expect(dead.filter((index) => deciders.includes(index))).toEqual([]);
    }),
    runs,
  );
  expect(seen).toBeGreaterThan(runs.numRuns / 20);
});
