import { comparePolicies, type PolicyChange } from "@bylaw/analysis";
import type { PolicyDocument } from "@bylaw/holders";
import { array, haveAtMost, object } from "@bylaw/inspector";
import type { Desk } from "../desk/desk";
import { call, name } from "./call";
import { withRevision } from "./lists";
import { document, MOST_STEPS } from "./steps";

const MOST_OTHERS = 200;
const MOST_SHOWN = 50;
// The analysis is synchronous, and this process has other requests to answer.
const STEPS = 100_000;

/** Stands for the policies that were not read, so that a new denial still has something to deny. */
const STAND_IN = "*";

/** The stored policies that bear on the changed ones: a denial, a priority or a `can` shows only beside others. */
async function othersOf({ store }: Desk, changed: readonly PolicyDocument[]) {
  const contexts = new Set(changed.map(({ context }) => context ?? null));
  const everything = await store.findPolicies({ limit: MOST_OTHERS });
  const pages =
    everything.next === null || contexts.has("*")
      ? [everything]
      : await Promise.all([...contexts, "*"].map((context) => store.findPolicies({ context, limit: MOST_OTHERS })));
  const others = pages.flatMap(({ items }) => items).filter(({ name }) => !changed.some((one) => one.name === name));
  return { others: others.map((one) => withRevision(one).document), isWhole: everything.next === null };
}

/** A tenant's wildcard is cut to what it may grant. */
function within({ tenant }: Desk, change: PolicyChange): PolicyChange[] {
  const actions = change.actions.filter(
    (action) => !tenant || tenant.terms.grantable[change.subject]?.includes(action),
  );
  return actions.length > 0 ? [{ ...change, actions }] : [];
}

const changed = object({
  after: array(document).should(haveAtMost(MOST_STEPS)),
  deleted: array(name).should(haveAtMost(MOST_STEPS)),
});

/** What the change of some policies means for every record and holder, whether or not there is one today. */
export const analyse = call(changed, async (desk, input) => {
  const { store, tenant, vocabulary } = desk;
  // A tenant may ask only about what it could save.
  if (tenant) for (const one of input.after) (await store.validate(one)).orThrow();
  const names = new Set([...input.deleted, ...input.after.map((one) => one.name)]);
  const stored = await Promise.all([...names].map((name) => store.getPolicy(name)));
  const before = stored.flatMap((one) => (one ? [withRevision(one).document] : []));

  const { others, isWhole } = await othersOf(desk, [...before, ...input.after]);
  if (!isWhole || tenant?.terms.roles.length)
    others.push({ name: STAND_IN, context: "*", targets: [{ actions: ["*"] }] });
  const comparedWith = isWhole ? null : others.length - 1;
  try {
    const sides = { before: [...others, ...before], after: [...others, ...input.after] };
    const { changes, undecided } = comparePolicies(desk.options.authority, { ...sides, steps: STEPS });
    const shown = changes.flatMap((change) => within(desk, change));
    const isKnown = (subject: string | null) => !tenant || vocabulary.subjects.some(({ name }) => name === subject);
    const open = undecided
      .filter(({ subject }) => subject === null || isKnown(subject))
      .map(({ subject, action, cause }) => ({ subject, action, cause: cause as string }));
    return {
      changes: shown.slice(0, MOST_SHOWN),
      undecided: open.slice(0, MOST_SHOWN),
      more: shown.length > MOST_SHOWN,
      comparedWith,
    };
  } catch (error) {
    desk.report(error);
    return { changes: [], undecided: [{ subject: null, action: null, cause: "failed" }], more: false, comparedWith };
  }
});
