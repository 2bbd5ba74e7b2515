/** One way to write a number: what may stand between groups of digits, and before the fraction. */
type Marks = readonly [group: string, decimal: string];

/** How a locale writes numbers, from `Intl`'s own data. Locales that write them alike share one. */
export interface Notation {
  /** The first is the locale's own. */
  readonly marks: readonly Marks[];
  /** The size of the groups before the last: 2 in India's 12,34,567. */
  readonly groupSize: number;
  /** From 0 to 9. */
  readonly digits: readonly string[];
}

const LOCALES_KEPT = 500;
const byLocale = /* @__PURE__ */ new Map<string, Notation | undefined>();
const distinct = /* @__PURE__ */ new Map<string, Notation>();

/** Unicode keeps each script's digits in a row from zero, and some rows stand side by side. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

/** The digits of any script as ASCII, and one sign for each family of look-alikes. Marks of direction go. */
export function plainSigns(text: string): string {
  if (/^[ -_a-~]*$/.test(text)) return text;
  return text
    .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "")
    .replace(/[^\P{Nd}0-9]/gu, digitValue)
    .replace(/[\u2010-\u2015\u2212\u30fc\ufe63\uff0d]/g, "-")
    .replace(/[\uff0b\uff0c\uff0e\uff1a]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\u3002/g, ".")
    .replace(/[\u060c\u3001]/g, ",")
    .replace(/[`\u00b4\u02bc\u2018\u2019\u2032]/g, "'")
    .replace(/\p{Zs}/gu, " ");
}

function read(locale: string): Notation | undefined {
  // Asked for a locale that it lacks, Intl would answer for the host's.
  if (Intl.NumberFormat.supportedLocalesOf(locale).length === 0) return undefined;
  const plain = new Intl.NumberFormat(locale);
  // Austria groups money with dots and other numbers with spaces, and Romandy has a dot before the cents.
  const money = new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" });
  const latin = new Intl.NumberFormat(locale, { numberingSystem: "latn" });
  const written = [plain, money, latin].map((format) => format.formatToParts(1234567890.5));
  const own = written.map((parts): Marks => {
    const mark = (type: string) => plainSigns(parts.find((part) => part.type === type)?.value ?? "");
    return [mark("group"), mark("decimal")];
  });
  const decimal = own[0]?.[1] as string;
  // A space never means anything but a group. Where the decimal mark is not on every keyboard, a comma is typed for it.
  const typed: Marks[] = [[" ", decimal], ...(/[.,]/.test(decimal) ? [] : [["", ","] as const])];
  const marks = [...own, ...typed].flatMap(([group, mark]): Marks[] => [
    [group, mark],
    [/[.,]/.test(group) ? "" : group, "."],
  ]);
  const groups = written[0]?.filter(({ type }) => type === "integer") ?? [];
  return {
    marks: [...new Map(marks.map((pair) => [pair.join(""), pair])).values()],
    groupSize: [...(groups.at(-2)?.value ?? "000")].length,
    digits: Array.from({ length: 10 }, (_, digit) => plain.format(digit)),
  };
}

/** Nothing for a locale that `Intl` has no data for. It throws `RangeError` for what is no locale at all. */
export function notationOf(locale: string): Notation | undefined {
  if (byLocale.has(locale)) return byLocale.get(locale);
  const found = read(locale.replaceAll("_", "-"));
  const id = JSON.stringify(found);
  if (found && !distinct.has(id)) distinct.set(id, found);
  if (byLocale.size >= LOCALES_KEPT) byLocale.clear();
  byLocale.set(locale, distinct.get(id));
  return distinct.get(id);
}
