import { createAuthority } from "@bylaw/holders";
import { negativeCycles } from "@bylaw/holders/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { comparePolicies, deadTargets } from "../src";
import { cases, editsIn, worlds } from "./folders";
import { policyIn } from "./worlds";

const runs = { seed: Number(process.env.SEED ?? 20), numRuns: Number(process.env.RUNS ?? 40), endOnFailure: true };
const asJson = (value) => JSON.parse(JSON.stringify(value));

function compiled(authority, documents) {
  fc.pre(documents.every((document) => authority.validate(document).ok));
  const policies = documents.map((document) => authority.compile(document));
  fc.pre(negativeCycles(policies).length === 0);
  return policies;
}

/** Every question of the cases, with the holder on each side. */
function* questions(authority, sides) {
  const hasScopes = authority.declaration.subjects.Note.scopes !== undefined;
  for (const { graph, changes, held } of cases) {
    const askers = sides.map((policies) => {
      const aggregates = policies.flatMap((policy) => {
        const where = held[policy.name];
        const bounds = hasScopes && Array.isArray(where) ? { within: { folder: where } } : {};
        return where === "none" ? [] : { ...bounds, policies: [policy] };
      });
      return authority.for({ id: 1, aggregates });
    });
    for (const subject of ["Folder", "Note"]) {
      for (const action of ["read", "edit"]) {
        for (const options of [{}, { field: "open" }, { field: "ownerId" }, { changes: changes[subject] }]) {
          yield { askers, subject, action, question: [action, subject, graph[subject], options] };
        }
      }
    }
  }
}

function expectConfirmed(authority, sides, { now, subject, actions, fields, example }) {
  const { id, attributes, policies: names, within } = example.holder;
  const options = example.changes ? [{ changes: example.changes }] : [...fields, undefined].map((field) => ({ field }));
  const askers = sides.map((policies) => {
    const aggregates = policies
      .filter(({ name }) => names.includes(name))
      .map((policy) => ({ ...(within?.[policy.name] && { within: within[policy.name] }), policies: [policy] }));
    return authority.for({ id, attributes, aggregates });
  });
  for (const action of actions) {
    const answers = askers.map((asker) => asker.can(action, subject, example.record, options[0]));
    expect(answers).toEqual([now === "denied", now === "allowed"]);
  }
}

test.each(worlds)("a comparison agrees with brute force on $name", (world) => {
  const authority = createAuthority({ subjects: world.subjects });
  const results = { same: 0, changed: 0, undecided: 0 };
  fc.assert(
    fc.property(editsIn(world).map(asJson), (edit) => {
      const sides = [compiled(authority, edit.before), compiled(authority, edit.after)];
      const { result, changes, undecided } = comparePolicies(authority, { ...edit, steps: 200_000 });
      results[result]++;
      for (const change of changes) expectConfirmed(authority, sides, change);
      if (world.exact) expect(undecided).toEqual([]);

      const missed = [];
      for (const { askers, subject, action, question } of questions(authority, sides)) {
        const [was, is] = askers.map((asker) => asker.can(...question));
        if (was === is || undecided.some((one) => one.subject === subject && one.action === action)) continue;
        const now = is ? "allowed" : "denied";
        const isShown = changes.some(
          (one) => one.now === now && one.subject === subject && one.actions.includes(action),
        );
        if (!isShown) missed.push([now, ...question]);
      }
      expect(missed.slice(0, 1)).toEqual([]);
    }),
    runs,
  );
  expect(Math.min(results.same, results.changed)).toBeGreaterThan(runs.numRuns / 10);
  expect(results.undecided).toBeLessThan(runs.numRuns / 10);
});

test.each(worlds)("no target that is called dead ever decides or is inherited, on $name", (world) => {
  const authority = createAuthority({ subjects: world.subjects });
  const heir = {
    name: "q",
    context: "Note",
    targets: [{ actions: ["read"], conditions: { some: { folder: { can: "edit" } } } }],
  };
  let seen = 0;
  fc.assert(
    fc.property(policyIn(world.parts[0], "p").map(asJson), (document) => {
      const whole = compiled(authority, [document, heir]);
      const dead = deadTargets(authority, document).map(({ target }) => target);
      if (dead.length === 0) return;
      seen++;
      const living = { ...document, targets: document.targets.filter((_, index) => !dead.includes(index)) };
      const wrong = [...questions(authority, [whole, compiled(authority, [living, heir])])].find(
        ({ askers, question }) => {
          const { ok, decidedBy } = askers[0].explain(...question);
          return ok !== askers[1].can(...question) || (decidedBy?.policy === "p" && dead.includes(decidedBy.target));
        },
      );
      expect(wrong?.question).toBeUndefined();
    }),
    runs,
  );
  expect(seen).toBeGreaterThan(0);
});
