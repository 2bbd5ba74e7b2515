import type { StoreChange } from "../data";
import type { HolderKind } from "../input";
import { type Link, TARGET } from "../link";

/** A row for the table `changes`. */
export interface Edit {
  readonly type: StoreChange["type"];
  readonly tenant: string;
  readonly policy?: string;
  readonly context?: string | null;
  readonly revision?: number;
  readonly document?: string;
  readonly reverted_to?: number | undefined;
  readonly holder_kind?: HolderKind;
  readonly holder_id?: string;
  readonly group_id?: string;
  readonly scope?: string | undefined;
  readonly until?: string | undefined;
  readonly role?: boolean | undefined;
  /** The link was there before, with `previous_until`. */
  readonly renewed?: boolean;
  readonly previous_until?: string | undefined;
}

/** A document that is fit to be stored. */
export interface Prepared {
  readonly tenant: string;
  readonly policy: string;
  readonly context: string | null;
  readonly document: string;
}

export const saveEdit = (prepared: Prepared, revision: number, reverted_to?: number): Edit => ({
  type: "save",
  ...prepared,
  revision,
  reverted_to,
});

const timeOf = (until: number | null) => (until === null ? undefined : new Date(until).toISOString());

const linkEdit = (type: Edit["type"], link: Link): Edit => ({
  type,
  tenant: link.tenant,
  holder_kind: link.kind,
  holder_id: link.id,
  [TARGET[link.table]]: link.to,
  scope: link.within ?? undefined,
  until: timeOf(link.until),
  role: link.role || undefined,
});

export const removal = (link: Link): Edit => linkEdit(link.table === "attachments" ? "detach" : "leave", link);

/** A link as a caller asks for it. Without an `until`, one that exists keeps its own. */
export type WantedLink = Omit<Link, "until"> & { readonly until: number | null | undefined };

/** What it takes for a link to be as wanted: nothing, or one edit. */
export function addition(wanted: WantedLink, stored: Link | undefined): Edit[] {
  const until = wanted.until === undefined ? (stored?.until ?? null) : wanted.until;
  const edit = linkEdit(wanted.table === "attachments" ? "attach" : "join", { ...wanted, until });
  if (stored === undefined) return [edit];
  if (stored.role !== wanted.role) return [removal(stored), edit];
  return stored.until === until ? [] : [{ ...edit, renewed: true, previous_until: timeOf(stored.until) }];
}
