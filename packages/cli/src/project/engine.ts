import type { Path } from "@bylaw/core";
import { hint } from "@bylaw/core/internal";
import {
  type Authority,
  type CompiledPolicy,
  createAuthority,
  type HolderPermissions,
  type PolicyDocument,
} from "@bylaw/holders";
import type { Policy } from "@bylaw/holders/internal";
import type { ConfiguredHolder } from "../config";
import { UsageError } from "../usage";
import { type Holders, type Resolved, resolveHolder } from "./holders";
import { placeOf } from "./policies";

/**
 * The project's declaration and policies on this package's own engine, whose insides it may read. Its questions are no
 * one's own, so `onDecision` hears none of them.
 */
export class Engine {
  /** The value of `*now`, if not the application's own. */
  now: Date | undefined;
  readonly authority: Authority;
  readonly policies: ReadonlyMap<string, Policy>;

  constructor(
    { declaration }: Authority,
    readonly documents: ReadonlyMap<string, PolicyDocument>,
  ) {
    const now = () => this.now ?? (declaration.now ? declaration.now() : new Date());
    this.authority = createAuthority({ ...declaration, now, onDecision: undefined } as never) as Authority;
    this.policies = new Map(Array.from(documents, ([name, document]) => [name, this.compile(document)]));
  }

  compile(document: PolicyDocument): Policy {
    return this.authority.compile(document as never) as Policy;
  }

  locate(policy: string, path: Path): ReturnType<typeof placeOf> {
    return placeOf(this.documents.get(policy) as PolicyDocument, path);
  }

  /** `standIn` takes the place of the policy of its name. */
  permissionsOf(asker: ConfiguredHolder, holders: Holders, standIn?: CompiledPolicy): HolderPermissions {
    const policyNamed = (name: string) => {
      const policy = standIn?.name === name ? standIn : this.policies.get(name);
      if (policy) return policy;
      throw new UsageError(`No policy file has the policy "${name}".${hint(name, this.policies.keys())}`);
    };
    const limited = ({ limitedTo, ...holder }: Resolved<CompiledPolicy>): HolderPermissions =>
      limitedTo.reduce((permissions, limit) => permissions.limitedTo(limited(limit)), this.authority.for(holder));
    return limited(resolveHolder(asker, holders, policyNamed));
  }
}
