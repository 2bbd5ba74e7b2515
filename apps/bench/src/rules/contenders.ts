import { type Authority, type CompiledPolicy, createAuthority, type PolicyDocument } from "@bylaw/holders";
import { createMongoAbility, type MongoAbility } from "@casl/ability";
import { type Enforcer, newEnforcer, newModelFromString } from "casbin";
import type { Question, Row, User } from "./workload";

const OWNER_MAY = ["read", "edit", "delete"];

export function authorityOf(subjects: readonly string[]): Authority {
  const subject = {
    actions: [...OWNER_MAY, "approve"],
    attributes: { ownerId: "id", teamId: "id", status: "string", amount: "number", locked: "boolean" },
  } as const;
  return createAuthority({
    holder: { attributes: { teamIds: "id[]" } },
    subjects: Object.fromEntries(subjects.map((name) => [name, subject])),
  });
}

const documentOf = (subject: string): PolicyDocument => ({
  name: subject,
  context: subject,
  targets: [
    { actions: OWNER_MAY, conditions: { equals: { ownerId: "*holder" } } },
    { actions: ["read"], conditions: { equals: { status: "published" } } },
    { actions: ["read"], conditions: { in: { teamId: "*holder.teamIds" } } },
    { actions: ["approve"], conditions: { at_least: { amount: 100 }, less_than: { amount: 1000 } } },
    { actions: ["edit", "delete"], allow: false, conditions: { equals: { locked: true } } },
    { actions: ["approve"], allow: false, conditions: { equals: { ownerId: "*holder" } } },
  ],
});

export function bylawOf(subjects: readonly string[]): (user: User) => ReturnType<Authority["for"]> {
  const authority = authorityOf(subjects);
  const policies: CompiledPolicy[] = subjects.map((subject) => authority.compile(documentOf(subject)));
  return (user) => authority.for({ id: user.id, attributes: user, policies });
}

/** From raw rules, which skips the builder, and with the type read from the row, which skips `subject()`. */
export function caslOf(subjects: readonly string[], { id, teamIds }: User): MongoAbility {
  const rules = [];
  for (const subject of subjects) {
    rules.push(
      { subject, action: OWNER_MAY, conditions: { ownerId: id } },
      { subject, action: "read", conditions: { status: "published" } },
      { subject, action: "read", conditions: { teamId: { $in: teamIds } } },
      { subject, action: "approve", conditions: { amount: { $gte: 100, $lt: 1000 } } },
      { subject, action: ["edit", "delete"], inverted: true, conditions: { locked: true } },
      { subject, action: "approve", inverted: true, conditions: { ownerId: id } },
    );
  }
  return createMongoAbility(rules, { detectSubjectType: (row) => (row as Row).type });
}

// Each contender has a loop of its own: one shared loop would call through a site that the JIT cannot inline.
export function asking(
  permissions: { can(action: string, subject: string, record: object): boolean },
  list: readonly Question[],
): () => number {
  return () => {
    let allowed = 0;
    for (const { action, row } of list) if (permissions.can(action, row.type, row)) allowed++;
    return allowed;
  };
}

export function askingCasl(ability: MongoAbility, list: readonly Question[]): () => number {
  return () => {
    let allowed = 0;
    for (const { action, row } of list) if (ability.can(action, row)) allowed++;
    return allowed;
  };
}

const CASBIN_MODEL = `
[request_definition]
r = sub, obj, act
[policy_definition]
p = type, act, rule, eft
[policy_effect]
e = some(where (p.eft == allow)) && !some(where (p.eft == deny))
[matchers]
m = r.obj.type == p.type && r.act == p.act && eval(p.rule)`;

export async function casbinOf(subjects: readonly string[]): Promise<Enforcer> {
  const enforcer = await newEnforcer(newModelFromString(CASBIN_MODEL));
  await enforcer.addFunction("has", (list: number[], item: number) => list.includes(item));
  const owns = "r.obj.ownerId == r.sub.id";
  const rules = [
    ...OWNER_MAY.map((action) => [action, owns, "allow"]),
    ["read", "r.obj.status == 'published'", "allow"],
    ["read", "has(r.sub.teamIds, r.obj.teamId)", "allow"],
    ["approve", "r.obj.amount >= 100 && r.obj.amount < 1000", "allow"],
    ...["edit", "delete"].map((action) => [action, "r.obj.locked == true", "deny"]),
    ["approve", owns, "deny"],
  ];
  await enforcer.addPolicies(subjects.flatMap((subject) => rules.map((rule) => [subject, ...rule])));
  return enforcer;
}
