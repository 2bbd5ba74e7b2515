import type { Path, Reason } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import type { FaultName } from "../messages";
import type { Target } from "../tree/tree";
import { glob } from "../values/glob";
import { fieldsNamed } from "../vocabulary/layout";
import type { Subject } from "../vocabulary/subject";
import type { Vocabulary } from "../vocabulary/vocabulary";
import { readConditions } from "./conditions";
import { originOf, Reading } from "./reading";

export interface PolicyTree {
  readonly name: string;
  readonly context: string | null;
  /** Undefined for a context that this authority does not know. */
  readonly subject: Subject | undefined;
  readonly priority: number;
  readonly targets: readonly Target[];
}

type Entry = readonly [isValid: (value: unknown) => boolean, fault: FaultName];

const isName = (value: unknown): value is string => typeof value === "string" && value.trim() !== "";
const name: Entry = [isName, "not_name"];
const text: Entry = [(value) => value === null || typeof value === "string", "not_string"];
const priority: Entry = [Number.isSafeInteger, "not_integer"];
const names: Entry = [(value) => Array.isArray(value) && value.length > 0, "not_names"];

const POLICY = new Map<string, Entry>([
  ["name", name],
  ["context", text],
  ["priority", priority],
  ["targets", [Array.isArray, "not_list"]],
  ["description", text],
  ["format", [(value) => value === 1, "unknown_format"]],
  ["$schema", text],
  // What the store adds to a document that it gives.
  ["revision", priority],
]);

const TARGET = new Map<string, Entry>([
  ["actions", names],
  ["conditions", [(value) => value === null || isPlainObject(value), "not_object"]],
  ["after", [isPlainObject, "not_object"]],
  ["allow", [(value) => typeof value === "boolean", "not_boolean"]],
  ["priority", priority],
  ["fields", names],
  ["reason", name],
  ["description", text],
]);

// What a database adds to a row that it exports.
const PASSED_OVER = ["_id", "created_at", "updated_at"];

/** The entries that are of the right form. The first of the form's keys is required. */
function readEntries(reading: Reading, path: Path, given: unknown, form: Map<string, Entry>): Map<string, unknown> {
  const entries = new Map<string, unknown>();
  if (!isPlainObject(given)) return reading.fault("not_object", path) ?? entries;
  const [required = ""] = form.keys();
  if (given[required] === undefined) reading.fault("missing", [...path, required]);
  for (const [key, value] of reading.take(Object.entries(given), path)) {
    const entry = form.get(key);
    if (entry === undefined) {
      if (!PASSED_OVER.includes(key)) reading.misspelt("unknown_key", [...path, key], key, form.keys());
    } else if (entry[0](value)) entries.set(key, value);
    else if (value !== undefined) reading.fault(entry[1], [...path, key]);
  }
  return entries;
}

function readNames(reading: Reading, path: Path, given: unknown, check: (name: string, path: Path) => void): string[] {
  return reading.take((given ?? []) as unknown[], path).filter((item, i): item is string => {
    if (isName(item)) check(item, [...path, i]);
    else reading.fault("not_name", [...path, i]);
    return isName(item);
  });
}

/** A pattern that matches no action counts as misspelt too: as a denial, it would deny nothing. */
function isKnownAction({ open, actions, aliases }: Subject, action: string): boolean {
  if (open || action === "*" || actions.has(action) || aliases.has(action)) return true;
  return action.includes("*") && [...actions.keys()].some(glob(action, false));
}

function readTarget(reading: Reading, given: unknown, index: number): Target {
  const { subject } = reading;
  const path = ["targets", index];
  const entries = readEntries(reading, path, given, TARGET);
  const actions = readNames(reading, [...path, "actions"], entries.get("actions"), (action, at) => {
    if (!subject || isKnownAction(subject, action)) return;
    reading.unknown("unknown_action", at, action, [...subject.actions.keys(), ...subject.aliases]);
  });
  const fields = readNames(reading, [...path, "fields"], entries.get("fields"), (field, at) => {
    if (subject && fieldsNamed(subject, field).length === 0)
      reading.unknown("unknown_attribute", at, field, subject.fields);
  });
  const allow = entries.get("allow") !== false;
  return {
    index,
    actions,
    allow,
    priority: (entries.get("priority") ?? 0) as number,
    requires: readConditions(reading, [...path, "conditions"], entries.get("conditions") ?? {}, !allow),
    after: entries.has("after") ? readConditions(reading, [...path, "after"], entries.get("after"), !allow) : undefined,
    fields: entries.has("fields") ? new Set(fields) : undefined,
    reason: entries.get("reason") as string | undefined,
  };
}

/** The tree of a document shares nothing with it, and is fit for use only when there are no faults. */
export function readDocument(
  vocabulary: Vocabulary,
  document: unknown,
  lenient: boolean,
): { tree: PolicyTree; faults: readonly Reason[] } {
  const reading = new Reading(vocabulary, lenient, originOf(document));
  const entries = readEntries(reading, [], document, POLICY);

  const { subjects, everySubject, strings } = vocabulary;
  const context = (entries.get("context") ?? null) as string | null;
  const subject = context === null ? strings : context === "*" ? everySubject : subjects.get(context);
  if (subject === undefined) reading.unknown("unknown_context", ["context"], context as string, subjects.keys());
  reading.subject = subject;

  const targets = reading.take((entries.get("targets") ?? []) as unknown[], ["targets"]);
  const tree = {
    name: entries.get("name") as string,
    context,
    subject,
    priority: (entries.get("priority") ?? 0) as number,
    targets: targets.map((target, index) => readTarget(reading, target, index)),
  };
  return { tree, faults: reading.faults };
}
