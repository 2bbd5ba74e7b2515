import type { Reason } from "@bylaw/core";
import type { Decision, Holder, HolderPermissions, PolicyTarget } from "@bylaw/holders";
import { QUIET } from "@bylaw/holders/internal";
import type { StoredAttachment, StoredMembership } from "@bylaw/store";
import type { Desk } from "../desk/desk";
import type { Explanation, Who } from "../wire";

const MOST_REASONS = 20;
const MOST_LINKS = 1000;

export interface Answer {
  readonly allowed: boolean;
  /** The rule that decided, and for an inherited grant each rule behind it. */
  readonly rules: readonly {
    readonly policy: string;
    readonly context: string | null;
    readonly index: number;
    readonly target: PolicyTarget;
    readonly through: string;
  }[];
  /** The user or group through which the first of them is held. */
  readonly holder: string | null;
  readonly reasons: readonly Explanation[];
}

/**
 * The user with only this store's own policies. The roles that a tenant hands out stay closed to it, and a tenant's
 * policy may have the name of one of the application's.
 */
async function ownHolder({ store, people }: Desk, user: string): Promise<Holder> {
  const groups = new Map<string, Holder>();
  const limits = ({ within, until }: StoredAttachment | StoredMembership) => ({
    ...(within && { within }),
    until: until ?? null,
  });
  async function holderOf(holder: Who): Promise<Holder> {
    const [id, aggregates] = [holder.user ?? holder.group, [] as Holder[]];
    if (holder.group !== undefined) groups.set(id, { id, aggregates });
    for (const link of (await store.findAttachments({ holder, limit: MOST_LINKS })).items) {
      const policy = await store.getPolicy(link.policy);
      if (policy) aggregates.push({ id, ...limits(link), policies: [policy] });
    }
    for (const link of (await store.findMemberships({ holder, limit: MOST_LINKS })).items) {
      if (link.role) continue;
      const group = groups.get(link.memberOf) ?? (await holderOf({ group: link.memberOf }));
      aggregates.push({ ...limits(link), aggregates: [group] });
    }
    return { id, aggregates };
  }
  return { ...(await holderOf({ user })), attributes: (await people.one(user))?.attributes, [QUIET]: true } as Holder;
}

async function answerOf({ store, reader }: Desk, { ok, decidedBy, way, reasons }: Decision): Promise<Answer> {
  const steps = way.length > 0 ? way : decidedBy ? [{ ...decidedBy, through: [] }] : [];
  const rules: Answer["rules"][number][] = [];
  for (const { policy, target: index, through } of steps.slice(0, MOST_REASONS)) {
    const { targets, context = null } = (await store.getPolicy(policy)) ?? {};
    const [target, relations] = [targets?.[index], through.filter((step) => typeof step === "string")];
    if (target) rules.push({ policy, context, index, target, through: relations.join(" › ") });
  }
  const explained = (reason: Reason): Explanation => {
    const { policy } = reason.params;
    // Bylaw's own sentences already hold their causes.
    const causes = reason.key.startsWith("holders.") ? [] : reason.causes.map(explained);
    return { text: reader.t(reason), policy: typeof policy === "string" ? policy : undefined, causes };
  };
  const holder = decidedBy?.holder === undefined || decidedBy.holder === null ? null : String(decidedBy.holder);
  return { allowed: ok, rules, holder, reasons: reasons.slice(0, MOST_REASONS).map(explained) };
}

export async function explanationOf(
  desk: Desk,
  user: string,
  ask: (rights: HolderPermissions) => Promise<Decision>,
): Promise<Answer> {
  const decision = await ask(await desk.rightsOf(user));
  const { store, reader } = desk;
  const isMixed = "terms" in store || (decision.ok && (await store.findTenants({ user, limit: 1 })).items.length > 0);
  if (!isMixed) return answerOf(desk, decision);
  const own = await ask(desk.options.authority.for(await ownHolder(desk, user)));
  if (own.ok === decision.ok) return answerOf(desk, own);
  const text = desk.tenant
    ? reader.say(decision.ok ? "check.role_allows" : "check.role_denies")
    : reader.say("check.tenant_allows", { policy: decision.decidedBy?.policy ?? "" });
  return { allowed: decision.ok, rules: [], holder: null, reasons: [{ text }] };
}
