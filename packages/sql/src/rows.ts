import { DefinitionError } from "@bylaw/core";
import { closest, hint, member } from "@bylaw/core/internal";
import type { FilterLink } from "@bylaw/holders";
import type { JoinTable, SqlMapping, SubjectMapping } from "./options";

/** A mapping whose expressions and tables only its adapter can read. */
export interface Mapping extends Omit<SqlMapping, "columns" | "comparators" | "subjects"> {
  readonly columns?: Readonly<Record<string, unknown>> | undefined;
  readonly comparators?: Readonly<Record<string, unknown>> | undefined;
  readonly subjects?: Readonly<Record<string, Mapped>> | undefined;
}

export type Mapped = SubjectMapping<unknown, unknown, unknown>;

/** One appearance of a table in a query. */
export interface Row {
  readonly subject: string | undefined;
  readonly mapped: Mapped | undefined;
  /** The name that this package gave it. The outer row has none. */
  readonly alias?: string;
  /** For the outer row: the options, whose `table`, `columns`, `types` and `nullable` come before its subject's. */
  readonly own?: Pick<Mapping, "columns" | "types" | "nullable"> & { readonly table?: unknown };
}

export function mappingOf({ subjects }: Mapping, subject: string): Mapped {
  const mapped = member(subjects ?? {}, subject) as Mapped | undefined;
  if (mapped) return mapped;
  const known = hint(subject, Object.keys(subjects ?? {}));
  throw new DefinitionError(`The option subjects has no table for "${subject}".${known}`);
}

/** The filter of an authority without relations names no subject. Then the table tells it, or there is only one. */
function subjectOf({ subjects, table }: Mapping): string | undefined {
  const entries = Object.entries(subjects ?? {});
  const fitting = entries.filter(([, mapped]) => mapped.table === table);
  const candidates = fitting.length > 0 || table !== undefined ? fitting : entries;
  return candidates.length === 1 ? candidates[0]?.[0] : undefined;
}

export function outerRow(options: Mapping, named: string | undefined): Row {
  if (!options.subjects) return { subject: named, mapped: undefined, own: options };
  const subject = named ?? subjectOf(options);
  // The options may say all about the outer row themselves. But an entry of nearly its name is a slip.
  const names = Object.keys(options.subjects);
  const isLeftOut = (name: string) => options.table !== undefined && !names.includes(name) && !closest(name, names);
  return {
    subject,
    mapped: subject === undefined || isLeftOut(subject) ? undefined : mappingOf(options, subject),
    own: options,
  };
}

/** The subject that stands for the join table of a relation. No declared subject can have its name. */
const joinName = (from: string, relation: string) => `${from}\0${relation}`;

export function relatedRow(options: Mapping, subject: string, alias: string): Row {
  const [from = "", relation] = subject.split("\0");
  if (relation === undefined) return { subject, mapped: mappingOf(options, subject), alias };
  const { table, mine, theirs } = member(mappingOf(options, from).through ?? {}, relation) as JoinTable<unknown>;
  const names = [...Object.values(mine), ...Object.values(theirs)];
  return { subject, mapped: { table, columns: Object.fromEntries(names.map((name) => [name, name])) }, alias };
}

/** The steps that a link takes: itself, or one to its join table and one from there. */
export function stepsOf(options: Mapping, link: FilterLink): readonly FilterLink[] {
  if (link.on.length > 0) return [link];
  const { from, name, to, many } = link;
  const join = member(mappingOf(options, from).through ?? {}, name) as JoinTable | undefined;
  if (!join) {
    throw new DefinitionError(
      `The relation "${name}" of ${from} has no "on", so SQL cannot follow it. Declare one, or give its join table in subjects.${from}.through.`,
    );
  }
  const middle = joinName(from, name);
  const there = Object.entries(join.mine).map(([mine, theirs]) => ({ mine, theirs, kind: "id" as const }));
  const onward = Object.entries(join.theirs).map(([theirs, mine]) => ({ mine, theirs, kind: "id" as const }));
  return [
    { from, name, to: middle, many, on: there },
    { from: middle, name, to, many: false, on: onward },
  ];
}
