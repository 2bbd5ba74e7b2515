import { isPlainObject } from "@bylaw/core/internal";
import type { Decider, Decision, Evaluation } from "./decider";
import { BadRequest, isAbsent, NOTHING, readAction, readEntity, readObject, readOptional, readType } from "./read";
import type { Properties } from "./types";

const MAX_EVALUATIONS = 1000;
const READERS = { subject: readEntity, action: readAction, resource: readEntity, context: readOptional };

/** The decision that ends a batch under each semantic. */
const STOPS_AT = new Map<unknown, boolean | undefined>([
  ["execute_all", undefined],
  ["deny_on_first_deny", false],
  ["permit_on_first_permit", true],
]);

/** The parts that are there. Each replaces a default as a whole. */
function readParts(source: Properties, prefix: string): Partial<Evaluation> {
  const present = Object.entries(READERS).filter(([name]) => !isAbsent(source[name]));
  return Object.fromEntries(present.map(([name, read]) => [name, read(source[name], prefix + name)]));
}

function complete(parts: Partial<Evaluation>, prefix: string): Evaluation {
  const missing = (["subject", "action", "resource"] as const).find((name) => parts[name] === undefined);
  if (missing) throw new BadRequest(`${prefix}${missing} is required.`);
  return { context: NOTHING, ...parts } as Evaluation;
}

export const evaluation = (body: Properties, decider: Decider): Promise<Decision> =>
  decider.decide(complete(readParts(body, ""), ""));

/** Reads a batch's defaults, and gives the reader of its evaluations. A default without an id only lends its type. */
function itemReader(body: Properties): (item: Properties, place: string) => Evaluation {
  const lenders = ["subject", "resource"].filter((name) => isPlainObject(body[name]) && isAbsent(body[name].id));
  const types = lenders.map((name) => [name, readType(body[name], name)] as const);
  const defaults = readParts({ ...body, ...Object.fromEntries(lenders.map((name) => [name, null])) }, "");
  return (item, place) => {
    const own = { ...item };
    for (const [name, type] of types) if (isPlainObject(own[name])) own[name] = { type, ...own[name] };
    return complete({ ...defaults, ...readParts(own, `${place}.`) }, `${place}.`);
  };
}

function failed(error: unknown, decider: Decider): Decision {
  if (!(error instanceof BadRequest)) decider.report(error);
  const [status, message] = error instanceof BadRequest ? [400, error.message] : [500, "Internal error."];
  return { decision: false, context: { error: { status, message } } };
}

export async function evaluations(body: Properties, decider: Decider): Promise<object> {
  const semantic = readOptional(body.options, "options").evaluations_semantic ?? "execute_all";
  if (!STOPS_AT.has(semantic)) {
    throw new BadRequest(`options.evaluations_semantic must be one of ${[...STOPS_AT.keys()].join(", ")}.`);
  }
  const list = body.evaluations ?? [];
  if (!Array.isArray(list)) throw new BadRequest("evaluations must be an array.");
  if (list.length === 0) return evaluation(body, decider);
  const { maxEvaluations = MAX_EVALUATIONS } = decider.options;
  if (list.length > maxEvaluations) throw new BadRequest(`A batch holds at most ${maxEvaluations} evaluations.`);

  const read = itemReader(body);
  const items = list.map((item, index) => readObject(item, `evaluations[${index}]`));
  const decisions: Decision[] = [];
  for (const [index, item] of items.entries()) {
    try {
      decisions.push(await decider.decide(read(item, `evaluations[${index}]`)));
    } catch (error) {
      decisions.push(failed(error, decider));
    }
    if (decisions.at(-1)?.decision === STOPS_AT.get(semantic)) break;
  }
  return { evaluations: decisions };
}
