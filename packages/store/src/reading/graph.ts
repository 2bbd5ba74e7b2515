import { DefinitionError } from "@bylaw/core";
import type { Holder } from "@bylaw/holders";
import { type Policy, TENANTS, type TenantHolders } from "@bylaw/holders/internal";
import { isPlain, type Link, ownerOf } from "../link";
import { entryOf, groupBy, keyOf } from "../maps";
import { APPLICATION, type Tools } from "../realm";
import { checkWays } from "../tenants/ways";
import { type Bundle, bundlesOf } from "./bundles";
import type { Compiled } from "./compiler";

/** What one user holds, as `authority.for` takes it. */
export interface Held {
  readonly policies: readonly Policy[];
  readonly aggregates: readonly Holder[];
  readonly [TENANTS]?: TenantHolders;
}

/** A user or a group, in the application or in one tenant. */
interface Node {
  readonly links: readonly Link[];
  readonly bundles: readonly Bundle[];
  readonly holder: { id: string | undefined; policies: Policy[]; aggregates: Holder[] };
  /** Set once it, and all above it, have their policies and groups. */
  isWired: boolean;
}

const nodeOf = (id: string | undefined, links: readonly Link[]): Node => ({
  links,
  bundles: bundlesOf(links),
  holder: { id, policies: [], aggregates: [] },
  isWired: false,
});

/** Turns stored links into holders. Groups are made once, and shared by all the users that are read together. */
export class Graph {
  readonly #links: ReadonlyMap<string, readonly Link[]>;
  readonly #groups = new Map<string, Node>();
  readonly #reported = new Set<string>();

  /** `links` are those of groups. `policiesOf` gives what an attachment leads to, and throws if that is not valid. */
  constructor(
    readonly tools: Tools,
    links: readonly Link[],
    readonly policiesOf: (link: Link) => Compiled,
  ) {
    this.#links = groupBy(links, ({ tenant, id }) => keyOf(tenant, id));
  }

  /** A role that tenants may no longer hand out leads nowhere. */
  #stands = ({ role, to }: Link): boolean => !role || this.tools.tenancy?.roles.has(to) === true;

  #group = (link: Link): Node => {
    const key = keyOf(ownerOf(link), link.to);
    return entryOf(this.#groups, key, () => nodeOf(link.to, this.#links.get(key)?.filter(this.#stands) ?? []));
  };

  #wire(root: Node): void {
    // The set grows while it is walked.
    const reached = new Set([root]);
    for (const { links, bundles, holder } of reached) {
      const groupOf = (link: Link) => {
        const group = this.#group(link);
        if (!group.isWired) reached.add(group);
        return group.holder;
      };
      const [policies, aggregates]: [Policy[], Holder[]] = [[], []];
      for (const link of links) {
        if (!isPlain(link)) continue;
        if (link.table === "attachments") policies.push(...this.policiesOf(link));
        else aggregates.push(groupOf(link));
      }
      for (const { link, bounds } of bundles) {
        const held =
          link.table === "attachments" ? { policies: this.policiesOf(link) } : { aggregates: [groupOf(link)] };
        aggregates.push({ id: link.table === "attachments" ? holder.id : link.to, ...held, ...bounds } as Holder);
      }
      Object.assign(holder, { policies, aggregates });
    }
    for (const node of reached) node.isWired = true;
  }

  /**
   * Whatever is wrong here must not fail the load, which serves other tenants too. Nor can the rest of the tenant's
   * rules stand, since a denial might be what is missing.
   */
  #inTenant(tenant: string, user: string | undefined, links: readonly Link[]): Holder | undefined {
    try {
      const root = nodeOf(user, links.filter(this.#stands));
      this.#wire(root);
      checkWays(this.tools, root, this.#group, this.policiesOf);
      return root.holder;
    } catch (cause) {
      const message = `The grants of the tenant "${tenant}" are void for some of its users. ${(cause as Error).message}`;
      if (this.#reported.size === this.#reported.add(message).size) return undefined;
      const { reasons } = cause as DefinitionError;
      this.tools.onError(Object.assign(new DefinitionError(message, { cause, reasons }), { tenant }));
      return undefined;
    }
  }

  /** `links` are the user's own, in the application and in any tenants. */
  heldBy(user: string | undefined, links: readonly Link[]): Held {
    const byTenant = groupBy(links, ({ tenant }) => tenant);
    const root = nodeOf(user, byTenant.get(APPLICATION) ?? []);
    this.#wire(root);
    const { policies, aggregates } = root.holder;
    const { tenancy } = this.tools;
    byTenant.delete(APPLICATION);
    if (tenancy === undefined || byTenant.size === 0) return { policies, aggregates };

    const holders = new Map<string, Holder>();
    for (const [tenant, own] of byTenant) {
      const holder = this.#inTenant(tenant, user, own);
      if (holder) holders.set(tenant, holder);
    }
    return { policies, aggregates, [TENANTS]: { scope: tenancy.scope, holders } };
  }
}
