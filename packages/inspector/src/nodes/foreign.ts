import { Verdict } from "@bylaw/core";
import { issueToReason, isThenable, type StandardResult, type StandardSchema } from "@bylaw/core/internal";
import type { Node } from "../engine/node";
import { refusal } from "../engine/refusal";
import { StepNode } from "./pipe";

function outputOf(result: StandardResult<unknown>): unknown {
  if (!result.issues) return result.value;
  // An empty list of issues is a failure all the same.
  return refusal(result.issues[0] ? result.issues.map(issueToReason) : Verdict.fail().reasons);
}

/** Another library's Standard Schema, as a part of a shape. */
export const foreignNode = (schema: StandardSchema): Node =>
  new StepNode((value) => {
    const result = schema["~standard"].validate(value);
    return isThenable(result) ? result.then(outputOf) : outputOf(result);
  }, schema);
