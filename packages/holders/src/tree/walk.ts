import { type Can, type Condition, isVariable, type Key, termsOf } from "./tree";

/** The conditions right below one. */
export function partsOf(condition: Condition): readonly Condition[] {
  switch (condition.type) {
    case "all":
    case "any":
      return condition.of;
    case "some":
    case "every":
      return [condition.where];
    case "compare":
    case "can":
    case "within":
    case "unknown":
      return [];
  }
}

/** The keys that a condition reads itself. */
export function keysOf(condition: Condition): readonly Key[] {
  switch (condition.type) {
    case "compare":
      return [condition.key, ...termsOf(condition.operand).filter(isVariable)];
    case "within":
      return condition.key ? [condition.key] : [];
    case "all":
    case "any":
    case "some":
    case "every":
    case "can":
    case "unknown":
      return [];
  }
}

/** A condition and all below it. */
export function nodesIn(condition: Condition, found: Condition[] = []): Condition[] {
  found.push(condition);
  for (const part of partsOf(condition)) nodesIn(part, found);
  return found;
}

export function cansIn(condition: Condition, found: Can[] = []): Can[] {
  if (condition.type === "can") found.push(condition);
  else if (condition.type !== "compare") for (const part of partsOf(condition)) cansIn(part, found);
  return found;
}

/** Whether a condition itself reads another record than the one at hand. */
export function leavesRecord(condition: Condition): boolean {
  if (condition.type === "compare" && isVariable(condition.operand) && condition.operand.via) return true;
  return "relation" in condition || ("key" in condition && condition.key?.via !== undefined);
}

/** By De Morgan's laws, a negated `all` is an `any` of negated parts, and the other way round. */
export function combine(written: "all" | "any", negated: boolean, parts: readonly Condition[]): Condition {
  const type = (written === "all") === negated ? "any" : "all";
  const of = parts.flatMap((part) => (part.type === type ? part.of : part));
  return of.length === 1 ? (of[0] as Condition) : { type, of };
}
