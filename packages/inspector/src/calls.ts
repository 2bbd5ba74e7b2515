import { ALL, type Inspection, inspect, inspectOrWait, type Predicate, predicateOf } from "./engine/inspect";
import type { Node } from "./engine/node";
import type { InspectOptions, StandardProps } from "./types";

const standardOutcome = ({ ok, value, reasons }: Inspection) => (ok ? { value } : { issues: reasons });

function outputOf(inspection: Inspection): unknown {
  inspection.orThrow();
  return inspection.value;
}

/** The ways to ask a node about a value. */
export function callsOf(node: Node): object {
  let predicate: Predicate | undefined;
  const standard: StandardProps<unknown, unknown> = {
    version: 1,
    vendor: "bylaw",
    validate(input, options) {
      const { context, locale }: InspectOptions = options?.libraryOptions ?? {};
      const result = inspectOrWait(node, input, ALL, { context, locale });
      return result instanceof Promise ? result.then(standardOutcome) : standardOutcome(result);
    },
  };
  return {
    "~node": node,
    "~standard": standard,
    validate: (input: unknown, options?: InspectOptions) => inspect(node, input, ALL, options),
    parse: (input: unknown, options?: InspectOptions) => outputOf(inspect(node, input, ALL, options)),
    is(input: unknown, options?: InspectOptions) {
      predicate ??= predicateOf(node);
      return predicate(input, options);
    },
    validateAsync: async (input: unknown, options?: InspectOptions) => inspectOrWait(node, input, ALL, options),
    parseAsync: async (input: unknown, options?: InspectOptions) =>
      outputOf(await inspectOrWait(node, input, ALL, options)),
    isAsync: async (input: unknown, options?: InspectOptions) => (await inspectOrWait(node, input, 1, options)).ok,
  };
}
