import { type BoundPermissions, DefinitionError, DeniedError, type Permissions } from "@bylaw/core";
import { bindAction, byNearestClass, fieldAsked, hint } from "@bylaw/core/internal";
import { decide } from "./deciding/decide";
import type { SubjectPolicies } from "./deciding/plans";
import type { Holdings } from "./holdings";
import { type Asked, Decision, reasonsForDenial } from "./readers/explain";
import { type Filter, filterFor } from "./readers/filter";
import { satisfiable } from "./readers/satisfiable";
import type { Scope } from "./vocabulary/keys";
import type { Vocabulary } from "./vocabulary/vocabulary";

type About = string | object;

interface Inquiry extends Omit<Asked, "action"> {
  readonly policies: SubjectPolicies;
}

/** The answers for one holder. `HolderPermissions` gives these methods their types. */
export class Answers {
  readonly #vocabulary: Vocabulary;
  readonly #holdings: Holdings;
  readonly #scope: Scope;

  constructor(vocabulary: Vocabulary, holdings: Holdings, holder: Scope["holder"]) {
    this.#vocabulary = vocabulary;
    this.#holdings = holdings;
    this.#scope = { holder, targetName: undefined, now: undefined, sets: [], integers: [] };
  }

  #policiesFor(name: string, record: unknown): SubjectPolicies {
    const { subjects, strings, permissions } = this.#vocabulary;
    const subject = subjects.get(name);
    if (subject !== undefined) return this.#holdings.for(subject);
    if (record !== undefined) throw new DefinitionError(`"${name}" is not a subject.${hint(name, subjects.keys())}`);
    if (permissions?.has(name) === false) {
      const known = [...subjects.keys(), ...permissions];
      throw new DefinitionError(`"${name}" is neither a subject nor a permission.${hint(name, known)}`);
    }
    return this.#holdings.for(strings);
  }

  /** Reads any form of a question, and refuses one that it does not fully understand. */
  #inquiry(about: About, given: unknown, options: unknown): Inquiry {
    if (typeof about !== "string") {
      const subject = typeof about === "object" && about && byNearestClass(this.#vocabulary.classes, about);
      if (!subject) throw new DefinitionError("Give a subject's name, or an instance of a subject's class.");
      if (given !== undefined && given !== null) fieldAsked(given);
      return this.#inquiry(subject.name as string, about, options ?? given);
    }
    const record = given ?? undefined;
    if (record !== undefined && typeof record !== "object") {
      throw new DefinitionError(`The record of a question about ${about} must be an object, not a ${typeof record}.`);
    }
    const policies = this.#policiesFor(about, record);
    const { fields } = policies.subject;
    const field = fieldAsked(options);
    if (field !== undefined && !fields.has(field)) {
      throw new DefinitionError(`"${field}" is not an attribute of ${about}.${hint(field, fields)}`);
    }
    const scope = this.#scope;
    scope.now = undefined;
    scope.targetName = about;
    return { subject: about, policies, record, field, scope };
  }

  can(action: string, about: About, given?: unknown, options?: unknown): boolean {
    const known = typeof about === "string" ? this.#holdings.named(about) : undefined;
    if (known !== undefined && options === undefined && typeof given === "object" && given !== null) {
      // The usual question needs no further checks.
      this.#scope.now = undefined;
      return decide(known.stepsFor(action), given, undefined, this.#scope)?.allow === true;
    }
    const { policies, record, field, scope } = this.#inquiry(about, given, options);
    return decide(policies.stepsFor(action), record, field, scope)?.allow === true;
  }

  cannot(action: string, about: About, given?: unknown, options?: unknown): boolean {
    return !this.can(action, about, given, options);
  }

  explain(action: string, about: About, given?: unknown, options?: unknown): Decision {
    const inquiry = this.#inquiry(about, given, options);
    const { policies, record, field, scope } = inquiry;
    const rule = decide(policies.stepsFor(action), record, field, scope)?.rule;
    return new Decision(
      rule?.allow ? [] : reasonsForDenial(policies.planFor(action), rule, { ...inquiry, action }),
      rule ? { holder: this.#holdings.holderOf(rule.policy), policy: rule.policy.name, target: rule.index } : null,
    );
  }

  authorize(action: string, about: About, given?: unknown, options?: unknown): unknown {
    const inquiry = this.#inquiry(about, given, options);
    const { policies, record, field, scope } = inquiry;
    const rule = decide(policies.stepsFor(action), record, field, scope)?.rule;
    if (!rule?.allow) throw new DeniedError(reasonsForDenial(policies.planFor(action), rule, { ...inquiry, action }));
    return typeof about === "string" ? given : about;
  }

  async canAsync(action: string, about: About, given?: unknown, options?: unknown): Promise<boolean> {
    return this.can(action, about, given, options);
  }

  async explainAsync(action: string, about: About, given?: unknown, options?: unknown): Promise<Decision> {
    return this.explain(action, about, given, options);
  }

  async authorizeAsync(action: string, about: About, given?: unknown, options?: unknown): Promise<unknown> {
    return this.authorize(action, about, given, options);
  }

  capabilities(about: About, given?: unknown): Record<string, boolean> {
    const { policies, record, scope } = this.#inquiry(about, given, undefined);
    const allows = (action: string) => decide(policies.stepsFor(action), record, undefined, scope)?.allow === true;
    return Object.fromEntries(Array.from(policies.actions(), (action) => [action, allows(action)]));
  }

  permittedFields(action: string, about: About, given?: unknown): string[] {
    const { policies, record, scope } = this.#inquiry(about, given, undefined);
    const steps = policies.stepsFor(action);
    return [...policies.subject.fields].filter((field) => decide(steps, record, field, scope)?.allow);
  }

  filter(action: string, subject: string, options?: unknown): Filter {
    // As if with a record: a misspelt subject must not pass for a string permission.
    return this.#filter(action, subject, {}, options);
  }

  canSome(action: string, subject: string, options?: unknown): boolean {
    return satisfiable(this.#filter(action, subject, undefined, options));
  }

  #filter(action: string, subject: string, record: object | undefined, options: unknown): Filter {
    const { policies, field, scope } = this.#inquiry(subject, record, options);
    return filterFor(policies.planFor(action), field, scope);
  }

  at(action: string): BoundPermissions {
    return bindAction(this as Permissions, action);
  }
}
