import type { StoreChange, StoreOperations } from "@bylaw/store";
import type { Desk } from "../desk/desk";
import type { Entry, Names } from "../wire";
import { call, name, PAGE, paging } from "./call";

const LONGEST_BATCH = 400;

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

const filters = { policy: name.optional(), user: name.optional(), group: name.optional() };

export const history = call(paging.extend(filters), async (desk, { after, search, ...about }) => {
  const find = (limit: number, from?: number) =>
    desk.store.history({ ...about, search: search || undefined, limit, before: from });
  const changes = await find(PAGE + 1, Number(after) || undefined);

  // A page ends with a whole batch, unless that is too long to show.
  const last = changes[PAGE - 1];
  if (last && areTogether(last, changes[PAGE])) changes.push(...(await find(LONGEST_BATCH, changes[PAGE]?.version)));
  const end = changes.findIndex((change, i) => i >= PAGE && !areTogether(change, last));
  const isCut = end < 0 && changes.length > PAGE + LONGEST_BATCH;
  const shown = end < 0 ? changes : changes.slice(0, end);

  const entries = await entriesOf(desk.store, shown);
  const items: Entry[][] = [];
  for (const [i, entry] of entries.entries()) {
    if (areTogether(shown[i] as StoreChange, shown[i - 1])) items.at(-1)?.unshift(entry);
    else items.push([entry]);
  }
  return { items, next: end < 0 && !isCut ? null : String(shown.at(-1)?.version), names: await namesIn(desk, entries) };
});
