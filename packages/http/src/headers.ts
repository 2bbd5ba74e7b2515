/** Header names with their values, as text. */
export type HeaderRecord = Readonly<Record<string, string>>;

export type GivenHeaders = Readonly<Record<string, string | number | readonly string[]>>;

/** The headers that HTTP ties to an error's status. Others on a foreign error may be those of another server. */
const ABOUT_A_STATUS =
  /^(allow|retry-after|(www|proxy)-authenticate|accept(-[a-z]+)?|content-range|upgrade|link|(x-)?rate-?limit(-[a-z]+)?)$/;

function entriesOf(given: unknown): (readonly [string, unknown])[] {
  const entries = given instanceof Headers ? [...given] : Object.entries(given ?? {});
  return entries.map(([name, value]) => {
    const text = Array.isArray(value) ? value.join(", ") : typeof value === "number" ? String(value) : value;
    return [name.toLowerCase(), text];
  });
}

const isSendable = (entry: readonly [string, unknown]): entry is readonly [string, string] =>
  /^[\w!#$%&'*+.^`|~-]+$/.test(entry[0]) && typeof entry[1] === "string" && /^[\t -~]*$/.test(entry[1]);

/** Undefined if any of them could not be sent. */
export function readHeaders(given: unknown): HeaderRecord | undefined {
  if (given !== undefined && (typeof given !== "object" || Array.isArray(given))) return undefined;
  const entries = entriesOf(given);
  return entries.every(isSendable) ? Object.fromEntries(entries) : undefined;
}

/** Of the `headers` of a framework's error, those that go with its problem. */
export const statusHeaders = (given: unknown): HeaderRecord =>
  Object.fromEntries(entriesOf(given).filter((entry) => isSendable(entry) && ABOUT_A_STATUS.test(entry[0]))) as never;
