import { DefinitionError } from "@bylaw/core";
import type { Authority } from "@bylaw/holders";
import type { Policy } from "@bylaw/holders/internal";
import { cut } from "../tenants/granting";
import { readingFaults } from "../tenants/reading";
import type { Tenancy } from "../tenants/tenancy";
import { parseDocument } from "./documents";

/** `stamp` identifies a large document, which is left out if the query was told that it is known. */
export type DocumentRow = readonly [tenant: string, name: string, stamp: string | null, document: string | null];

/** What a stored document comes to: one policy, or for a tenant's, any number. */
export type Compiled = readonly Policy[];
export type Known = ReadonlyMap<string, Compiled>;

const LARGE_BYTES = 8192;
const MAX_KNOWN = 256;

/** The `DocumentRow` of the policy `p`. `known` is a query for stamps. A tenant's documents take no place among those. */
export const documentRow = (known: string): string => `(
  select json_build_array(p.tenant, p.name, stamp, case when stamp in (${known}) then null else p.document end)
  from (select case when p.tenant = '' and octet_length(p.document) > ${LARGE_BYTES}
    then concat_ws(' ', p.revision, extract(epoch from p.saved_at), p.name)
  end as stamp) s
)`;

/**
 * Compiles each document once for all its holders. It goes by content, so it holds for uncommitted documents too and
 * is never invalidated; and it holds them weakly, so a policy goes when its last cached holder does.
 */
export class Compiler {
  readonly #small = new Map<string, WeakRef<Compiled>>();
  readonly #large = new Map<string, WeakRef<Compiled>>();
  readonly #ofTenants = new Map<string, WeakRef<Compiled>>();
  /** Keeps a list for as long as a holder has one of its policies. */
  readonly #lists = new WeakMap<Policy, Compiled>();
  readonly #collected = new FinalizationRegistry<string>((key) => {
    for (const table of [this.#small, this.#large, this.#ofTenants]) if (!table.get(key)?.deref()) table.delete(key);
  });

  constructor(
    readonly authority: Authority,
    readonly tenancy: Tenancy | undefined,
  ) {}

  /** The large policies that need not be sent again. Holding the result keeps them until the answer comes. */
  known(): Known {
    const known = new Map<string, Compiled>();
    for (const [stamp, reference] of this.#large) {
      const policies = reference.deref();
      if (policies && known.set(stamp, policies).size === MAX_KNOWN) break;
    }
    return known;
  }

  compile([tenant, name, stamp, text]: DocumentRow, known?: Known): Compiled {
    const [table, key] =
      stamp === null ? [tenant ? this.#ofTenants : this.#small, text as string] : [this.#large, stamp];
    let policies = (stamp === null ? undefined : known?.get(stamp)) ?? table.get(key)?.deref();
    if (policies === undefined) {
      policies = this.#read(name, text as string, tenant ? this.tenancy : undefined);
      for (const policy of policies) this.#lists.set(policy, policies);
      table.set(key, new WeakRef(policies));
      this.#collected.register(policies, key);
    }
    if (policies.some((policy) => policy.name !== name)) throw misnamed(name);
    return policies;
  }

  /** Undefined for a document that is not valid. */
  attempt(row: DocumentRow, known?: Known): Compiled | undefined {
    try {
      return this.compile(row, known);
    } catch (error) {
      if (error instanceof DefinitionError) return undefined;
      throw error;
    }
  }

  #read(name: string, text: string, tenancy: Tenancy | undefined): Compiled {
    const document = parseDocument(name, text);
    if (document.name !== name) throw misnamed(name);
    const policy = this.authority.compile(document) as Policy;
    if (tenancy === undefined) return [policy];
    const reasons = readingFaults(tenancy, policy);
    if (reasons.length === 0) return cut(this.authority, tenancy, document, policy);
    throw new DefinitionError(`The policy "${name}" is not valid: ${reasons[0]?.message}`, { reasons });
  }
}

const misnamed = (name: string) =>
  new DefinitionError(`The stored policy "${name}" has another name in its document. Save, revert or delete it.`);
