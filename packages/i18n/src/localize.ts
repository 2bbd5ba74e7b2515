import { intlLocale } from "./plural";

const DAY = 86_400_000;
const DAYS = { day: "2-digit", month: "2-digit", year: "numeric" } as const;

// Keyed by locales that an application has, so it stays small.
const decimalMarks = new Map<string, string>();

function dateText(date: Date, locale: string, options: Intl.DateTimeFormatOptions = {}): string {
  const time = date.getTime();
  const seconds = time % 60_000 === 0 ? undefined : "2-digit";
  const clock = { hour: "2-digit", minute: "2-digit", second: seconds, timeZoneName: "short" } as const;
  // A bare day is midnight UTC, and in a zone further west it would read as the day before.
  const parts = time % DAY === 0 ? { ...DAYS, ...options, timeZone: "UTC" } : { ...DAYS, ...clock, ...options };
  const isStyled = options.dateStyle !== undefined || options.timeStyle !== undefined;
  return new Intl.DateTimeFormat(intlLocale(locale), { timeZone: "UTC", ...(isStyled ? options : parts) }).format(date);
}

/** Digits are not grouped, since a bound may well be a year. */
function decimalText(text: string, locale: string): string {
  const mark = decimalMarks.get(locale) ?? new Intl.NumberFormat(intlLocale(locale)).format(0.5).charAt(1);
  decimalMarks.set(locale, mark);
  return text.replace(".", mark);
}

/** A date or a fraction as a shipped translation shows it. A bound that came through JSON has its date as text. */
export function localized(value: unknown, isBound: boolean, locale: string, options?: object): unknown {
  const date = isBound && typeof value === "string" && /^\d{4}-\d\d-\d\dT/.test(value) ? new Date(value) : value;
  if (date instanceof Date) return Number.isNaN(date.getTime()) ? value : dateText(date, locale, options);
  return typeof value === "number" ? decimalText(String(value), locale) : value;
}
