import type { Authority } from "@bylaw/holders";
import type { Policy } from "@bylaw/holders/internal";
import type { Session } from "./database/session";
import type { Snapshot } from "./database/snapshot";
import type { Compiler } from "./reading/compiler";
import type { Tenancy } from "./tenants/tenancy";

/** The `tenant` of the application's own rows. No tenant's id is empty. */
export const APPLICATION = "";

/** What all calls on one store share. */
export interface Tools {
  readonly authority: Authority;
  readonly vocabulary: Policy["vocabulary"];
  readonly compiler: Compiler;
  readonly tenancy: Tenancy | undefined;
  readonly guestGroups: readonly string[];
  onError(error: unknown): void;
}

/** Whose rules a call is about, and where its statements go. */
export interface Realm<In extends Pick<Session, "schema" | "read"> = Session> {
  readonly tools: Tools;
  readonly session: In;
  readonly tenant: string;
}

export type ReadOnlyRealm = Realm<Pick<Session, "schema" | "read">>;

/** The terms that bind a tenant. Undefined for the application. */
export const tenancyOf = ({ tools, tenant }: Pick<Realm, "tools" | "tenant">): Tenancy | undefined =>
  tenant === APPLICATION ? undefined : tools.tenancy;

export type Table = "policies" | "attachments" | "memberships" | "changes";

export interface Sql {
  /** A table, cut to the rows of the realm. It needs an alias. */
  own(table: Table): string;
  /** A table with the rows of the application and of every tenant. */
  all(table: Table): string;
  /** A placeholder for a value. All are text, which every driver passes on untouched. */
  bind(value: string | null): string;
  /** A list of texts, as rows of one column. */
  each(values: readonly string[]): string;
}

/** Reads the JSON that an expression gives. */
export function ask<T>({ session, tenant }: ReadOnlyRealm, expression: (sql: Sql) => string): Promise<Snapshot<T>> {
  const values: (string | null)[] = [];
  const bind = (value: string | null) => `$${values.push(value)}::text`;
  const all = (table: Table) => `${session.schema}.${table}`;
  let bound: string | undefined;
  const own = (table: Table) => {
    bound ??= bind(tenant);
    return `(select * from ${all(table)} where tenant = ${bound})`;
  };
  const each = (list: readonly string[]) =>
    `select json_array_elements_text(${bind(JSON.stringify(list))}::json) collate "C"`;
  return session.read<T>(expression({ own, all, bind, each }), values);
}

export const answerTo = async <T>(realm: ReadOnlyRealm, expression: (sql: Sql) => string): Promise<T> =>
  (await ask<T>(realm, expression)).answer;

/** A query's one column as a JSON list, in the query's order. */
export const listOf = (query: string): string => `to_json(array(${query}))`;
