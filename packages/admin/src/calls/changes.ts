import { boolean, object } from "@bylaw/inspector";
import type { StoreChange, StoreOperations } from "@bylaw/store";
import type { Desk } from "../desk/desk";
import { Refusal } from "../http/refusal";
import type { Audience, Step } from "../wire";
import { call } from "./call";
import { entriesOf, namesIn } from "./history";
import { lockOutBy } from "./lock-out";
import { MOST_STEPS, steps, takeSteps } from "./steps";

const MOST_SHOWN = 30;

const versionOf = async (rules: StoreOperations) => (await rules.history({ limit: 1 }))[0]?.version ?? 0;

/** Takes the steps under the lock, and gives the latest of the changes that they made, oldest first. */
async function make({ me, options }: Desk, rules: StoreOperations, all: readonly Step[]) {
  const from = await versionOf(rules);
  await takeSteps(rules, all, me);
  (await options.invariant?.(rules))?.orThrow();
  const count = (await versionOf(rules)) - from;
  const changes = count > 0 ? await rules.history({ limit: Math.min(count, MOST_STEPS) }) : [];
  return { changes: changes.filter(({ version }) => version > from).reverse(), total: count };
}

/** A mistyped id would be a user too, and a tenant must not hand its roles to another's people. */
const checkUsers = ({ people }: Desk, all: readonly Step[]) =>
  people.check(all.flatMap((step) => (step.type === "link" ? (step.holder.user ?? []) : [])));

function audiencesOf(changes: readonly StoreChange[]): Audience[] {
  const deleted = new Set(changes.flatMap((change) => (change.type === "delete" ? [change.policy] : [])));
  const audiences = changes.flatMap((change): Audience[] => {
    if (!("holder" in change)) return [{ policy: change.policy }];
    return change.type === "detach" && deleted.has(change.policy) ? [] : [change.holder];
  });
  return [...new Map(audiences.map((one) => [JSON.stringify(one), one])).values()];
}

/** Makes the change and takes it back, so that whatever would refuse it does so now. */
export const review = call(object({ steps }), async (desk, input) => {
  await checkUsers(desk, input.steps);
  const { changes, total, entries } = await desk.store.preview(async (rules) => {
    const made = await make(desk, rules, input.steps);
    const shown = made.changes.filter((change, i) => i < MOST_SHOWN || !("holder" in change));
    return { ...made, entries: await entriesOf(rules, shown) };
  });
  return {
    entries,
    total,
    names: await namesIn(desk, entries),
    audiences: audiencesOf(changes),
    lockOut: await lockOutBy(desk, input.steps, changes),
  };
});

export const apply = call(object({ steps, despiteLockOut: boolean().optional() }), async (desk, input) => {
  await checkUsers(desk, input.steps);
  // The rules may have moved on since the review.
  if (!input.despiteLockOut && (await lockOutBy(desk, input.steps, []))) throw new Refusal(409, "error.lock_out");
  const { changes, total } = await desk.store.transaction((rules) => make(desk, rules, input.steps));
  return { versions: total <= MOST_STEPS ? changes.map(({ version }) => version) : [] };
});
