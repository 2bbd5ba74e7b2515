import { aligned, decimalText, isMultiple } from "../decimal-text";
import type { Node } from "../engine/node";
import type { Rule } from "../engine/rule";
import { ReadingNode } from "./read";

const EXACTLY: Readonly<Record<string, (value: string, operand: string) => boolean>> = {
  be_greater_than: (value, limit) => difference(value, limit) > 0n,
  be_less_than: (value, limit) => difference(value, limit) < 0n,
  be_at_least: (value, limit) => difference(value, limit) >= 0n,
  be_at_most: (value, limit) => difference(value, limit) <= 0n,
  be_multiple_of: isMultiple,
};

function difference(value: string, limit: string): bigint {
  const [a, b] = aligned(value, limit);
  return a - b;
}

/** A built-in constraint on numbers, made to judge decimal text without rounding it. */
function exact(rule: Rule): Rule {
  const holds = rule.custom ? undefined : EXACTLY[rule.name];
  if (!holds) return rule;
  const operand = decimalText(rule.params?.limit ?? rule.params?.step) as string;
  return { ...rule, suits: undefined, test: (value) => typeof value === "string" && holds(value, operand) };
}

/** Reads a number into its exact text, which the node inside judges. */
export class DecimalNode extends ReadingNode {
  readonly kind = "decimal";

  override constrain(rules: readonly Rule[]): Node {
    return super.constrain(rules.map(exact));
  }
}
