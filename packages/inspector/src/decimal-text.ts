/** A number as a program writes it: no groups, a dot, and perhaps an exponent. */
export const PLAIN_NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

export const MAX_DIGITS = 1000;

/** A number as text without an exponent or needless zeros, digit for digit. It is `undefined` for anything else. */
export function decimalText(value: unknown): string | undefined {
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "bigint") return undefined;
  const written = String(value);
  const [, sign, whole, fraction = "", exponent = 0] =
    (written.length <= MAX_DIGITS && PLAIN_NUMBER.exec(written)) || [];
  if (whole === undefined || Math.abs(Number(exponent)) > MAX_DIGITS) return undefined;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0";
  const after = digits.slice(Math.max(0, point)).replace(/(?<!0)0+$/, "");
  const text = after === "" ? before : `${before}.${after}`;
  return sign === "-" && text !== "0" ? `-${text}` : text;
}

/** Two decimal texts as whole numbers of one unit. */
export function aligned(a: string, b: string): [bigint, bigint] {
  const [first, second] = [a.split("."), b.split(".")];
  const scale = Math.max(first[1]?.length ?? 0, second[1]?.length ?? 0);
  const units = ([whole, fraction = ""]: string[]) => BigInt(whole + fraction.padEnd(scale, "0"));
  return [units(first), units(second)];
}

export function isMultiple(value: string, step: string): boolean {
  const [units, stepUnits] = aligned(value, step);
  return units % stepUnits === 0n;
}
