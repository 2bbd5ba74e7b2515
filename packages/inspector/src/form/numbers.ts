import { decimalText, MAX_DIGITS, PLAIN_NUMBER } from "../decimal-text";
import { refusal } from "../engine/refusal";
import { formReason } from "../messages";
import { type Notation, plainSigns } from "./notation";

/** Gives the value of a number in plain text, or that text when it is not clearly one of its kind. */
type Convert = (plain: string) => unknown;

export function toNumber(plain: string): unknown {
  if (!PLAIN_NUMBER.test(plain)) return plain;
  const number = Number(plain);
  const rounded = /^[+-]?\d+$/.test(plain) && !Number.isSafeInteger(number);
  const vanished = number === 0 && /^[^e]*[1-9]/i.test(plain);
  return rounded || vanished ? plain : number;
}

/** Where a whole number is asked for, three digits after a mark are no fraction: `1.000` is never one. */
const isWhole = (plain: string) => !/\.(?!0{1,2}$)/.test(plain);

const KINDS: Readonly<Record<string, readonly [convert: Convert, mayBe: (plain: string) => boolean]>> = {
  number: [toNumber, () => true],
  integer: [toNumber, isWhole],
  bigint: [BigInt, (plain) => /^-?\d{1,1000}$/.test(plain)],
  decimal: [String, () => true],
};

export const isNumeric = (kind: unknown): kind is string => Object.hasOwn(KINDS, kind as string);

/** For each way to write a number, a pattern of its sign, its whole part and its fraction. */
function patternsOf({ marks, groupSize }: Notation): RegExp[] {
  return marks.map(([group, decimal]) => {
    const grouped = (size: number) => String.raw`|[1-9]\d{0,${size - 1}}(?:[${group}]\d{${size}})*[${group}]\d{3}`;
    const whole = group === "" ? "" : grouped(3) + (groupSize === 3 ? "" : grouped(groupSize));
    return new RegExp(String.raw`^([+-]?)(?=.*\d)(\d*${whole})(?:[${decimal}](\d+))?$`);
  });
}

/** Reads text as a number of a kind: as a number input sends it, or as it is written in a notation. */
export function numberReader(kind: string, notation: Notation | undefined): (text: string) => unknown {
  const [convert, mayBe] = KINDS[kind] as (typeof KINDS)[string];
  const patterns = notation ? patternsOf(notation) : [];
  // Chinese numerals are letters to Unicode.
  const letters = notation?.digits.some((digit) => !/\p{Nd}/u.test(digit)) ? notation.digits : undefined;
  const shown = (plain: string) => (decimalText(plain) as string).replace(".", notation?.marks[0]?.[1] ?? ".");

  return (text) => {
    if (text.length > 2 * MAX_DIGITS) return text;
    const spelt = letters
      ? text.replace(/./gu, (sign) => `${letters.includes(sign) ? letters.indexOf(sign) : sign}`)
      : text;
    const typed = plainSigns(spelt).trim();
    const readings = new Set(PLAIN_NUMBER.test(typed) ? [typed] : []);
    for (const pattern of patterns) {
      const [, sign, whole, fraction] = pattern.exec(typed) ?? [];
      if (whole !== undefined) readings.add(sign + whole.replace(/\D/g, "") + (fraction ? `.${fraction}` : ""));
    }
    const [one, other] = [...readings].filter(mayBe);
    if (one === undefined) return text;
    if (other === undefined) return convert(one);
    const [smaller, larger] = (one.includes(".") ? [one, other] : [other, one]).map(shown);
    return refusal([formReason("inspector.ambiguous_number", { smaller, larger })]);
  };
}
