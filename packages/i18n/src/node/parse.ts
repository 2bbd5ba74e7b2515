import { isUtf8 } from "node:buffer";
import { DefinitionError } from "@bylaw/core";
import { errorInFile } from "@bylaw/core/internal";
import { type Document, isMap, isScalar, parseDocument, type Scalar, visit } from "yaml";
import { parseAsRuby } from "./ruby-yaml";

const MAX_ALIASES = 10_000;
const SYMBOL = /^:[a-z_][\w.]*$/;
// Ruby writes a text as base64 when it does not know its encoding.
const BINARY_TAGS = ["!binary", "tag:yaml.org,2002:binary"];

/** One document of a locale file. */
export interface Parsed {
  readonly content: unknown;
  readonly file: string;
  /** The line of a key at the top, or of the document. */
  line(key?: string): number;
  /** Keys at the top whose value has an anchor: they may be there only to be merged elsewhere. */
  readonly anchored: readonly string[];
}

const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;

function keyOffset({ contents }: Document, name: string | undefined): number {
  const pair = isMap(contents) ? contents.items.find(({ key }) => isScalar(key) && key.value === name) : undefined;
  return (isScalar(pair?.key) ? pair.key : contents)?.range?.[0] ?? 0;
}

export function parseJson(text: string, file: string): Parsed[] {
  if (text.trim() === "") return [];
  const asYaml = () => parseDocument(text, { schema: "json", uniqueKeys: false });
  try {
    return [{ content: JSON.parse(text), file, line: (key) => lineAt(text, keyOffset(asYaml(), key)), anchored: [] }];
  } catch (cause) {
    // The engine does not give a position for every fault; the YAML parser finds the others.
    const { message } = cause as Error;
    const offset =
      /at position (\d+)/.exec(message)?.[1] ?? asYaml().errors[0]?.pos[0] ?? /,\s*\]|'|$/.exec(text)?.index;
    const problem = message.replace(/ in JSON at position.*|, (\.\.\.)?".*/s, "");
    throw errorInFile(file, lineAt(text, Number(offset)), `not valid JSON: ${problem}.`, DefinitionError, { cause });
  }
}

/** A no-break space in the indentation or after a colon, as pasted from a web page, turns structure into text. */
function hidesKey({ type, source = "", range }: Scalar, text: string): boolean {
  if (type !== "PLAIN" || !range || !/^([\w.-]+:)?\u00a0/.test(source)) return false;
  return text.slice(text.lastIndexOf("\n", range[0]) + 1, range[0]).trim() === "";
}

export function parseYaml(written: string, file: string): Parsed[] {
  const { text, documents } = parseAsRuby(written);
  const refuse = (offset: number, problem: string, cause?: unknown) =>
    errorInFile(file, lineAt(text, offset), `not valid YAML: ${problem}.`, DefinitionError, { cause });

  return documents.map((document) => {
    const [fault] = document.errors;
    if (fault) {
      const remedy = text[fault.pos[0]] === "%" ? ". Put quotes around a text that starts with %{" : "";
      throw refuse(fault.pos[0], fault.message + remedy, fault);
    }
    const anchors = new Set<string>();
    visit(document, {
      Alias(_, alias) {
        if (!anchors.has(alias.source)) throw refuse(alias.range?.[0] ?? 0, `no anchor &${alias.source} comes before`);
      },
      Value(role, node) {
        if (node.anchor) anchors.add(node.anchor);
        if (role === "key" && isMap(node)) {
          throw refuse(
            node.range?.[0] ?? 0,
            "a mapping is used as a key. Put quotes around a text that starts with {{",
          );
        }
        if (!isScalar(node)) return;
        if (hidesKey(node, text)) throw refuse(node.range?.[0] ?? 0, "a no-break space stands where a space must be");
        if (node.tag && BINARY_TAGS.includes(node.tag)) {
          const bytes = Buffer.from(node.source ?? "", "base64");
          if (!isUtf8(bytes)) throw refuse(node.range?.[0] ?? 0, "a binary value is not text in UTF-8");
          node.value = bytes.toString();
        }
        // Everything here is text: 1.50 must not become 1.5.
        if (typeof node.value === "number" || typeof node.value === "boolean") node.value = node.source;
        if (role === "key" && node.value === null) node.value = node.source;
        // In Rails, a symbol in place of a text stands for the text of that key.
        if (role === "value" && node.type === "PLAIN" && SYMBOL.test(`${node.source}`) && !node.tag) {
          node.value = `$t(${node.source?.slice(1)})`;
        }
        // Ruby may write a key as a symbol, `:one:`.
        if (role === "key" && typeof node.value === "string") node.value = node.value.replace(/^:(?=\w)/, "");
      },
    });
    const pairs = isMap(document.contents) ? document.contents.items : [];
    try {
      return {
        content: document.toJS({ maxAliasCount: MAX_ALIASES }),
        file,
        line: (key) => lineAt(text, keyOffset(document, key)),
        anchored: pairs.filter(({ value }) => value && "anchor" in value && value.anchor).map(({ key }) => String(key)),
      };
    } catch (cause) {
      throw refuse(document.range[0], (cause as Error).message, cause);
    }
  });
}
