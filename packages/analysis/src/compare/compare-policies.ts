import { DefinitionError } from "@bylaw/core";
import { hint } from "@bylaw/core/internal";
import type { Declared } from "../twin";
import { compare } from "./compare";
import { summarize } from "./summary";
import type { CompareOptions, PolicyComparison } from "./types";

const OPTIONS = ["before", "after", "holders", "steps"];

function checkOptions(options: CompareOptions): void {
  const refuse = (problem: string) => new DefinitionError(`comparePolicies: ${problem}`);
  for (const side of ["before", "after"] as const) {
    if (!Array.isArray(options?.[side])) throw refuse(`"${side}" must be a list of policy documents.`);
    const names = new Set<string>();
    for (const document of options[side]) {
      if (names.has(document?.name)) throw refuse(`"${side}" has two policies named "${document?.name}".`);
      names.add(document?.name);
    }
  }
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown !== undefined) throw refuse(`there is no option "${unknown}".${hint(unknown, OPTIONS)}`);
  if (options.steps !== undefined && !(options.steps >= 1)) throw refuse('"steps" must be a number above 0.');
}

/**
 * Finds what a change of policies newly allows and newly denies, for every action, field, record, holder and time.
 * A document that is not valid throws `DefinitionError`.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 *
 * const authority = createAuthority({ subjects: { Post: { actions: ["read", "edit"] } } });
 * const { result, changes } = comparePolicies(authority, {
 *   before: [{ name: "staff", context: "Post", targets: [{ actions: ["read"] }] }],
 *   after: [{ name: "staff", context: "Post", targets: [{ actions: ["read", "edit"] }] }],
 * });
 * ```
 */
export function comparePolicies(authority: Declared, options: CompareOptions): PolicyComparison {
  checkOptions(options);
  return summarize(compare(authority, options));
}
