import { isThenable, refusePromise } from "@bylaw/core/internal";
import { kindOf } from "./agents";
import type { FindTopic, Registered, Topic } from "./registry";

export const USE_ASYNC = "ask with canAsync, explainAsync or authorizeAsync";

/** How the agent stands to one record under one policy. */
export interface Standing {
  readonly policy: Registered;
  readonly record: object | undefined;
  readonly kind: string | undefined;
  role: unknown;
  /** Set until a role that had to wait is in. */
  pending: Promise<void> | undefined;
}

/** What one question shares with those that its rules ask in turn. Nothing outlives it, so nothing goes stale. */
export class Decision {
  // Most decisions are about one record, and so make no map.
  #first: Standing | undefined;
  #others: Map<object | undefined, Standing[]> | undefined;
  /** How often a rule has asked which of the changed fields it is deciding. */
  fieldReads = 0;

  constructor(
    readonly find: FindTopic,
    readonly agent: unknown,
    readonly mayWait: boolean,
  ) {}

  standing(topic: Topic): Standing {
    const { policy, record } = topic;
    this.#first ??= this.#resolve(topic);
    if (this.#first.policy === policy && this.#first.record === record) return this.#first;
    this.#others ??= new Map();
    const known = this.#others.get(record) ?? [];
    const found = known.find((standing) => standing.policy === policy);
    if (found) return found;
    const standing = this.#resolve(topic);
    this.#others.set(record, [...known, standing]);
    return standing;
  }

  #resolve({ policy, record, subject }: Topic): Standing {
    const { kinds, role: findRole, hasTable } = policy.definition;
    const { agent } = this;
    const kind = kinds && kindOf(agent, kinds, subject);
    const role = findRole ? findRole(agent, record) : hasTable && (agent as { role?: unknown } | null)?.role;
    const standing: Standing = { policy, record, kind, role, pending: undefined };
    if (isThenable(role)) {
      if (!this.mayWait) refusePromise(role, `${subject}: the role`, USE_ASYNC);
      standing.pending = Promise.resolve(role).then((found) => {
        standing.role = found;
        standing.pending = undefined;
      });
      // The decision may end in another error before anyone awaits this.
      standing.pending.catch(() => {});
    }
    return standing;
  }
}
