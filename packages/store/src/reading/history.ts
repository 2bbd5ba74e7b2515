import { DefinitionError } from "@bylaw/core";
import { hint } from "@bylaw/core/internal";
import type { StoreChange } from "../data";
import { NUMBER } from "../database/formats";
import { countOf, type HolderKind, idAt, nameAt, optionsOf } from "../input";
import { boundsOf, holderRef, millisecondsOf } from "../link";
import type { HistoryOptions } from "../options";
import { APPLICATION, answerTo, listOf, type Realm, type Sql } from "../realm";
import { parseDocument } from "./documents";
import { containing, LARGEST_PAGE } from "./pages";

const TYPES: readonly string[] = ["save", "delete", "attach", "detach", "join", "leave"];
const OPTIONS = ["policy", "user", "group", "types", "by", "search", "before", "limit"];
const PAGE = 100;

/** A row has only the columns that its type uses. */
export interface ChangeRow {
  readonly number: number;
  readonly made_ms: number;
  readonly made_by: string | null;
  readonly type: StoreChange["type"];
  readonly policy: string | null;
  readonly revision: number | null;
  readonly document: string | null;
  readonly reverted_to: number | null;
  readonly holder_kind: HolderKind;
  readonly holder_id: string;
  readonly group_id: string;
  readonly scope: string | null;
  readonly until: number | null;
  readonly role: boolean;
  readonly renewed: boolean | null;
  readonly previous_until: number | null;
}

export const CHANGE_ROW: string = `${NUMBER} as number, floor(extract(epoch from made_at) * 1000) as made_ms, made_by, type,
  policy, revision, document, reverted_to, holder_kind, holder_id, group_id, scope, role, renewed,
  ${millisecondsOf("until")} as until, ${millisecondsOf("previous_until")} as previous_until`;

function changeOf(row: ChangeRow): StoreChange {
  const { type, reverted_to: revertedTo, previous_until: previous } = row;
  const [policy, revision] = [row.policy as string, row.revision as number];
  const made = { version: row.number, at: new Date(row.made_ms), by: row.made_by };
  if (type === "delete") return { ...made, type, policy, revision };
  if (type === "save") {
    const document = parseDocument(policy, row.document as string);
    return { ...made, type, policy, revision, document, ...(revertedTo !== null && { revertedTo }) };
  }
  const link = {
    holder: holderRef(row.holder_kind, row.holder_id),
    ...boundsOf({ within: row.scope, until: row.until }),
    ...(row.renewed && { previousUntil: previous === null ? null : new Date(previous) }),
  };
  if (type === "attach" || type === "detach") return { ...made, type, ...link, policy };
  return { ...made, type, ...link, group: row.group_id };
}

function typesOf(types: unknown): string[] {
  if (!Array.isArray(types)) throw new DefinitionError("history: types must be a list.");
  for (const type of types) {
    if (!TYPES.includes(type)) throw new DefinitionError(`history: "${type}" is no type.${hint(`${type}`, TYPES)}`);
  }
  return types;
}

function conditionsOf(sql: Sql, { policy, user, group, types, by, search, before }: HistoryOptions): string {
  const { bind } = sql;
  const tests = [containing(sql, search, "policy", "holder_id", "group_id")];
  if (policy !== undefined) tests.push(`policy = ${bind(nameAt(["policy"], policy))}`);
  if (user !== undefined) tests.push(`holder_kind = 'user' and holder_id = ${bind(idAt(["user"], user))}`);
  if (group !== undefined) {
    const id = bind(idAt(["group"], group));
    tests.push(`(group_id = ${id} or holder_kind = 'group' and holder_id = ${id})`);
  }
  if (types !== undefined) tests.push(`type = any(string_to_array(${bind(typesOf(types).join())}, ','))`);
  if (by !== undefined) tests.push(`made_by = ${bind(idAt(["by"], by))}`);
  if (before !== undefined) tests.push(`${NUMBER} < ${countOf("before", before, 0)}`);
  return tests.join(" and ");
}

export async function history(realm: Realm, of?: string | HistoryOptions): Promise<StoreChange[]> {
  // A tenant's history is the one thing of it that has no bound.
  const most = realm.tenant === APPLICATION ? Number.MAX_SAFE_INTEGER : LARGEST_PAGE;
  const options: HistoryOptions =
    typeof of === "string" ? { policy: of, types: ["save", "delete"], limit: most } : optionsOf("history", of, OPTIONS);
  const limit = countOf("limit", options.limit === undefined ? PAGE : options.limit, 0, most);
  const rows = await answerTo<ChangeRow[]>(realm, (sql) =>
    listOf(`select to_json(c) from (
      select ${CHANGE_ROW} from ${sql.own("changes")} c where ${conditionsOf(sql, options)}
      order by ${NUMBER} desc limit ${limit}
    ) c order by number desc`),
  );
  return rows.map(changeOf);
}
