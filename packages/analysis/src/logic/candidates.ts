import { familyOf } from "@bylaw/holders/internal";
import type { Scalar, Variable } from "./probe";

export const DAY = 86_400_000;
// Dates are whole milliseconds, so a narrow gap has room for only so many in a row. Each of them is tried.
const NARROW = 64;

/** A value for the variable, or for an item of it, that is none of those in use. */
export function freshValue(variable: Variable, used: ReadonlySet<unknown>): Scalar {
  const isNumber = familyOf(variable) === "number";
  for (let n = 1; ; n++) {
    const value = isNumber ? n : variable.kind.startsWith("id") ? `${n}` : `other${n === 1 ? "" : n}`;
    if (!used.has(value)) return value;
  }
}

function between(low: number, high: number, isDate: boolean): number[] {
  if (isDate && high - low <= NARROW) return Array.from({ length: high - low - 1 }, (_, i) => low + i + 1);
  const middle = low / 2 + high / 2;
  const round = isDate ? Math.round(middle / DAY) * DAY : Math.floor(low) + 1;
  const margin = isDate ? NARROW : 0;
  if (low + margin < round && round < high - margin) return [round];
  return [isDate ? Math.round(middle) : middle];
}

export interface Candidates {
  readonly values: readonly Scalar[];
  /** Whether any other value would act as one of these does, under equality and order. */
  readonly complete: boolean;
}

/** Each known value, and one from each gap between them and from beyond either end. */
function ordered(known: ReadonlySet<Scalar>, start: number, isDate: boolean): Candidates {
  const points = [...new Set([start, ...[...known].map(Number)])].sort((a, b) => a - b);
  const step = (point: number) => (isDate ? DAY : Math.max(1, Math.abs(point) / 2 ** 40));
  const [least, most] = [points[0] as number, points.at(-1) as number];
  const inside = points.slice(1).flatMap((high, i) => between(points[i] as number, high, isDate));
  const others = [...inside, most + step(most), least - step(least)];
  // Decimal text can lie between two neighbouring doubles, where no double does.
  const isExact = [...known].every((value) => typeof value === "number") && others.every(Number.isFinite);
  const taken = new Set(points);
  return { values: [...new Set([start, ...known, ...others])], complete: isExact && !others.some((n) => taken.has(n)) };
}

/** `known` has the literals that the variable may meet, and the values that other variables were given. */
export function candidatesFor(variable: Variable, known: ReadonlySet<Scalar>, today: number): Candidates {
  if (variable.kind === "boolean") return { values: [false, true], complete: true };
  if (variable.kind === "number") return ordered(known, 0, false);
  if (variable.kind === "date") return ordered(known, today, true);
  return { values: [freshValue(variable, known), ...known], complete: true };
}
