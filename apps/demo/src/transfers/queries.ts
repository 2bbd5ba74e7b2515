import type { Selectable } from "kysely";
import type { Rights } from "../authority";
import { allowed, type Db, type Tables } from "../database/tables";
import { rowId } from "../web/fields";

export type TransferRow = Selectable<Tables["transfers"]>;

export interface Transfer extends TransferRow {
  readonly from: string;
  readonly to: string;
  readonly requester: string;
  readonly decider: string | null;
  readonly receipt: number | null;
}

export const selectTransfers = (db: Db) =>
  db
    .selectFrom("transfers")
    .selectAll()
    .select(({ selectFrom }) => [
      selectFrom("accounts").select("name").whereRef("accounts.id", "=", "fromId").as("from"),
      selectFrom("accounts").select("name").whereRef("accounts.id", "=", "toId").as("to"),
      selectFrom("users").select("name").whereRef("users.id", "=", "requestedBy").as("requester"),
      selectFrom("users").select("name").whereRef("users.id", "=", "decidedBy").as("decider"),
      selectFrom("receipts").select("number").whereRef("transferId", "=", "transfers.id").as("receipt"),
    ])
    .$castTo<Transfer>()
    .orderBy("transfers.id", "desc");

export const transfersFor = (db: Db, rights: Rights) =>
  selectTransfers(db).where(allowed(rights.filter("read", "Transfer")));

export const findTransfer = async (db: Db, id: number): Promise<Transfer | undefined> =>
  rowId.is(id) ? selectTransfers(db).where("transfers.id", "=", id).executeTakeFirst() : undefined;

/** A transfer without the fields that the policies hide. */
export function visibleTransfer(rights: Rights, transfer: Transfer) {
  const { reference, amount, requestedBy, status } = rights.redact("read", "Transfer", transfer);
  const { id, from, to, requester, requestedAt, decider, receipt } = transfer;
  return {
    ...{ id, reference, from, to, amount, requestedAt, status },
    // What is worked out from a hidden field is hidden with it.
    requester: requestedBy && requester,
    decider: status && decider,
    receipt: status && receipt,
  };
}

export type VisibleTransfer = ReturnType<typeof visibleTransfer>;
