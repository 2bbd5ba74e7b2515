import { DefinitionError } from "@bylaw/core";
import { hint, member, setOwn } from "@bylaw/core/internal";
import type { AuthorityDeclaration, Source } from "@bylaw/holders";
import type { ColumnType } from "../column-types";
import type { Mapped } from "../rows";
import type { Database } from "../source/printed";
import { databaseOf } from "../source/source";
import { checkColumn, checkJoin, checkTable, reach } from "./columns";
import { keysNamedIn, keysOf, linksOf } from "./declared";

/** Something that would make a query fail, or a list differ from the check. */
export interface MappingProblem {
  readonly subject: string;
  /** The attribute or relation, unless the problem is the subject's own. */
  readonly key: string | undefined;
  /** It names the place, the cause and the cure. */
  readonly message: string;
}

/** What `checkMapping` found. */
export interface MappingReport {
  readonly problems: MappingProblem[];
  /** For each subject, the `types` that its columns really have. */
  readonly types: Record<string, Record<string, ColumnType>>;
}

type Subjects = NonNullable<AuthorityDeclaration["subjects"]>;

function causeOf(error: unknown): string {
  if (error instanceof DefinitionError) return error.message;
  // Drizzle wraps the driver's error in one that holds the whole statement.
  const { message } = ((error as Error)?.cause ?? error ?? {}) as Error;
  return `The database cannot read it: ${message}`;
}

async function checkSubject(database: Database, subjects: Subjects, subject: string, mapped: Mapped) {
  const problems: MappingProblem[] = [];
  const types: Record<string, ColumnType> = {};
  function report(key: string | undefined, cause: string): undefined {
    problems.push({ subject, key, message: `${key === undefined ? subject : `${subject}.${key}`}: ${cause}` });
  }
  const attempt = <T>(key: string | undefined, work: () => Promise<T>) =>
    (async () => work())().catch((error) => report(key, causeOf(error)));

  const declared = member(subjects, subject) as Subjects[string] | undefined;
  if (!declared) report(undefined, `The authority declares no such subject.${hint(subject, Object.keys(subjects))}`);
  else await attempt(undefined, () => checkTable(database, subject));
  if (problems.length > 0) return { problems, types };

  const keys = keysOf(subjects, subject);
  for (const key of keysNamedIn(mapped)) {
    if (keys.has(key) || member(declared?.attributes ?? {}, key)) continue;
    report(key, `The mapping names it, but the authority does not.${hint(key, keys.keys())}`);
  }
  for (const [key, kind] of keys) {
    // One that has no twin may be meant for checks alone, and a filter that holds it throws.
    if (/^\*|\./.test(key) && member(mapped.columns ?? {}, key) === undefined) continue;
    const finding = await attempt(key, () => checkColumn(database, subject, { key, kind }));
    for (const problem of finding?.problems ?? []) report(key, problem);
    if (finding?.type) setOwn(types, key, finding.type);
  }
  for (const link of linksOf(subjects, subject)) {
    const problem = await attempt(link.name, () => checkJoin(database, link));
    if (problem) report(link.name, problem);
  }
  return { problems, types };
}

/**
 * Holds a source's mapping against the real database, for a start-up or a test. It names each missing table and column,
 * type that does not suit its kind, stale type or enum label, inexact collation and relation that cannot be joined, and
 * gives the `types` to use. It only reads. Call it outside a transaction, which a missing column would abort.
 *
 * @example
 * ```ts
 * import type { Authority, Source } from "@bylaw/holders";
 *
 * async function startUp(authority: Authority, source: Source) {
 *   const { problems } = await checkMapping(authority, source);
 *   if (problems.length > 0) throw new Error(problems.map(({ message }) => message).join("\n"));
 * }
 * ```
 */
export async function checkMapping(
  authority: { readonly declaration: AuthorityDeclaration },
  source: Source,
): Promise<MappingReport> {
  const database = databaseOf(source);
  if (!authority?.declaration || !database) {
    throw new DefinitionError(
      "checkMapping takes an authority and a source of this package: checkMapping(authority, sqlSource(…)).",
    );
  }
  // A database that cannot be reached is no problem of the mapping's.
  await reach(database);
  const report: MappingReport = { problems: [], types: {} };
  for (const [subject, mapped] of Object.entries(database.options.subjects ?? {})) {
    const { problems, types } = await checkSubject(database, authority.declaration.subjects ?? {}, subject, mapped);
    report.problems.push(...problems);
    setOwn(report.types, subject, types);
  }
  return report;
}
