import { DefinitionError, LimitError } from "../errors";
import { errorInFile } from "../internal/in-file";

const MAX_BYTES = 16 * 1024 * 1024;

interface DecodeOptions {
  /** Named in errors. */
  readonly filename?: string | undefined;
}

function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0)) return "utf-32";
  // Without a byte-order mark, UTF-16 shows in the zero byte of a first character that is ASCII.
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  return "utf-8";
}

const lineAt = (text: string, index: number) => text.slice(0, Math.max(index, 0)).split(/\r\n?|\n/).length;

function decode(bytes: Uint8Array, filename: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw errorInFile(filename, undefined, "its encoding is UTF-32. Save it as UTF-8.");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const garbled = new TextDecoder(encoding).decode(bytes);
    const line = lineAt(garbled, garbled.indexOf("\uFFFD"));
    const problem = `not valid ${encoding.toUpperCase()}, and its encoding cannot be guessed`;
    throw errorInFile(filename, line, `${problem}. Save the file as UTF-8.`, DefinitionError, { cause });
  }
}

/**
 * A file's text, from UTF-8 or UTF-16, without a byte-order mark and with `\n` line ends. Any other encoding throws
 * `DefinitionError`; more than 16 MB throws `LimitError`.
 *
 * @example
 * ```ts
 * decodeText(new Uint8Array([0xff, 0xfe, 0x61, 0x00]), { filename: "roles.yml" });
 * ```
 */
export function decodeText(content: string | Uint8Array | ArrayBuffer, options?: DecodeOptions): string {
  const filename = options?.filename ?? "(text)";
  const source = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw errorInFile(filename, undefined, "expected the file's content as text or bytes.");
  }
  if (source.length > MAX_BYTES) throw errorInFile(filename, undefined, "larger than the limit of 16 MB.", LimitError);

  const text = typeof source === "string" ? source : decode(source, filename);
  if (text.includes("\0")) {
    const line = lineAt(text, text.indexOf("\0"));
    throw errorInFile(filename, line, "a NUL character. Is the file binary, or was it read in the wrong encoding?");
  }
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
