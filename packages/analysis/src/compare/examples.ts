import type { Authority } from "@bylaw/holders";
import type { Policy, Rule } from "@bylaw/holders/internal";
import { freshValue } from "../logic/candidates";
import { isList, type Value, type Values, type Variable } from "../logic/probe";
import { ACTION, type Question, rulesFor, TARGET, type Translator } from "../logic/translate";
import type { Audience } from "./audiences";
import { asJson, setPath, type Tree, withComputed } from "./records";
import type { ChangeExample, Side } from "./types";

/** An authority whose clock can be set. */
export interface Engine {
  readonly authority: Authority;
  readonly clock: { now: number };
  readonly today: number;
}

export interface Witness {
  readonly action: string;
  readonly subject: string;
  readonly example: ChangeExample;
  /** The rule that decides on each side, if any does. */
  readonly deciders: Readonly<Record<Side, Rule | undefined>>;
}

/** Values for what the solution leaves open, since a reader would take a gap for the cause of the change. */
function completed(solution: Values, variables: readonly Variable[], today: number): Map<string, Value> {
  const values = new Map(solution);
  for (const variable of variables.filter(({ name }) => !values.has(name))) {
    const simple = isList(variable)
      ? []
      : ({ boolean: false, number: 0, date: today } as Record<string, Value>)[variable.kind];
    values.set(variable.name, simple ?? freshValue(variable, new Set([...values.values()].flat())));
  }
  return values;
}

/** Builds the holder and the record of a solution, and gives them only if the engine then decides as foretold. */
export function confirm(
  { authority, clock, today }: Engine,
  logic: Translator,
  { audience, question, allowed }: { audience: Audience; question: Question; allowed: boolean },
  solution: Values,
): Witness | undefined {
  const rules = [...audience.before, ...audience.after].flatMap((policy) => rulesFor(policy, question));
  const probes = logic.probesIn(rules.map(({ requires }) => logic.condition(requires, new Map())));
  const compared = probes.flatMap((probe) => probe.variables);
  const variables = [...new Map(compared.map((variable) => [variable.name, variable])).values()];
  const values = completed(solution, variables, today);

  const attributes: Tree = {};
  let record: Tree = {};
  for (const variable of variables) {
    const { name, source } = variable;
    const value = asJson(values.get(name), variable);
    if (name.startsWith("*holder.") && value !== undefined) setPath(attributes, name.split(".").slice(1), value);
    else if (source === "record" && !name.startsWith("*") && value !== undefined)
      setPath(record, name.split("."), value);
  }
  const subject = question.subject.name ?? ((values.get(TARGET.name) ?? "other") as string);
  const computed = authority.declaration.subjects?.[subject]?.conditions ?? {};
  for (const variable of variables.filter(({ name, source }) => source === "record" && name.startsWith("*"))) {
    const get = computed[variable.name.slice(1)]?.get as (record: never) => unknown;
    record = withComputed(record, get, variable, values.get(variable.name), new Set(solution.keys()));
  }
  clock.now = (values.get("*now") ?? today) as number;
  const names = new Set([...audience.after, ...audience.before].map(({ name }) => name));
  const id = values.has("*holder") ? ((values.get("*holder") ?? null) as string | null) : (audience.name ?? "1");
  const example: ChangeExample = JSON.parse(
    JSON.stringify({
      holder: { id, attributes, policies: [...names] },
      record: question.subject.name === null ? null : record,
      now: values.has("*now") ? new Date(clock.now).toISOString() : null,
      absent: variables.map(({ name }) => name).filter((name) => values.get(name) === undefined),
    }),
  );

  const action =
    typeof question.action === "string" ? question.action : ((values.get(ACTION.name) ?? "other") as string);
  const decide = (policies: readonly Policy[]) => {
    const permissions = authority.for({ id: example.holder.id, attributes: example.holder.attributes, policies });
    const { ok, decidedBy } = permissions.explain(action, subject, example.record ?? undefined, {
      field: question.field,
    });
    const policy = policies.find(({ name }) => name === decidedBy?.policy);
    return { ok, rule: policy?.rules.find(({ index }) => index === decidedBy?.target) };
  };
  const [before, after] = [decide(audience.before), decide(audience.after)];
  if (before.ok === allowed || after.ok !== allowed) return undefined;
  return { action, subject, example, deciders: { before: before.rule, after: after.rule } };
}
