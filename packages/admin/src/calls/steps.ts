import { isPlainObject } from "@bylaw/core/internal";
import type { PolicyDocument } from "@bylaw/holders";
import { array, beAtLeast, dictionary, haveAtMost, integer, object, oneOf, union, value } from "@bylaw/inspector";
import type { StoreOperations } from "@bylaw/store";
import { Refusal } from "../http/refusal";
import type { Step, Who } from "../wire";
import { name, text } from "./call";

export const MOST_STEPS = 1000;

const count = integer().should(beAtLeast(0));

export const holder = union(object({ user: name }).strict(), object({ group: name }).strict()).transform(
  (one): Who => one,
);

export const document = value()
  .satisfies(isPlainObject)
  .transform((given) => given as PolicyDocument);

const step = union(
  object({ type: oneOf("save"), document, revision: count }),
  object({ type: oneOf("delete"), policy: name, revision: count }),
  object({ type: oneOf("undo"), version: count }),
  object({
    type: oneOf("link", "unlink"),
    holder,
    group: name.optional(),
    policy: name.optional(),
    within: dictionary(union(name, array(name))).optional(),
    until: text.nullable().optional(),
  }).strict(),
);

export const steps = array(step)
  .should(haveAtMost(MOST_STEPS))
  .transform((all): readonly Step[] => all);

function take(rules: StoreOperations, step: Step, by: string): Promise<unknown> {
  if (step.type === "save") return rules.savePolicy(step.document, { expectedRevision: step.revision, by });
  if (step.type === "delete") return rules.deletePolicy(step.policy, { expectedRevision: step.revision, by });
  if (step.type === "undo") return rules.undo(step.version, { by });

  const { holder, group, policy, within, until } = step;
  if ((group === undefined) === (policy === undefined)) throw new Refusal(400, "error.bad_request");
  const to = (group ?? policy) as string;
  if (step.type === "link") {
    return rules[group ? "join" : "attach"](holder, to, { ...(within && { within }), until: until ?? null, by });
  }
  return rules[group ? "leave" : "detach"](holder, to, { ...(within ? { within } : { unscoped: true }), by });
}

export async function takeSteps(rules: StoreOperations, all: readonly Step[], by: string): Promise<void> {
  for (const step of all) await take(rules, step, by);
}

/** The document that can stand in for a change of one policy, so that seeing its effect needs no lock. */
export function draftOf([step, ...more]: readonly Step[]): PolicyDocument | undefined {
  return more.length === 0 && step?.type === "save" ? step.document : undefined;
}
