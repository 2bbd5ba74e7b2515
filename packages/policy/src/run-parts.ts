import { Verdict } from "@bylaw/core";
import type { Steps } from "@bylaw/core/internal";
import { overlaid } from "./attributes";
import type { Run } from "./evaluate";
import type { Part } from "./parts";

/**
 * Parts run in the order that lets each wait for what it needs: validations of the subject's own attributes, each
 * derived attribute with its validations, and then rules. They report in the order in which they were written.
 *
 * The policy's failure is a clear no when that of one part is. A validation that kept something else from running
 * was only its precondition, and says nothing about what the policy would have answered.
 */
export function partsRunner(parts: readonly Part[]): (subject: unknown, run: Run) => Steps<Verdict> {
  const derivations = parts.filter((part) => part.kind === "derived");
  const validations = parts.filter((part) => part.kind === "validation");
  // A condition may read whatever was derived before it was written, and would otherwise find it missing and skip.
  const awaited = (part: (typeof validations)[number]) =>
    derivations.findLast(
      (one) => one.name === part.attribute || (part.isConditional && parts.indexOf(one) < parts.indexOf(part)),
    );
  const schedule = [
    ...validations.filter((part) => awaited(part) === undefined),
    ...derivations.flatMap((one) => [one, ...validations.filter((part) => awaited(part) === one)]),
    ...parts.filter((part) => part.kind === "rule"),
  ];

  return function* (subject, run) {
    const values = new Map<string, unknown>();
    const attributes = derivations.length === 0 ? subject : overlaid(subject, values);
    const failures = new Map<Part, Verdict>();
    const invalid = new Set<string>();
    const underived = new Set<string>();
    const isUnfit = (name: string) => invalid.has(name) || underived.has(name);
    const doubtsBefore = run.doubts;
    const clearFailures: Part[] = [];
    const inDoubt = new Set<string>();
    const heldBack = (needs: Iterable<string> = invalid) => {
      for (const name of needs) inDoubt.add(name);
    };

    for (const part of schedule) {
      if (part.kind === "derived") {
        // An earlier derived value that is merely invalid can still be computed with, so both get to report.
        const waits = part.needs?.some(isUnfit) ?? [...invalid, ...underived].some((name) => !values.has(name));
        if (waits) {
          underived.add(part.name);
          heldBack(part.needs);
        } else values.set(part.name, yield { result: part.compute(attributes), what: part.what });
        continue;
      }
      if (!part.applies(run.contexts) || (part.kind === "validation" && underived.has(part.attribute))) continue;
      if (part.kind === "validation" && part.isConditional && underived.size > 0) continue;
      if (part.kind === "rule" && (part.needs?.some(isUnfit) ?? invalid.size > 0)) {
        heldBack(part.needs);
        continue;
      }
      const doubts = run.doubts;
      const verdict = yield* part.evaluate(attributes, run);
      if (verdict.ok) continue;
      failures.set(part, verdict);
      if (part.kind === "validation") invalid.add(part.attribute);
      if (run.doubts === doubts) clearFailures.push(part);
      else if (part.kind === "validation") inDoubt.add(part.attribute);
    }

    run.doubts = doubtsBefore;
    if (failures.size === 0) return Verdict.pass();
    if (clearFailures.every((part) => part.kind === "validation" && inDoubt.has(part.attribute))) run.doubts++;
    return Verdict.all(parts.flatMap((part) => failures.get(part) ?? []));
  };
}
