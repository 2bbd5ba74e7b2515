import { DefinitionError } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";

const KINDS = {
  function: ["a function", (value) => typeof value === "function"],
  boolean: ["true or false", (value) => typeof value === "boolean"],
  line: ["one line of ASCII text", (value) => typeof value === "string" && /^[ -~]+$/.test(value)],
  count: ["a whole number above 0", (value) => Number.isSafeInteger(value) && (value as number) > 0],
  i18n: ["what createI18n returns", (value) => typeof (value as { for?: unknown } | null)?.for === "function"],
  statuses: [
    "an object of HTTP statuses, each 2xx, 4xx or 5xx",
    (value) =>
      isPlainObject(value) && Object.values(value).every((n) => Number.isInteger(n) && /^[245]..$/.test(`${n}`)),
  ],
} as const satisfies Record<string, readonly [string, (value: unknown) => boolean]>;

export type OptionKinds = Readonly<Record<string, keyof typeof KINDS>>;

/** The options of `bylaw`. */
export const HTTP_OPTIONS: OptionKinds = {
  permissions: "function",
  i18n: "i18n",
  locale: "function",
  context: "function",
  statuses: "statuses",
  maxBodyBytes: "count",
  challenge: "line",
  onError: "function",
};

export const without = (kinds: OptionKinds, ...names: readonly string[]): OptionKinds =>
  Object.fromEntries(Object.entries(kinds).filter(([name]) => !names.includes(name)));

export function checkOptions(caller: string, options: unknown, kinds: OptionKinds, required: string[] = []): void {
  const known = Object.keys(kinds);
  if (!isPlainObject(options)) throw new DefinitionError(`${caller} takes its options as { ${known.join(", ")} }.`);
  const extra = Object.keys(options).find((name) => !known.includes(name));
  if (extra !== undefined) throw new DefinitionError(`${caller} has no option "${extra}".${hint(extra, known)}`);
  for (const [name, kind] of Object.entries(kinds)) {
    const [wanted, suits] = KINDS[kind];
    if (options[name] === undefined && !required.includes(name)) continue;
    if (!suits(options[name])) throw new DefinitionError(`${caller}: the option "${name}" must be ${wanted}.`);
  }
}

export function checkAction(name: unknown): void {
  if (typeof name !== "string" || name === "") throw new DefinitionError("action takes the name of an action.");
}

export function checkPermissions<Given>(given: Given): Given {
  const { authorize, at } = given as { authorize?: unknown; at?: unknown };
  // What `at` gives has `authorize` too, but would take an action for a subject.
  if (typeof authorize === "function" && typeof at === "function") return given;
  throw new DefinitionError('The option "permissions" must give what authority.for() or gate.for() returns, or null.');
}

export function checkContext(given: unknown): object | null | undefined {
  if (given === undefined || (typeof given === "object" && !Array.isArray(given))) return given;
  throw new DefinitionError('The option "context" must give an object.');
}

export type Reporter<Req> = (error: unknown, request: Req) => unknown;

/** A logger that fails must change no response, and must not end the process. */
export function safeReporter<Req>(report: Reporter<Req> = (error) => console.error(error)) {
  return (error: unknown, request: Req): void => {
    new Promise((resolve) => resolve(report(error, request))).catch((second) => console.error(error, second));
  };
}
