import type { Path, Reason, Translate } from "@bylaw/core";
import { isBracketed } from "./engine/paths";

/** A verdict, an `InvalidError`, or a service's failed outcome. */
interface WithReasons {
  readonly reasons: readonly Reason[];
}

interface Branch {
  readonly lines: string[];
  readonly children: Map<string, Branch>;
}

// A key comes from the input, and must not be able to forge a line of the tree.
const printable = (text: string) =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

function linesOf({ lines, children }: Branch, indent: string, into: string[]): string[] {
  for (const line of lines) into.push(indent + printable(line));
  for (const [label, child] of children) {
    into.push(`${indent}${printable(label)}:`);
    linesOf(child, `${indent}  `, into);
  }
  return into;
}

/**
 * The violations as an indented tree: of their keys, or of sentences when given a `Translate`.
 *
 * @example
 * ```ts
 * formatTree(object({ title: string() }).validate({ title: 1 })); // "title:\n  should.be_kind_of"
 * ```
 */
export function formatTree({ reasons }: WithReasons, translate?: Translate): string {
  const root: Branch = { lines: [], children: new Map() };
  for (const reason of reasons) {
    let branch = root;
    for (const [index, step] of reason.path.entries()) {
      const label = isBracketed(reason.path, index) ? `[${step}]` : `${step}`;
      const child = branch.children.get(label) ?? { lines: [], children: new Map() };
      branch.children.set(label, child);
      branch = child;
    }
    branch.lines.push(translate ? translate(reason) : reason.key.replace(/^inspector\./, ""));
  }
  return linesOf(root, "", []).join("\n");
}

const inputName = (path: Path) =>
  path
    .map((step, index) =>
      typeof step === "string" && step.includes(".") ? `[${step}]` : index > 0 ? `.${step}` : step,
    )
    .join("");

/**
 * Sentences grouped by the name of their input, such as `lines.0.quantity`. Those about the whole are under `""`.
 *
 * @example
 * ```ts
 * const errors = fieldErrors(form(object({ age: integer() })).validate({ age: "" }));
 * errors.age; // ["age is required"]
 * ```
 */
export function fieldErrors(source: WithReasons, translate?: Translate): Partial<Record<string, string[]>>;
/** A problem that came over HTTP has sentences already, and no parameters to translate. */
export function fieldErrors(source: {
  readonly reasons: readonly Pick<Reason, "path" | "message">[];
}): Partial<Record<string, string[]>>;
export function fieldErrors(source: object, translate?: Translate): Partial<Record<string, string[]>> {
  const { reasons } = source as WithReasons;
  const groups: Record<string, string[]> = Object.create(null);
  for (const reason of reasons) {
    const name = inputName(reason.path);
    groups[name] ??= [];
    groups[name].push(translate ? translate(reason) : reason.message);
  }
  return groups;
}
