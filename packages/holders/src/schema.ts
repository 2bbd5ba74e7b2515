import { DefinitionError } from "@bylaw/core";
import { hint, isPlainObject } from "@bylaw/core/internal";
import type { RelationDeclaration, SubjectDeclaration } from "./declaration";
import type { Schema, SubjectChoice } from "./schema-types";

type Table = Schema[string];
type Attributes = Map<string, Table["fields"][string]["kind"]>;

interface Draft {
  readonly table: Table;
  readonly choice: SubjectChoice;
  readonly attributes: Attributes;
}

function refuse(place: string, message: string): never {
  throw new DefinitionError(`subjectsFrom: ${place} ${message}`);
}

function draftOf(schema: Schema, name: string, choice: SubjectChoice): Draft {
  const table = Object.hasOwn(schema, name) ? schema[name] : undefined;
  if (table === undefined) refuse(`"${name}"`, `is not in the schema.${hint(name, Object.keys(schema))}`);
  if (!isPlainObject(choice as unknown)) refuse(name, 'must be an object, such as { actions: ["read"] } or {}.');
  for (const part of ["attributes", "relations", "scopes"] as const) {
    if (!isPlainObject(choice[part] ?? {})) refuse(`${name}.${part}`, "must be an object.");
  }

  const { omit = [] } = choice;
  const names = [...Object.keys(table.fields), ...Object.keys(table.relations)];
  if (!Array.isArray(omit)) refuse(`${name}.omit`, "must be a list of names.");
  for (const one of omit)
    if (!names.includes(one)) refuse(`${name}.omit`, `has the unknown "${one}".${hint(`${one}`, names)}`);

  const kept = Object.entries(table.fields).filter(([field]) => !omit.includes(field));
  const attributes = new Map([
    ...kept.map(([field, { kind }]) => [field, kind] as const),
    ...Object.entries(choice.attributes ?? {}),
  ]);
  return { table, choice, attributes };
}

/** A scope names an id, so its path becomes an attribute of that kind, as does the field at which the path ends. */
function addScope(drafts: ReadonlyMap<string, Draft>, start: Draft, place: string, path: unknown): void {
  if (typeof path !== "string") refuse(place, "must name an attribute.");
  if (Object.hasOwn(start.choice.attributes ?? {}, path)) return;
  const steps = path.split(".");
  const field = steps.pop() as string;
  let end = start;
  for (const step of steps) {
    const known = Object.keys(end.table.relations).filter((name) => !end.choice.omit?.includes(name));
    const to = end.choice.relations?.[step]?.one ?? (known.includes(step) ? end.table.relations[step]?.to : undefined);
    if (to === undefined) refuse(place, `goes through "${step}", which is no relation.${hint(step, known)}`);
    end = drafts.get(to) ?? refuse(place, `goes through ${to}, which is no subject. Declare it, if only as {}.`);
  }
  const kind =
    end.attributes.get(field) ?? refuse(place, `ends at the unknown "${field}".${hint(field, end.attributes.keys())}`);
  if (!["id", "string", "number"].includes(kind)) refuse(place, `ends at "${field}", which is of the kind ${kind}.`);
  if (!Object.hasOwn(end.choice.attributes ?? {}, field)) end.attributes.set(field, "id");
  start.attributes.set(path, "id");
}

function relationsOf(
  drafts: ReadonlyMap<string, Draft>,
  name: string,
  draft: Draft,
): Record<string, RelationDeclaration> {
  const { table, choice } = draft;
  const relations = Object.entries(table.relations).flatMap(([relation, { to, many, on }]) => {
    const other = drafts.get(to);
    if (!other || choice.omit?.includes(relation) || Object.hasOwn(choice.relations ?? {}, relation)) return [];
    const kindAt = (subject: string, { attributes }: Draft, field: string) =>
      attributes.get(field) ??
      refuse(
        `${subject}.omit`,
        `has "${field}", which holds the relation ${name}.${relation}. Omit that too, or keep it.`,
      );
    const kinds = Object.entries(on).flatMap(([mine, theirs]) => [
      kindAt(name, draft, mine),
      kindAt(to, other, theirs),
    ]);
    const isHeld = kinds.length > 0 && !kinds.includes("opaque");
    return [[relation, { ...(many ? { many: to } : { one: to }), ...(isHeld && { on }) }]];
  });
  return { ...Object.fromEntries(relations), ...choice.relations };
}

/** The subjects for the chosen tables of a schema. A relation is kept where it leads to another of them. */
export function subjectsOf(schema: Schema, chosen: object): Record<string, SubjectDeclaration> {
  if (!isPlainObject(chosen)) refuse("its second argument", 'names the subjects, as { Post: { actions: ["read"] } }.');
  const drafts = new Map(
    Object.entries(chosen).map(([name, choice]) => [name, draftOf(schema, name, choice as SubjectChoice)]),
  );
  for (const [name, draft] of drafts) {
    for (const [scope, path] of Object.entries(draft.choice.scopes ?? {}))
      addScope(drafts, draft, `${name}.scopes.${scope}`, path);
  }
  return Object.fromEntries(
    Array.from(drafts, ([name, draft]) => {
      const { omit: _, ...declared } = draft.choice;
      return [
        name,
        { ...declared, attributes: Object.fromEntries(draft.attributes), relations: relationsOf(drafts, name, draft) },
      ];
    }),
  );
}
