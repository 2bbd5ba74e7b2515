import { reason, Verdict } from "@bylaw/core";
import { checkRule, demandKnown } from "./checks";
import { demand } from "./constraints/constraint";
import { type Refusal, refusal } from "./engine/refusal";
import { shapeMessages } from "./messages";
import { RequiredNode } from "./nodes/required";
import { nodeOf, Shape } from "./shape";
import type { Infer, InferInput, SatisfiesOptions, Schema } from "./types";

const asOptions = <Options>(report: string | Options) => (typeof report === "string" ? { message: report } : report);

/**
 * The same shape, which says in your words that its value is missing. Give an English sentence, or a `key` too, which
 * can be translated. In a form, an empty input, an unticked checkbox and an empty list are missing.
 *
 * @example
 * ```ts
 * object({ name: required(string(), { key: "signup.no_name", message: "tell us what to call you" }) });
 * ```
 */
export function required<S extends Schema>(
  shape: S,
  report: string | Omit<SatisfiesOptions, "path"> = {},
): Shape<Exclude<Infer<S>, undefined>, Exclude<InferInput<S>, undefined>> {
  const options = asOptions(report);
  demandKnown(Object.keys(options), ["key", "params", "message"], "required option");
  const {
    key = "inspector.required",
    params,
    message = shapeMessages["inspector.required"],
  }: SatisfiesOptions = options;
  const inner = nodeOf(shape, "What is required");
  return new Shape(new RequiredNode(inner, { key, params: Object.freeze({ ...params }), message }));
}

/**
 * What a transform returns to fail. Give an English sentence, the options of `satisfies`, or a failed verdict.
 *
 * @example
 * ```ts
 * const colours = new Map([["red", 0xff0000]]);
 * const colour = string().transform((name) => colours.get(name) ?? refuse("%{attribute} is not a colour"));
 * ```
 */
export function refuse(report: string | SatisfiesOptions | Verdict = {}): Refusal {
  if (report instanceof Verdict) {
    demand(!report.ok, "refuse takes a verdict that failed. To pass, return the output.");
    return refusal(report.reasons);
  }
  const options = asOptions(report);
  demandKnown(Object.keys(options), ["key", "params", "message", "path"], "refuse option");
  const { key, params, message, path } = checkRule(refuse, options);
  return refusal([reason(key, params, { message, path })]);
}
