import type { StoreChange, StoreOperations } from "@bylaw/store";
import type { Desk } from "../desk/desk";
import type { Entry, Names } from "../wire";
import { call, name, PAGE, paging } from "./call";
import { isGridPolicy } from "./roles";
import { MOST_STEPS } from "./steps";

const SHOWN_OF_BATCH = 12;

async function entryOf(rules: StoreOperations, change: StoreChange): Promise<Entry> {
  if (change.type !== "save" && change.type !== "delete") return JSON.parse(JSON.stringify(change));
  const { type, policy, version, at, by } = change;
  const [earlier] = await rules.history({ policy, types: ["save", "delete"], before: version, limit: 1 });
  const documentOf = (one?: StoreChange) => (one?.type === "save" ? one.document : null);
  return { type, policy, version, at: at.toISOString(), by, before: documentOf(earlier), after: documentOf(change) };
}

export async function entriesOf(rules: StoreOperations, changes: readonly StoreChange[]): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const change of changes) entries.push(await entryOf(rules, change));
  return entries;
}

export const namesIn = ({ people }: Desk, entries: readonly Entry[]): Promise<Names> =>
  people.names(entries.flatMap((entry) => [entry.by, "holder" in entry ? entry.holder.user : null]));

/** What one transaction wrote has one time and one author. */
const areTogether = (one: StoreChange, other?: StoreChange) => +one.at === Number(other?.at) && one.by === other?.by;

/** A page ends with a whole batch, unless that is longer than can be undone at once. */
async function pageOf(find: (limit: number, before?: number) => Promise<StoreChange[]>, before: number | undefined) {
  const changes = await find(PAGE + 1, before);
  const last = changes[PAGE - 1];
  if (last && areTogether(last, changes[PAGE]))
    changes.push(...(await find(MOST_STEPS - PAGE - 1, changes[PAGE]?.version)));
  const end = changes.findIndex((change, i) => i >= PAGE && !areTogether(change, last));
  const shown = end < 0 ? changes : changes.slice(0, end);
  return { shown, next: end < 0 && changes.length < MOST_STEPS ? null : String(shown.at(-1)?.version) };
}

const filters = { policy: name.optional(), user: name.optional(), group: name.optional() };

export const history = call(paging.extend(filters), async (desk, { after, search, ...about }) => {
  const { store } = desk;
  const { group } = about;
  const { shown, next } = await pageOf(async (limit, before) => {
    const own = await store.history({ ...about, search: search || undefined, limit, before });
    if (group === undefined) return own;
    // To whoever ticks a role's grid, the changes of its policies are changes of the role.
    const edits = await store.history({ search: `${group}-`, types: ["save", "delete"], limit, before });
    return [...own, ...edits].sort((one, other) => other.version - one.version).slice(0, limit);
  }, Number(after) || undefined);

  const batches: StoreChange[][] = [];
  for (const change of shown) {
    if (group !== undefined && !("holder" in change) && !isGridPolicy(desk, group, change.policy)) continue;
    if (areTogether(change, batches.at(-1)?.[0])) batches.at(-1)?.unshift(change);
    else batches.push([change]);
  }
  const items = await Promise.all(
    batches.map(async (batch) => ({
      entries: await entriesOf(store, batch.slice(0, SHOWN_OF_BATCH)),
      versions: batch.map(({ version }) => version),
    })),
  );
  return {
    items,
    next,
    names: await namesIn(
      desk,
      items.flatMap(({ entries }) => entries),
    ),
  };
});
