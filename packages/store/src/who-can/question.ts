import { DefinitionError } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import type { Holder, Source } from "@bylaw/holders";
import { QUIET } from "@bylaw/holders/internal";
import { optionsOf, pageOf } from "../input";
import type { WhoCanOptions } from "../options";
import { attributesFrom } from "../reading/loading";
import type { Tools } from "../realm";
import type { Subject } from "../tenants/tenancy";

const OPTIONS = ["field", "changes", "source", "attributes", "after", "limit"];

/** The arguments of `whoCan`, checked. */
export interface Question {
  readonly action: string;
  /** Of the subject, or of the string permission. */
  readonly name: string;
  readonly subject: Subject;
  readonly record: object | undefined;
  readonly changes: object | undefined;
  readonly source: Source | undefined;
  readonly attributes: ReturnType<typeof attributesFrom>;
  readonly after: string;
  readonly limit: number;
  /** Puts it to one holder. Without a source, the answer is no promise. */
  ask(holder: Holder, source: Source | undefined): boolean | Promise<boolean>;
}

export function questionOf(
  { authority, vocabulary }: Tools,
  action: string,
  name: string,
  given: object | null | undefined,
  options: WhoCanOptions | undefined,
): Question {
  const { field, changes, source, attributes, ...page } = optionsOf("whoCan", options, OPTIONS);
  if (typeof name !== "string") throw new DefinitionError("whoCan takes the name of a subject or a permission.");
  const subject = vocabulary.subjects.get(name) ?? vocabulary.strings;
  const record = given ?? undefined;
  if (
    isPlainObject(record) &&
    (typeof record.attributes === "function" || (record.source as Source | undefined)?.lookUp)
  ) {
    throw new DefinitionError(
      "whoCan has its options in the record's place. Give the record, or undefined, before them.",
    );
  }

  const asked = field === undefined && changes === undefined ? undefined : { field, changes };
  const permissionsOf = (holder: Holder) => authority.for({ ...holder, [QUIET]: true } as Holder);
  // A misspelt name throws even when there is nobody to ask.
  (source === undefined ? permissionsOf({}) : permissionsOf({}).using(source)).can(action, name, record, asked);

  const { after, limit = Number.POSITIVE_INFINITY } = pageOf(page);
  return {
    ...{ action, name, subject, record, changes, source, after, limit },
    attributes: attributesFrom("whoCan", attributes),
    ask: (holder, through) =>
      through
        ? permissionsOf(holder).using(through).canAsync(action, name, record, asked)
        : permissionsOf(holder).can(action, name, record, asked),
  };
}
