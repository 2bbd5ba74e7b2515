import { DefinitionError } from "@bylaw/core";
import { member } from "@bylaw/core/internal";
import type { Holder } from "@bylaw/holders";
import type { Rule } from "@bylaw/holders/internal";
import { anyone } from "../logic/anyone";
import { rootOf } from "../logic/places";
import type { Values, Variable } from "../logic/probe";
import type { Solution } from "../logic/search";
import { ACTION, type Question, rulesFor, TARGET } from "../logic/translate";
import type { Audience, Party } from "./audiences";
import type { Context } from "./context";
import { asJson, setPath, type Tree } from "./records";
import { placeIn } from "./scopes";
import { Sketch } from "./sketch";
import type { ChangeExample, Side } from "./types";

export interface Witness {
  readonly action: string;
  readonly subject: string;
  readonly example: ChangeExample;
  /** The rule that decides on each side, if any does. */
  readonly deciders: Readonly<Record<Side, Rule | undefined>>;
  /** Whether the engine answers the same for another action. */
  holdsFor(action: string): boolean;
}

interface Claim {
  readonly audience: Audience;
  readonly question: Question;
  readonly allowed: boolean;
}

/** The audience with just the policies that the solution has it hold. */
function narrowed(context: Context, audience: Audience, { choices }: Solution): Audience {
  if (!audience.any) return audience;
  const held = new Set(choices.flatMap(({ flag, holds }) => (flag.type === "held" && holds ? flag.policy : [])));
  const of = (side: Side) => audience[side].filter((policy) => held.has(context.nameOf(policy)));
  return { ...audience, before: of("before"), after: of("after") };
}

function variablesRead({ logic }: Context, { before, after }: Party, question: Question): Variable[] {
  const trials = logic.trialsOf({ ...question, fixed: new Map() }, anyone(logic));
  const formulas = [...before, ...after].flatMap((policy) =>
    trials.flatMap((trial) => rulesFor(policy, trial).map((rule) => logic.matches(rule, { ...trial, action: "" }))),
  );
  return logic.probesIn(formulas).flatMap((probe) => probe.variables);
}

/** The id and the attributes of a limit that has its own. */
function identityOf({ logic }: Context, holder: string, fixed: Values): Holder {
  const attributes: Tree = {};
  for (const key of logic.vocabulary.variables.values()) {
    const value = asJson(fixed.get(key.name.replace("*holder", holder)), key);
    if (key.name.startsWith("*holder.")) setPath(attributes, key.name.split(".").slice(1), value);
  }
  return { id: fixed.get(holder) as string | null, attributes };
}

/** What the engine says of an example on one side. */
function decide(
  context: Context,
  { audience, question }: Claim,
  asked: Omit<Witness, "deciders" | "holdsFor">,
  side: Side,
) {
  const { holder, record, changes, absent } = asked.example;
  const aggregates = audience[side].map((policy): Holder => {
    const within = member(holder.within ?? {}, context.nameOf(policy)) as Holder["within"];
    return within ? { within, policies: [policy] } : { policies: [policy] };
  });
  const identity = { id: absent.includes("*holder") ? undefined : holder.id, attributes: holder.attributes };
  let permissions = context.authority.for({ ...(audience.given?.[side] ?? { aggregates }), ...identity });
  for (const limit of audience.limits) {
    const own = limit.holder === "*holder" ? {} : identityOf(context, limit.holder, audience.fixed);
    permissions = permissions.limitedTo({ ...limit.given?.[side], ...own });
  }
  const options = changes ? { changes } : { field: question.field };
  const { ok, decidedBy } = permissions.explain(asked.action, asked.subject, record ?? undefined, options);
  const policies = [audience, ...audience.limits].flatMap((party) => party[side]);
  const policy = policies.find(({ name }) => name === decidedBy?.policy);
  const agrees = (action: string) => permissions.can(action, asked.subject, record ?? undefined, options) === ok;
  return { ok, agrees, rule: policy?.rules.find(({ index }) => index === decidedBy?.target) };
}

function attempt(context: Context, claim: Claim, solution: Solution, scope?: string): Witness | undefined {
  const { audience, question, allowed } = claim;
  const sketch = new Sketch(
    rootOf(question.subject),
    solution,
    variablesRead(context, audience, question),
    context.today,
  );
  const { values, attributes, absent, changes } = sketch;
  const policies = [...new Set([...audience.after, ...audience.before].map(({ name }) => name))];
  const within = scope === undefined ? undefined : placeIn(sketch, scope, policies);
  context.now = (values.get("*now") ?? context.today) as number;
  const id = values.has("*holder") ? ((values.get("*holder") ?? null) as string | null) : (audience.name ?? "1");
  const example: ChangeExample = JSON.parse(
    JSON.stringify({
      holder: { id, attributes, policies, within },
      record: question.subject.name === null ? null : sketch.records.get(rootOf(question.subject).id)?.tree,
      changes: question.changes ? changes : undefined,
      now: values.has("*now") ? new Date(context.now).toISOString() : null,
      absent: [...new Set(absent)],
    }),
  );
  const asked = {
    action: typeof question.action === "string" ? question.action : ((values.get(ACTION.name) ?? "other") as string),
    subject: question.subject.name ?? ((values.get(TARGET.name) ?? "other") as string),
    example,
  };
  try {
    const [before, after] = [decide(context, claim, asked, "before"), decide(context, claim, asked, "after")];
    if (before.ok === allowed || after.ok !== allowed) return undefined;
    const { now } = context;
    const holdsFor = (action: string) => {
      context.now = now;
      return before.agrees(action) && after.agrees(action);
    };
    return { ...asked, holdsFor, deciders: { before: before.rule, after: after.rule } };
  } catch (error) {
    // These policies together have a negative cycle, which is reported by itself.
    if (error instanceof DefinitionError && context.negates) return undefined;
    throw error;
  }
}

/** Builds the holder and the records of a solution, and gives them only if the engine then decides as foretold. */
export function confirm(context: Context, given: Claim, solution: Solution): Witness | undefined {
  const claim = { ...given, audience: narrowed(context, given.audience, solution) };
  const isScoped = solution.choices.some(({ flag, holds }) => holds && /^(outside|unplaced)$/.test(flag.type));
  for (const scope of [undefined, ...(isScoped ? context.logic.vocabulary.scopes : [])]) {
    const witness = attempt(context, claim, solution, scope);
    if (witness) return witness;
  }
  return undefined;
}
