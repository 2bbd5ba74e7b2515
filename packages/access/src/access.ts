import { DefinitionError } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import { kindTests } from "./agents";
import { checkName, checkOptions, describe } from "./checks";
import { type AnyRule, DEFINITION, type Definition, type StoredRule } from "./definition";
import { actionsOf, checkedTable, tableRule } from "./table";
import type { AccessPolicy, AccessRuleOptions, ClassOf } from "./types";

function checkedTest(rule: unknown, { kinds }: Definition, place: string): StoredRule["test"] {
  if (typeof rule === "function") return rule as AnyRule;
  if (!isPlainObject(rule)) throw new DefinitionError(`${place} must be a function, but is ${describe(rule)}.`);
  if (!kinds) throw new DefinitionError(`${place} goes by kind of agent, so .agents({ … }) must come before it.`);
  const listed = kinds.map(({ kind }) => kind);
  for (const [kind, test] of Object.entries(rule)) {
    if (!listed.includes(kind)) throw new DefinitionError(`${place}: unknown kind "${kind}".${hint(kind, listed)}`);
    if (typeof test !== "function") throw new DefinitionError(`${place} needs a function for the kind "${kind}".`);
  }
  return new Map(Object.entries(rule as Record<string, AnyRule>));
}

function reasonOf(options: AccessRuleOptions | undefined, place: string): string | undefined {
  checkOptions(options, ["reason", "denyWith"], place);
  const { denyWith, reason = denyWith } = options ?? {};
  if (denyWith !== undefined && reason !== denyWith) {
    throw new DefinitionError(`${place}: denyWith is the older name of reason. Give one.`);
  }
  if (reason !== undefined) checkName(reason, `${place}: ${denyWith === undefined ? "reason" : "denyWith"}`);
  return reason;
}

function withRules(definition: Definition, added: readonly StoredRule[]): Definition {
  const rules = new Map(definition.rules);
  for (const rule of added) rules.set(rule.action, [...(rules.get(rule.action) ?? []), rule]);
  return { ...definition, rules };
}

function policyOf(definition: Definition): object {
  const { subject, rules, aliases } = definition;
  return Object.freeze({
    [DEFINITION]: definition,
    subject,
    actions: Object.freeze([...rules.keys()]),

    agents(kinds: unknown) {
      if (definition.kinds) throw new DefinitionError(`${subject}: its agents are listed already.`);
      return policyOf({ ...definition, kinds: kindTests(kinds, subject) });
    },

    role(find: Definition["role"]) {
      if (typeof find !== "function") throw new DefinitionError(`${subject}: role takes (agent, record) => role.`);
      if (definition.role) throw new DefinitionError(`${subject}: it has a role already.`);
      return policyOf({ ...definition, role: find });
    },

    roles(source: unknown) {
      const table = checkedTable(source, () => subject);
      const added = actionsOf(table).map(
        (action) => ({ action, test: tableRule(table, action), discreet: true }) as const,
      );
      return policyOf(withRules({ ...definition, hasTable: true }, added));
    },

    rule(named: string | readonly string[], rule: unknown, options?: AccessRuleOptions) {
      const actions = Array.isArray(named) && named.length > 0 ? [...new Set(named)] : [named];
      for (const action of actions) checkName(action, `${subject}: an action's name`);
      const place = `${subject}: the rule for "${actions.join('", "')}"`;
      const test = checkedTest(rule, definition, place);
      const reason = reasonOf(options, place);
      const added = actions.map((action) => ({ action, test, reason }));
      return policyOf(withRules(definition, added));
    },

    alias(name: string, target: string) {
      checkName(name, `${subject}: an alias's name`);
      checkName(target, `${subject}: the target of the alias "${name}"`);
      if (rules.has(name)) {
        throw new DefinitionError(`${subject}: "${name}" is an action already. In alias, the new name comes first.`);
      }
      if (!rules.has(target)) {
        const problem = `the alias "${name}" is for "${target}", which has no rule yet`;
        throw new DefinitionError(`${subject}: ${problem}.${hint(target, rules.keys())}`);
      }
      return policyOf({
        ...definition,
        rules: new Map(rules).set(name, []),
        aliases: new Map(aliases).set(name, target),
      });
    },
  });
}

/**
 * Starts the policy of a subject. With `class`, an instance of that class or of a subclass finds the policy by itself.
 *
 * @example
 * ```ts
 * const notes = access<{ id: number }, { authorId: number }>("Note")
 *   .rule("edit", ({ agent, record }) => record.authorId === agent.id, { reason: "not_the_author" })
 *   .alias("update", "edit");
 * ```
 */
export function access<Agent = unknown, Resource extends object = object, Subject extends string = string>(
  subject: Subject,
  options?: { readonly class?: ClassOf<Resource> },
): AccessPolicy<Agent, Resource, never, unknown, unknown, Subject> {
  checkName(subject, "A subject's name");
  checkOptions(options, ["class"], subject);
  const prototype: unknown = options?.class?.prototype;
  // An undefined class, as an import cycle gives, would quietly send its instances to a parent's policy.
  if (options && "class" in options && (typeof prototype !== "object" || prototype === null)) {
    throw new DefinitionError(`${subject}: the option class must be a class, but is ${describe(options.class)}.`);
  }
  const definition = { subject, prototype: prototype as object | undefined, rules: new Map(), aliases: new Map() };
  return policyOf(definition) as AccessPolicy<Agent, Resource, never, unknown, unknown, Subject>;
}
