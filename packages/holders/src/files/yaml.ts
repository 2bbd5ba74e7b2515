import { LimitError } from "@bylaw/core";
import { isPlainObject, setOwn } from "@bylaw/core/internal";
import { isAlias, isMap, isScalar, type ParsedNode, parseAllDocuments, type Scalar, type YAMLMap } from "yaml";
import { exactNumber, type Source } from "./source";

const MAX_ALIASED_VALUES = 1_000_000;
const QUOTE_IT = 'In YAML a * begins an alias: put the text in quotes, as in "*holder".';
// YAML reads 007, 0x1F, a telephone number and a hash such as 12345e6 as numbers. As ids they would then match nothing.
const LIKELY_ID = /^[+-]?0[\dxo]|^(?=.{6})(?:\+\d+|\d+e\d+)$/i;
const COMPARES_IDS = ["equals", "not_equals", "in", "not_in", "includes", "overlaps"];

/** An integer that would change as an id stays text: where ids are compared, that is any which is not written plainly. */
function scalarOf({ value, source = "" }: Scalar, amongIds: boolean): unknown {
  if (typeof value !== "number") return value;
  const isSpelt = amongIds && Number.isSafeInteger(value) && source !== `${value}`;
  return isSpelt || LIKELY_ID.test(source) ? source : exactNumber(source, value);
}

/** What an anchor stands for, and what it does among ids. */
type Readings = readonly [plain: unknown, amongIds: unknown];

/** Turns nodes into values. The library's own conversion takes quadratic time over many keys or aliases. */
function converter(source: Source): (node: ParsedNode | null, depth: number) => Readings {
  const anchors = new Map<string, { readings: Readings; size: number }>();
  let size = 0;
  let aliased = 0;

  function objectOf(node: YAMLMap.Parsed, depth: number): Readings {
    const objects = [{}, {}] as const;
    const written = new Set<string>();
    for (const { key, value } of node.items) {
      const start = (key ?? node).range[0];
      if (!isScalar(key)) source.fail(start, isAlias(key) ? QUOTE_IT : "a key must be text.");
      const name = key.source ?? String(key.value);
      if (written.has(name)) source.repeated(start, name);
      written.add(name);
      const readings = convert(value, depth);
      for (const [side, object] of objects.entries()) {
        if (name !== "<<" || key.type !== "PLAIN") {
          source.mark(object, name, start);
          setOwn(object, name, readings[COMPARES_IDS.includes(name) && isPlainObject(readings[1]) ? 1 : side]);
          continue;
        }
        for (const merged of [readings[side]].flat()) {
          if (!isPlainObject(merged)) source.fail(start, "only maps can be merged with <<.");
          for (const other of Object.keys(merged))
            if (!Object.hasOwn(object, other)) setOwn(object, other, merged[other]);
        }
      }
    }
    return objects;
  }

  function convert(node: ParsedNode | null, depth: number): Readings {
    if (node === null) return [null, null];
    const [start] = node.range;
    source.checkDepth(start, depth);
    if (isAlias(node)) {
      const anchor = anchors.get(node.source) ?? source.fail(start, `*${node.source} has no anchor. ${QUOTE_IT}`);
      size += anchor.size;
      aliased += anchor.size;
      if (aliased > MAX_ALIASED_VALUES) source.fail(start, "aliases repeat more than a million values.", LimitError);
      return anchor.readings;
    }
    const before = size++;
    let readings: Readings;
    if (isScalar(node)) readings = [scalarOf(node, false), scalarOf(node, true)];
    else if (isMap(node)) readings = objectOf(node, depth + 1);
    else readings = listOf(node.items, depth + 1);
    if (node.anchor) anchors.set(node.anchor, { readings, size: size - before });
    return readings;
  }

  function listOf(nodes: readonly ParsedNode[], depth: number): Readings {
    const lists: [unknown[], unknown[]] = [[], []];
    for (const node of nodes) {
      const readings = convert(node, depth);
      for (const [side, list] of lists.entries()) source.mark(list, list.push(readings[side]) - 1, node.range[0]);
    }
    return lists;
  }

  return convert;
}

/** The documents of a YAML stream, but for the empty ones. */
export function parseYaml(source: Source): unknown[] {
  const { text } = source;
  // The parser would take seconds to find that out.
  const deep = /(?:[[{][^[\]{}"'\n]{0,40}){129}|(?:- +){129}/.exec(text);
  if (deep) source.checkDepth(deep.index, 129);

  // Pasted from a page, it looks like the space that YAML needs, and would become part of a key or value unseen.
  const pasted = /^(?:[^#"'\n]*?[:,[{-])? *\u00a0/m.exec(text.includes("\u00a0") ? text : "");
  if (pasted) source.fail(pasted.index, "a no-break space stands where YAML needs a plain one.");

  const options = { schema: "core", uniqueKeys: false, prettyErrors: false, resolveKnownTags: false } as const;
  const stream = parseAllDocuments(text, options);
  const convert = converter(source);
  const values: unknown[] = [];
  for (const { errors, warnings } of "empty" in stream ? [stream] : stream) {
    const [problem] = [...errors, ...warnings];
    if (!problem) continue;
    const [start] = problem.pos;
    const line = text.slice(text.lastIndexOf("\n", start - 1) + 1, start + 1);
    source.fail(start, `not valid YAML: ${problem.message}.${/(^|[\s[{,])\*/.test(line) ? ` ${QUOTE_IT}` : ""}`);
  }
  for (const { contents } of stream) {
    const [value] = convert(contents, 0);
    if (value === null) continue;
    source.mark(values, values.length, contents?.range[0] ?? 0);
    values.push(value);
  }
  return values;
}
