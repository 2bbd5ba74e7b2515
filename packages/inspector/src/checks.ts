import { hint, isPlainObject } from "@bylaw/core/internal";
import { demand } from "./constraints/constraint";
import type { Rule } from "./engine/rule";
import type { Callback } from "./engine/run";
import { shapeMessages } from "./messages";
import type { SatisfiesOptions } from "./types";

const OPTIONS = ["key", "params", "message", "path"];

export function demandKnown(names: Iterable<string>, known: readonly string[], what: string): void {
  for (const name of names) {
    if (!known.includes(name)) demand(false, `Unknown ${what} "${name}".${hint(String(name), known)}`);
  }
}

/** The rule of a `satisfies`. */
export function checkRule(check: unknown, options: SatisfiesOptions = {}, moreOptions: readonly string[] = []): Rule {
  demand(typeof check === "function", "satisfies takes a function.");
  demand(isPlainObject(options as unknown), "The options of satisfies must be an object.");
  demandKnown(Object.keys(options), [...OPTIONS, ...moreOptions], "satisfies option");
  const {
    key = "inspector.should.satisfy",
    params,
    message = shapeMessages["inspector.should.satisfy"],
    path = [],
  } = options;
  demand(
    typeof path === "string" || Array.isArray(path),
    'The path of satisfies must be a name or a list, such as "end".',
  );
  return {
    name: options.key ?? (check.name || "satisfies"),
    // To a policy, `context` names a situation, so Bylaw's own Checks get the value alone.
    test: "holds" in check ? (value) => (check as unknown as (value: unknown) => unknown)(value) : (check as Callback),
    negated: false,
    custom: true,
    guards: false,
    key,
    params: Object.freeze({ ...params }),
    message,
    renamed: options.key !== undefined || options.message !== undefined,
    path: [path].flat(),
  };
}
