import type { Path } from "@bylaw/core";
import { closest, hint, isPlainObject } from "@bylaw/core/internal";
import type { AttributeKind, AuthorityDeclaration } from "@bylaw/holders";
import { kinds } from "@bylaw/holders/internal";

export type Complain = (path: Path, problem: string) => void;

const EXAMPLES: Readonly<Record<string, string>> = {
  id: "text or an integer",
  string: "text, in quotes if it looks like something else",
  number: "a number such as 1234.5",
  date: "a date such as 2030-01-31, or a time such as 2030-01-31T09:00Z",
  boolean: "true or false",
};

/** What the values of a record, of changes or of a holder may be. */
interface Shape {
  readonly attributes: Readonly<Record<string, AttributeKind | "opaque">>;
  readonly relations?: Readonly<Record<string, { readonly one?: string; readonly many?: string }>> | undefined;
  /** Which names that are not declared may stand. */
  readonly others: "none" | "unlike" | "any";
}

/** A computed condition may read anything, so there only a name that is nearly a declared one counts as a slip. */
export function shapeOf({ subjects }: AuthorityDeclaration, subject: string, above: Shape["attributes"] = {}): Shape {
  const { attributes, relations, conditions = {} } = subjects?.[subject] ?? {};
  const others = Object.keys(conditions).length > 0 ? "unlike" : "none";
  return { attributes: { ...above, ...attributes }, relations: relations as Shape["relations"], others };
}

export function kindProblem(kind: AttributeKind, value: unknown): string | undefined {
  if (value === null || kinds[kind](value) !== undefined) return undefined;
  const wanted = kind.endsWith("[]") ? `a list of ${EXAMPLES[kind.slice(0, -2)]}` : EXAMPLES[kind];
  return `must be ${wanted}, and not ${JSON.stringify(value)}`;
}

/** A misspelt name or a value of the wrong kind is unknown to the engine, so a test of a denial would pass by mistake. */
export function checkValues(
  declaration: AuthorityDeclaration,
  shape: Shape,
  values: object,
  at: Path,
  complain: Complain,
): void {
  const { attributes, relations = {} } = shape;
  const known = [
    ...new Set([...Object.keys(attributes).map((name) => name.replace(/\..*/, "")), ...Object.keys(relations)]),
  ];
  for (const [name, value] of Object.entries(values)) {
    const path = [...at, name];
    const paths = Object.entries(attributes).filter(([one]) => one.startsWith(`${name}.`));
    const below = Object.fromEntries(paths.map(([one, kind]) => [one.slice(name.length + 1), kind]));
    const relation = Object.hasOwn(relations, name) ? relations[name] : undefined;
    const kind = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
    // Changes may have any key, a dotted one too, and an operator in place of a value.
    const isChange = shape.others === "any";

    if (kind && name.includes(".") && !isChange)
      complain(path, `must be nested, as in { ${name.replace(".", ": { ")}: … } }`);
    else if (kind) {
      const problem = kind === "opaque" || (isChange && isPlainObject(value)) ? undefined : kindProblem(kind, value);
      if (problem) complain(path, problem);
    } else if (relation?.many && !Array.isArray(value)) complain(path, "must be a list of records");
    else if (relation || paths.length > 0) {
      const related = relation && shapeOf(declaration, (relation.one ?? relation.many) as string, below);
      const inner = related
        ? { ...related, others: shape.others === "none" ? related.others : shape.others }
        : { attributes: below, others: shape.others };
      for (const [index, one] of (relation?.many ? (value as unknown[]) : [value]).entries()) {
        const place = relation?.many ? [...path, index] : path;
        if (isPlainObject(one)) checkValues(declaration, inner, one, place, complain);
        else if (one !== null || relation?.many) complain(place, "must be an object");
      }
    } else if (shape.others === "none" || (!isChange && closest(name, known))) {
      complain(path, `is not declared.${hint(name, known)}`);
    }
  }
}
