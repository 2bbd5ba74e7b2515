import type { DecisionEvent } from "../declaration";
import type { Side } from "../holding/side";
import { decidedBy, isAllowed } from "./decision";
import type { Ruling } from "./hearing";
import type { Inquiry } from "./inquiry";

/** Under this key, a holder says that its questions are no one's own, such as those of `whoCan`, and not reported. */
export const QUIET: unique symbol = Symbol.for("bylaw.holders.quiet");

const complain = (error: unknown) => console.error("onDecision failed:", error);

/** Tells `onDecision`. Nothing that it does reaches the answer. */
export function report(sides: readonly Side[], inquiry: Inquiry, action: string, rulings: readonly Ruling[]): void {
  const [{ id, vocabulary }, ...limits] = sides as [Side, ...Side[]];
  const { name, field, change, record } = inquiry;
  const event: DecisionEvent = {
    holder: id,
    ...(limits.length > 0 && { limitedTo: limits.map((limit) => limit.id) }),
    action,
    subject: name,
    ...(field !== undefined && { field }),
    ...(change && { changes: [...change.fields, ...change.refused] }),
    allowed: isAllowed(rulings),
    decidedBy: rulings[0] ? decidedBy(rulings[0]) : null,
    ...(vocabulary.audit?.withRecord && { record }),
  };
  try {
    const result = vocabulary.audit?.report(event);
    if (result instanceof Promise) result.catch(complain);
  } catch (error) {
    complain(error);
  }
}
