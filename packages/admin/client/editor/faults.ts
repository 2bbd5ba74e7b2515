import type { Fault, Path } from "../../src/wire";

const isUnder = (path: Path, start: Path) => start.every((step, i) => path[i] === step);

/** The faults at a path or below it, but for those that a part of it shows. */
export const faultsAt = (faults: readonly Fault[], at: Path, parts: readonly Path[] = []): Fault[] =>
  faults.filter(({ path }) => isUnder(path, at) && !parts.some((part) => isUnder(path, part)));

/** Whether a fault is only that nothing has been entered yet. */
export function isBlank({ path }: Fault, document: unknown): boolean {
  const value = path.reduce((parent, step) => (parent as Record<string, unknown> | undefined)?.[step], document);
  return value === "" || (Array.isArray(value) && value.length === 0);
}

/** A copy with these members, less those that are undefined. */
export const amended = <Whole extends object>(whole: Whole, parts: Partial<Whole>): Whole =>
  Object.fromEntries(Object.entries({ ...whole, ...parts }).filter(([, value]) => value !== undefined)) as Whole;
