import type { CompiledPolicy, Holder, PolicyConditions } from "@bylaw/holders";
import { type Condition, getterOf, type Policy, QUIET } from "@bylaw/holders/internal";
import { askingDocuments, askingPolicies } from "../reading/asking";
import { tenantIds } from "../reading/finding";
import { APPLICATION, answerTo, listOf, type ReadOnlyRealm } from "../realm";
import type { Question } from "./question";

/** The ways by which a condition comes to a `can`, as conditions that hold when any such `can` does. */
function waysIn(condition: Condition): PolicyConditions[] {
  switch (condition.type) {
    case "all":
    case "any":
      return condition.of.flatMap(waysIn);
    case "some":
    case "every":
      return waysIn(condition.where).map((way) => ({ some: { [condition.relation.name]: way } }));
    case "can":
      return [{ can: condition.action }];
    case "compare":
    case "within":
    case "unknown":
      return [];
  }
}

/** A document that passes on every grant that a policy could pass on, whatever its other conditions. */
const passingOn = ({ context, rules }: Policy) => ({
  name: "passes on",
  context,
  targets: rules.flatMap(({ actions, requires, after }) =>
    [requires, ...(after ? [after] : [])].flatMap(waysIn).map((conditions) => ({ actions, conditions })),
  ),
});

function read(record: object | undefined, name: string): unknown {
  try {
    return record && getterOf(name)(record);
  } catch {
    return undefined;
  }
}

/** The record, and with changes a copy as it would be. Undefined where that cannot be told. */
function statesOf({ subject, record, changes }: Question): (object | undefined)[] | undefined {
  const changed = Object.entries(changes ?? {}).filter(([, value]) => value !== undefined);
  if (changed.length === 0) return [record];
  if (changed.some(([name]) => name.includes("."))) return undefined;
  const names = [...subject.fields, ...subject.relations.keys()].map((name) => name.split(".")[0] as string);
  return [record, Object.fromEntries([...names.map((name) => [name, read(record, name)]), ...changed])];
}

/** Whether a source can settle every scope: it has the keys from which to start. */
function isSettled({ subject, source }: Question, scope: string, record: object | undefined): boolean {
  const own = subject.scopes.get(scope);
  const keys = [...subject.relations.values()].flatMap(({ on }) => (on.length > 0 ? on.map(({ mine }) => mine) : "id"));
  const isPlain = (value: unknown) => value === null || ["string", "number", "bigint"].includes(typeof value);
  return (
    source !== undefined && [...keys, ...(own && !own.via ? [own.name] : [])].every((key) => isPlain(read(record, key)))
  );
}

/**
 * The tenants whose rules may bear on a question: that of the record, and those of the records from which it inherits.
 * They are found by halving, with a holder who may do anything in some tenants and inherits in every way. Undefined
 * is all of them: under a negative `can`, a scope that is not known brings in every tenant's grants.
 */
export async function tenantsInvolved(
  realm: ReadOnlyRealm,
  question: Question,
): Promise<readonly string[] | undefined> {
  const { authority, tenancy, vocabulary } = realm.tools;
  if (realm.tenant !== APPLICATION) return [realm.tenant];
  if (tenancy === undefined || question.subject === vocabulary.strings) return [];

  const asking = askingPolicies(realm.tools, await askingDocuments(realm));
  const states = statesOf(question);
  const isUnsure = (record: object | undefined) => !isSettled(question, tenancy.scope, record);
  if (!states || (asking.some(({ negates }) => negates) && states.some(isUnsure))) return undefined;

  const compile = (document: object) => authority.compile(document as never);
  const distinct = new Map(asking.map(passingOn).map((document) => [JSON.stringify(document), document]));
  const policies: CompiledPolicy[] = Array.from(distinct.values(), compile);
  const anything = compile({ name: "anything", context: "*", targets: [{ actions: ["*"] }] });

  async function among(ids: readonly string[]): Promise<readonly string[]> {
    const aggregates = [{ within: { [tenancy?.scope as string]: ids }, policies: [anything] }];
    const own = authority.for({ policies, aggregates, [QUIET]: true } as Holder);
    const permissions = question.source ? own.using(question.source) : own;
    const answers = await Promise.all(
      (states ?? []).map((one) => permissions.canAsync(question.action, question.name, one)),
    );
    if (!answers.includes(true)) return [];
    const half = ids.length >> 1;
    return half === 0 ? ids : [...(await among(ids.slice(0, half))), ...(await among(ids.slice(half)))];
  }
  return among(await answerTo<string[]>(realm, (sql) => listOf(tenantIds(sql).join(" union "))));
}
