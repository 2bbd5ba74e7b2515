import { DefinitionError } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import type { Policy } from "@bylaw/holders/internal";
import { countOf, idsOption, LONGEST_TIMER_MS, optionsOf } from "../input";
import type { TenantLimits, TenantOptions, TenantTerms } from "../options";

type Vocabulary = Policy["vocabulary"];
export type Subject = NonNullable<Policy["subject"]>;

const HOLDER = "*holder";

const LIMITS: TenantLimits = {
  policies: 200,
  documentBytes: 2 ** 16,
  bytes: 2 ** 18,
  conditions: 2000,
  links: 50_000,
  groupLinks: 2000,
  userLinks: 200,
  withinBytes: 1024,
  changesPerMinute: 10_000,
  bytesPerMinute: 2 ** 22,
  transactionMs: 5000,
};

/** The option `tenants`, checked. */
export interface Tenancy {
  readonly scope: string;
  readonly roles: ReadonlySet<string>;
  /** Those that have the scope. */
  readonly subjects: ReadonlyMap<string, Subject>;
  readonly grantable: ReadonlyMap<string, readonly string[]>;
  readonly readable: ReadonlyMap<string, readonly string[]>;
  readonly limits: TenantLimits;
  readonly terms: TenantTerms;
}

function listsAt(option: string, given: unknown, known: readonly string[]): [string, string[]][] {
  if (given === undefined) return [];
  if (!isPlainObject(given)) throw new DefinitionError(`tenants.${option} must map subjects to lists of names.`);
  return Object.entries(given).map(([name, list]) => {
    const place = `tenants.${option}.${name}`;
    if (!known.includes(name)) throw new DefinitionError(`${place} is no subject with the scope.${hint(name, known)}`);
    if (Array.isArray(list) && [...list].every((item) => typeof item === "string")) return [name, [...new Set(list)]];
    throw new DefinitionError(`${place} must be a list of names.`);
  });
}

function checkAction({ name, actions, aliases, open }: Subject, action: string): void {
  if (actions.has(action) || (open && action.trim() !== "" && !action.includes("*") && !aliases.has(action))) return;
  const advice = action.includes("*") || aliases.has(action) ? " List each action." : hint(action, actions.keys());
  throw new DefinitionError(`tenants.grantable.${name} has "${action}", which is no action.${advice}`);
}

function checkPath({ subjects }: Vocabulary, start: Subject, path: string): void {
  for (let [subject, rest] = [start, path]; !subject.fields.has(rest); ) {
    const [step = ""] = rest.split(".");
    const relation = step === rest ? undefined : subject.relations.get(step);
    if (relation === undefined) {
      const advice = subject.relations.has(rest)
        ? ` Name one of its own, as in "${path}.id".`
        : hint(rest, subject.fields);
      throw new DefinitionError(`tenants.readable.${start.name} has "${path}", which is no attribute.${advice}`);
    }
    [subject, rest] = [subjects.get(relation.to) as Subject, rest.slice(step.length + 1)];
  }
}

function readableOf(vocabulary: Vocabulary, subjects: Tenancy["subjects"], given: unknown): Tenancy["readable"] {
  // A dotted path may lead out of the record, whether or not a relation is declared for it.
  const plain = ({ fields, keys }: Subject) => [...fields].filter((name) => keys.has(name) && !name.includes("."));
  const readable = new Map([[HOLDER, []], ...Array.from(subjects, ([name, one]) => [name, plain(one)])] as [
    string,
    string[],
  ][]);
  for (const [name, paths] of listsAt("readable", given, [...readable.keys()])) {
    for (const path of paths) {
      if (name !== HOLDER) checkPath(vocabulary, subjects.get(name) as Subject, path);
      else if (!vocabulary.variables.has(`${HOLDER}.${path}`)) {
        throw new DefinitionError(`tenants.readable["${HOLDER}"] has "${path}", which is no attribute of the holder.`);
      }
    }
    readable.set(name, paths);
  }
  return readable;
}

function limitsOf(given: TenantOptions["limits"]): TenantLimits {
  const limits = { ...LIMITS };
  for (const [name, value] of Object.entries(optionsOf("tenants.limits", given, Object.keys(LIMITS)))) {
    if (value !== undefined)
      limits[name as keyof TenantLimits] = countOf(`tenants.limits.${name}`, value, 0, LONGEST_TIMER_MS);
  }
  return Object.freeze(limits);
}

const frozen = (lists: ReadonlyMap<string, readonly string[]>) =>
  Object.freeze(Object.fromEntries(Array.from(lists, ([name, list]) => [name, Object.freeze([...list])])));

export function readTenancy(vocabulary: Vocabulary, given: TenantOptions): Tenancy {
  const options = optionsOf("tenants", given, ["scope", "roles", "grantable", "readable", "limits"]);
  const { scope } = options;
  if (typeof scope !== "string" || !vocabulary.scopes.has(scope)) {
    throw new DefinitionError(`tenants.scope must be a scope of a subject.${hint(String(scope), vocabulary.scopes)}`);
  }
  const subjects = new Map([...vocabulary.subjects].filter(([, { scopes }]) => scopes.has(scope)));
  const grantable = new Map(listsAt("grantable", options.grantable, [...subjects.keys()]));
  for (const [name, actions] of grantable)
    for (const action of actions) checkAction(subjects.get(name) as Subject, action);

  const roles = Object.freeze(idsOption("tenants.roles", options.roles));
  const readable = readableOf(vocabulary, subjects, options.readable);
  const limits = limitsOf(options.limits);
  const terms = Object.freeze({ scope, roles, grantable: frozen(grantable), readable: frozen(readable), limits });
  return { scope, roles: new Set(roles), subjects, grantable, readable, limits, terms };
}
