import { DefinitionError } from "@bylaw/core";
import { askedWith, byNearestClass, hint, isPlainObject } from "@bylaw/core/internal";
import { type Change, changeOf, type Trial, trialsOf } from "../engine/changes";
import { fieldsNamed, layoutOf } from "../vocabulary/layout";
import type { Subject } from "../vocabulary/subject";
import type { Vocabulary } from "../vocabulary/vocabulary";

export type About = string | object;

/** A question that has been understood. */
export interface Inquiry {
  /** Of the subject, or of the string permission. */
  readonly name: string;
  readonly subject: Subject;
  readonly record: object | undefined;
  readonly field: string | undefined;
  readonly change: Change | undefined;
  readonly trials: readonly Trial[];
}

export function subjectNamed({ subjects, strings, permissions }: Vocabulary, name: string, isNeeded: boolean): Subject {
  const subject = subjects.get(name);
  if (subject !== undefined) return subject;
  if (isNeeded) throw new DefinitionError(`"${name}" is not a subject.${hint(String(name), subjects.keys())}`);
  if (permissions?.has(name) !== false) return strings;
  const known = [...subjects.keys(), ...permissions];
  throw new DefinitionError(`"${name}" is neither a subject nor a permission.${hint(name, known)}`);
}

/** Options in the record's place would ask about the whole record, which is a wider question. */
export function checkNotOptions(subject: Subject, record: object): void {
  if ("field" in record || "changes" in record) checkKeys(subject, record);
}

function checkKeys(subject: Subject, record: object): void {
  const keys = isPlainObject(record) ? Object.keys(record).filter((key) => record[key] !== undefined) : [];
  if (
    keys.length === 0 ||
    keys.some((key) => (key !== "field" && key !== "changes") || fieldsNamed(subject, key).length > 0)
  )
    return;
  const { field, changes } = record as { field?: unknown; changes?: unknown };
  // A computed condition may read a member that is not declared.
  const computes = [...subject.keys.values()].some(({ get }) => get);
  const namesField = typeof field === "string" && (!computes || fieldsNamed(subject, field).length > 0);
  if (!namesField && (!isPlainObject(changes) || subject.relations.has("changes"))) return;
  throw new DefinitionError(
    `{ ${keys.join(", ")} } stands in the record's place. Give the record, or undefined, before it.`,
  );
}

/** Reads any form of a question, and refuses one that it does not fully understand. */
export function inquire(
  vocabulary: Vocabulary,
  about: About,
  given: unknown,
  options: unknown,
  needsSubject = false,
): Inquiry {
  if (typeof about !== "string") {
    const subject = typeof about === "object" && about && byNearestClass(vocabulary.classes, about);
    if (!subject) throw new DefinitionError("Give a subject's name, or an instance of a subject's class.");
    const early = askedWith(given);
    const isEarly = early.field !== undefined || early.changes !== undefined;
    const late = askedWith(options);
    if (
      isEarly &&
      (late.field ?? late.changes) !== undefined &&
      (early.field !== late.field || early.changes !== late.changes)
    ) {
      throw new DefinitionError("Give the options of a question once.");
    }
    return inquire(vocabulary, subject.name as string, about, isEarly ? early : late);
  }
  const record = given ?? undefined;
  if (record !== undefined && typeof record !== "object") {
    throw new DefinitionError(`The record of a question about ${about} must be an object, not a ${typeof record}.`);
  }
  const subject = subjectNamed(vocabulary, about, needsSubject || record !== undefined);
  if (record !== undefined && (options ?? undefined) === undefined) checkNotOptions(subject, record);
  const { field, changes } = askedWith(options);
  const layout = layoutOf(subject);
  if (field !== undefined && !layout.asks.has(field)) {
    throw new DefinitionError(`"${field}" is not an attribute of ${about}.${hint(field, subject.fields)}`);
  }
  const change = changes && changeOf(layout, record, changes);
  return { name: about, subject, record, field, change, trials: trialsOf(layout, record, field, change) };
}
