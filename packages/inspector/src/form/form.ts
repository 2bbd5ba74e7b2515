import { DefinitionError } from "@bylaw/core";
import { demandKnown } from "../checks";
import { demand } from "../constraints/constraint";
import type { Node } from "../engine/node";
import { FormNode } from "../nodes/form";
import { bareOf } from "../nodes/glance";
import type { KnownNode } from "../nodes/known";
import { nodeOf, Shape } from "../shape";
import type { Infer, Schema } from "../types";
import { nest } from "./nest";
import { type Notation, notationOf } from "./notation";
import type { Manner } from "./readers";
import { reading } from "./reading";
import { type Offset, offsetIn } from "./text";

/** What a form shape reads. In an object, values that are not text are taken as they are. */
export type FormInput = FormData | URLSearchParams | Readonly<Record<string, unknown>>;

/** The options of `form`. */
export interface FormOptions {
  /** Also reads numbers as this locale writes them. The `locale` of a call comes first. */
  readonly locale?: string | undefined;
  /** The IANA zone of times that name none, as `datetime-local` inputs send them. By default UTC. */
  readonly timeZone?: string | undefined;
  /** By default a boolean that was not sent is an unticked checkbox. With `false` it is missing, as suits a query. */
  readonly checkboxes?: boolean | undefined;
  /** Takes the white space off both ends of each text, so that one of spaces alone is an empty input. */
  readonly trim?: boolean | undefined;
  /** With `"sent"`, a violation's path has the names and indexes that were sent. By default, those of the output. */
  readonly paths?: "output" | "sent" | undefined;
}

// `form(shape)` is often written inside a request handler, and must not compile anew each time.
const made = /* @__PURE__ */ new WeakMap<Node, Map<string, Shape>>();
const VARIANTS_KEPT = 64;
const LONGEST_LOCALE = 100;

function zoneOffset(timeZone: string): Offset {
  try {
    return offsetIn(timeZone);
  } catch (cause) {
    throw new DefinitionError(`Unknown time zone "${timeZone}". Give an IANA name, such as "Europe/Paris".`, { cause });
  }
}

function ownNotation(locale: string): Notation | undefined {
  try {
    return notationOf(locale);
  } catch (cause) {
    throw new DefinitionError(`"${locale}" is not a locale. Give a tag, such as "de" or "fr-CH".`, { cause });
  }
}

/** A call's locale comes from a request, so one that is of no use is passed over. */
function readersNotation(locale: unknown): Notation | undefined {
  try {
    return typeof locale === "string" && locale.length <= LONGEST_LOCALE ? notationOf(locale) : undefined;
  } catch {
    return undefined;
  }
}

function formOf(node: Node, manner: Manner): Shape {
  const root = bareOf(node) as KnownNode;
  const readings = new Map<Notation | undefined, (node: Node) => Node>();
  const readingFor = (source: Node, locale?: string) => {
    const notation = readersNotation(locale) ?? manner.notation;
    const convert = readings.get(notation) ?? reading({ ...manner, notation });
    if (readings.size > VARIANTS_KEPT) readings.clear();
    readings.set(notation, convert);
    return convert(source);
  };
  const isField = (name: string) => root.kind === "object" && root.fields.has(name);
  return new Shape(new FormNode((input) => nest(input, isField), node, readingFor));
}

/**
 * The same shape, reading FormData, URLSearchParams or an object of text as a browser sends them.
 *
 * @example
 * ```ts
 * const search = form(object({ pageSize: integer().default(20), archived: boolean() }));
 * search.parse(new URLSearchParams("page_size=50")); // { pageSize: 50, archived: false }
 * search.parse(new URLSearchParams("page_size=1.000"), { locale: "de" }); // { pageSize: 1000, archived: false }
 * ```
 */
export function form<S extends Schema>(shape: S, options: FormOptions = {}): Shape<Infer<S>, FormInput> {
  demandKnown(Object.keys(options), ["locale", "timeZone", "checkboxes", "trim", "paths"], "form option");
  const { locale, timeZone, checkboxes = true, trim = false, paths = "output" } = options;
  demand(typeof checkboxes === "boolean", "The form option checkboxes is true or false.");
  demand(typeof trim === "boolean", "The form option trim is true or false.");
  demand(paths === "output" || paths === "sent", 'The form option paths is "output" or "sent".');
  const node = nodeOf(shape, "What form reads");
  const variants = made.get(node) ?? new Map<string, Shape>();
  if (variants.size > VARIANTS_KEPT) variants.clear();
  const variant = JSON.stringify({ locale, timeZone, checkboxes, trim, paths });
  const result =
    variants.get(variant) ??
    formOf(node, {
      offsetAt: timeZone === undefined ? undefined : zoneOffset(timeZone),
      notation: locale === undefined ? undefined : ownNotation(locale),
      checkboxes,
      trim,
      keepsPaths: paths === "sent",
    });
  made.set(node, variants.set(variant, result));
  return result as Shape<Infer<S>, FormInput>;
}
