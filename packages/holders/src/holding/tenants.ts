import type { SubjectPolicies } from "../deciding/plans";
import { allows, WHOLE } from "../engine/decide";
import { readerOf } from "../engine/reading";
import type { Scope, Test } from "../engine/types";
import { once } from "../once";
import { FOREVER, type Key } from "../tree/tree";
import type { Subject } from "../vocabulary/subject";
import type { Entry } from "./gather";
import type { Holder } from "./holder";
import { type Reach, reachOf } from "./reach";

/** Under this key, a holder from the store has its `TenantHolders`. */
export const TENANTS: unique symbol = Symbol.for("bylaw.holders.tenants");

/** What a user holds in each tenant, by the tenant's id. */
export interface TenantHolders {
  readonly scope: string;
  readonly holders: ReadonlyMap<string, Holder>;
}

/** What a user holds in one tenant. */
export interface Holdings {
  readonly entries: readonly Entry[];
  for(subject: Subject): SubjectPolicies;
}

/** Tenants in which the same rules bear on a question. */
export interface Tenancy {
  readonly reach: Reach;
  readonly holdings: Holdings;
  readonly policies: SubjectPolicies;
}

/** Each tenant is decided by itself, within its id. One is read only when a question reaches it. */
export class Tenants {
  readonly #holdings = new Map<string, Holdings>();
  readonly #tenancies = new Map<string, Tenancy[]>();

  constructor(
    readonly given: TenantHolders,
    readonly read: (holder: Holder) => Holdings,
  ) {}

  #of(id: string): Holdings | undefined {
    const known = this.#holdings.get(id);
    if (known !== undefined) return known;
    const holder = this.given.holders.get(id);
    return holder && once(this.#holdings, id, () => this.read(holder));
  }

  all(): Holdings[] {
    return Array.from(this.given.holders.keys(), (id) => this.#of(id) as Holdings);
  }

  #tenancy(subject: Subject, ids: readonly string[]): Tenancy {
    const holdings = this.#of(ids[0] as string) as Holdings;
    const way = { within: new Map([[this.given.scope, new Set(ids)]]), until: FOREVER };
    return { reach: reachOf(subject, [way]) as Reach, holdings, policies: holdings.for(subject) };
  }

  /** Those that have anything to say about a subject. Tenants that only handed out the same roles are taken together. */
  on(subject: Subject): readonly Tenancy[] {
    if (!subject.scopes.has(this.given.scope)) return [];
    return once(this.#tenancies, subject.name as string, () => {
      const numbers = new Map<object, number>();
      const alike = new Map<string, string[]>();
      for (const id of this.given.holders.keys()) {
        const { policies, particulars } = (this.#of(id) as Holdings).for(subject);
        const parts = [...policies, ...(particulars?.reaches?.values() ?? [])];
        const signature = parts.map((part) => once(numbers, part, () => numbers.size)).join();
        if (parts.length > 0) once(alike, signature, () => []).push(id);
      }
      return Array.from(alike.values(), (ids) => this.#tenancy(subject, ids));
    });
  }

  /** Those that may have a say about a record: its own tenant, where the record tells which that is. */
  at(subject: Subject, record: object | undefined, scope: Scope): readonly Tenancy[] {
    const key = subject.scopes.get(this.given.scope);
    const id = key && !isRemote(key, scope) ? readerOf(key)(record, scope) : undefined;
    return typeof id === "string" && this.#of(id) ? [this.#tenancy(subject, [id])] : this.on(subject);
  }

  /** Undefined for a subject that is outside every tenant. */
  testsFor(subject: Subject): ((action: string) => Test) | undefined {
    const key = subject.scopes.get(this.given.scope);
    if (key === undefined) return undefined;
    const read = readerOf(key);
    return (action) =>
      (record, scope, ask = WHOLE) => {
        const id = isRemote(key, scope) ? undefined : read(record, scope);
        if (id !== undefined) {
          const holdings = this.#of(id as string);
          return holdings !== undefined && allows(holdings.for(subject).stepsFor(action), record, scope, ask);
        }
        return this.on(subject).some(
          ({ reach, policies }) => reach.inside(record, scope) && allows(policies.stepsFor(action), record, scope, ask),
        );
      };
  }
}

const isRemote = (key: Key, scope: Scope) => scope.lookUp !== undefined && key.via !== undefined;
