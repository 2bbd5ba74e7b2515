import { isPlainObject } from "@bylaw/core/internal";
import type { Step } from "../engine/paths";
import type { ObjectNode } from "../nodes/object";
import type { Reader } from "../nodes/read";
import type { ScalarNode } from "../nodes/scalar";
import type { Notation } from "./notation";
import { isNumeric, numberReader, toNumber } from "./numbers";
import { type Offset, readBoolean, readDate } from "./text";

/** The options of a form, made ready for its readers. */
export interface Manner {
  readonly offsetAt: Offset | undefined;
  readonly notation: Notation | undefined;
  readonly checkboxes: boolean;
  readonly trim: boolean;
  readonly keepsPaths: boolean;
}

/** Reads a list or an object, and can tell under which name each of its parts was sent. */
export interface Gatherer {
  readonly read: Reader;
  sentAs(sent: unknown): (step: Step) => Step | undefined;
}

export const isGroup = (sent: unknown): sent is Record<string, unknown> => isPlainObject(sent) && !Array.isArray(sent);

/** A file input left empty sends a file with neither name nor content. */
export const isNoFile = (sent: unknown): boolean =>
  typeof Blob === "function" && sent instanceof Blob && sent.size === 0 && !(sent as File).name;

/** An input left empty. */
export function isBlank(sent: unknown, trim: boolean): boolean {
  if (typeof sent === "string") return (trim ? sent.trim() : sent) === "";
  return sent === undefined || (typeof sent === "object" && isNoFile(sent));
}

/** A browser sends each line break as CR LF, though its input holds, and counts, a line feed alone. */
export const readText = (text: string, trim: boolean): string => (trim ? text.trim() : text).replaceAll("\r\n", "\n");

export const kindOf = (node: ScalarNode): unknown => node.allRules.find((rule) => rule.guards)?.params?.kind;

/** Whether spaces alone can mean nothing but an empty input. */
export const ignoresSpace = (kind: unknown): boolean => isNumeric(kind) || kind === "date" || kind === "boolean";

function textReader(node: ScalarNode, { notation, offsetAt, trim }: Manner): (text: string) => unknown {
  const kind = kindOf(node);
  if (isNumeric(kind)) return numberReader(kind, notation);
  if (kind === "boolean") return readBoolean;
  if (kind === "date") return (text) => readDate(text, offsetAt);
  if (!node.choices) return (text) => readText(text, trim);
  // The values of a select or a radio button are the page's own, and no reader's way to write a number.
  const allowed = new Set(node.choices);
  return (text) =>
    [text, readText(text, trim), toNumber(text.trim()), readBoolean(text)].find((one) => allowed.has(one)) ?? text;
}

const says = (sent: unknown, answer: boolean) => typeof sent === "string" && readBoolean(sent || "0") === answer;

export function scalarReader(node: ScalarNode, manner: Manner): Reader {
  const kind = kindOf(node);
  const read = textReader(node, manner);
  const blank = kind === "boolean" && manner.checkboxes ? false : node.choices?.includes(null) ? null : undefined;
  const trim = manner.trim || ignoresSpace(kind);
  const takesOne = kind !== "array" && (kind !== undefined || node.type);
  // A checkbox may follow a hidden input of the same name, which stands in for it when it is unticked.
  const isTicked = (sent: unknown[]) =>
    sent.length === 2 && (kind === "boolean" || (node.choices && says(sent[0], false) && says(sent[1], true)));
  return (given) => {
    const sent = takesOne && Array.isArray(given) && (given.length <= 1 || isTicked(given)) ? given.at(-1) : given;
    if (isBlank(sent, trim)) return blank;
    return typeof sent === "string" ? read(sent) : sent;
  };
}

/** `first_name`, `first-name` and `firstName` are one name. */
const spelling = (name: string) => name.toLowerCase().replace(/[-_]/g, "");

export function objectReader({ fields, strict }: ObjectNode, { trim }: Manner): Gatherer {
  const bySpelling = new Map<string, string | undefined>();
  // Fields that differ only in spelling are each reached by their exact name alone.
  for (const name of fields.keys()) bySpelling.set(spelling(name), bySpelling.has(spelling(name)) ? undefined : name);
  const fieldFor = (key: string) => (fields.has(key) ? key : bySpelling.get(spelling(key)));
  return {
    read(sent) {
      if (isBlank(sent, trim)) return {};
      if (!isGroup(sent)) return sent;
      const record: Record<string, unknown> = Object.create(null);
      for (const key of Object.keys(sent)) {
        const name = fieldFor(key) ?? (strict ? key : undefined);
        if (name === undefined || sent[key] === undefined) continue;
        // No spelling may silently override another: two at once are refused as any repeated name is.
        record[name] = name in record ? [record[name], sent[key]] : sent[key];
      }
      return record;
    },
    sentAs(sent) {
      const keys = new Map<unknown, string>(Object.keys(isGroup(sent) ? sent : {}).map((key) => [fieldFor(key), key]));
      return (step) => keys.get(step);
    },
  };
}

const byNumber = (a: string, b: string) => a.length - b.length || (a < b ? -1 : 1);

/** Indexes only order the items, so a huge one costs no more than a small one. */
export function arrayReader(keepsBlanks: boolean, { trim }: Manner): Gatherer {
  /** The keys of the items, in order, or nothing if what was sent is to be taken as it is. */
  function indexesOf(sent: unknown): string[] | undefined {
    if (!isGroup(sent) && (keepsBlanks || !Array.isArray(sent))) return undefined;
    const indexes = Object.keys(sent as object);
    if (Array.isArray(sent)) return indexes.filter((index) => !isBlank(sent[index as never], trim));
    return indexes.every((index) => /^(?:0|[1-9]\d*)$/.test(index)) ? indexes.sort(byNumber) : undefined;
  }
  return {
    read(sent) {
      if (isBlank(sent, trim)) return [];
      const items = indexesOf(sent)?.map((index) => (sent as Record<string, unknown>)[index]);
      return items ?? (sent === null || Array.isArray(sent) || isGroup(sent) ? sent : [sent]);
    },
    sentAs(sent) {
      const indexes = indexesOf(sent);
      return (step) => {
        const index = typeof step === "number" ? indexes?.[step] : undefined;
        return Number.isSafeInteger(Number(index)) ? Number(index) : index;
      };
    },
  };
}
