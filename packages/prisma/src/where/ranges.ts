import { order } from "@bylaw/holders/internal";
import type { PrismaField } from "../models";

type Given = number | string;

/** The values of a column that are above a given one: all, none, or those from a bound that Prisma can send. */
export type Above = boolean | { readonly value: unknown; readonly inclusive: boolean };

/** The values that a column of numbers or dates can hold. */
export interface Range {
  /** It is undefined where Prisma cannot send an exact bound. */
  above(given: Given, inclusive: boolean): Above | undefined;
  /** What keeps out NaN and infinite dates, which PostgreSQL sorts among the rest and a check takes as unknown. */
  readonly highest?: unknown;
  readonly lowest?: unknown;
  /** Whether several stored values can be read as one, as microseconds are. */
  readonly coarse?: boolean;
}

/** The least whole number of `10 ** -scale` that is above a finite number, or that is not below it. */
function stepAbove(given: Given, scale: number, inclusive: boolean): bigint {
  const [digits = "", exponent = 0] = String(given).split("e");
  const [whole, fraction = ""] = digits.split(".");
  const shift = scale + Number(exponent) - fraction.length;
  const [value, divisor] = [
    BigInt(whole + fraction) * 10n ** BigInt(Math.max(shift, 0)),
    10n ** BigInt(Math.max(-shift, 0)),
  ];
  const rest = value % divisor;
  return value / divisor + (rest > 0n || (rest === 0n && !inclusive) ? 1n : 0n);
}

const isInfinite = (given: Given) => given === Infinity || given === -Infinity;

function steps(least: bigint, most: bigint, scale: number, send: (step: bigint) => unknown): Range {
  return {
    above(given, inclusive) {
      if (isInfinite(given)) return given === -Infinity;
      const step = stepAbove(given, scale, inclusive);
      return step < least || (step <= most && { value: send(step), inclusive: true });
    },
  };
}

function integers({ type, native }: PrismaField, mysql: boolean): Range {
  if (type === "BigInt") return steps(-(2n ** 63n), 2n ** 63n - 1n, 0, (step) => step);
  // MySQL compares with a number that the column could not hold. PostgreSQL refuses it.
  if (mysql) return steps(-(2n ** 31n), 2n ** 32n - 1n, 0, Number);
  if (native?.[0] === "Oid") return steps(0n, 2n ** 32n - 1n, 0, Number);
  const half = native?.[0] === "SmallInt" ? 2n ** 15n : 2n ** 31n;
  return steps(-half, half - 1n, 0, Number);
}

/** A check reads no more than 200 digits. */
const decimals: Range = {
  lowest: "-1e200",
  highest: "1e200",
  above: (given, inclusive) => (isInfinite(given) ? undefined : { value: String(given), inclusive }),
};

const doubles: Range = {
  above(given, inclusive) {
    const value = Number(given);
    // Prisma writes a larger one with too few digits.
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return undefined;
    return { value, inclusive: typeof given === "number" ? inclusive : order(value, given) > 0 };
  },
};

/** PostgreSQL rounds the bound to a `real`, which keeps six digits. */
const reals: Range = {
  above(given, inclusive) {
    const isKept =
      typeof given === "number" && Number(given.toPrecision(6)) === given && (given === 0 || Math.abs(given) > 1e-30);
    return isKept ? doubles.above(given, inclusive) : undefined;
  },
};

const [FIRST, LAST] = [Date.parse("0001-01-01T00:00:00Z"), Date.parse("9999-12-31T23:59:59.999Z")];
const DAY = 86_400_000;

function dates({ native: [type, digits] = ["Timestamp", "3"] }: PrismaField, mysql: boolean): Range {
  const precision = Number(digits ?? (mysql ? 0 : 6));
  const step = type === "Date" ? DAY : 10 ** Math.max(0, 3 - precision);
  return {
    ...(!mysql && { lowest: new Date(FIRST), highest: new Date(LAST) }),
    coarse: type !== "Date" && precision > 3,
    above(given, inclusive) {
      const first = Math.ceil((Number(given) + (inclusive ? 0 : 1)) / step) * step;
      return first < FIRST || (first <= LAST && { value: new Date(first), inclusive: true });
    },
  };
}

export function rangeOf(field: PrismaField, provider: string): Range | undefined {
  const mysql = provider === "mysql";
  switch (field.type) {
    case "Int":
    case "BigInt":
      return integers(field, mysql);
    case "Decimal":
      return mysql ? steps(1n - 10n ** 65n, 10n ** 65n - 1n, 30, (step) => `${step}e-30`) : decimals;
    case "Float":
      return mysql ? doubles : { ...(field.native?.[0] === "Real" ? reals : doubles), highest: Infinity };
    case "DateTime":
      return dates(field, mysql);
    default:
      return undefined;
  }
}

/** What to send for a value that the column may hold; null if it cannot, and undefined if that cannot be said. */
export function exactly(range: Range, given: Given): unknown {
  const [from, after] = [range.above(given, true), range.above(given, false)];
  if (from === undefined || after === undefined) return undefined;
  if (typeof from === "boolean" || !from.inclusive) return null;
  const isSame = typeof after === "object" && after.inclusive && after.value?.valueOf() === from.value?.valueOf();
  return isSame ? null : from.value;
}
