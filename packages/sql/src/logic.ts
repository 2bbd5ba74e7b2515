import { Fragment, joined, raw, fragment as sql } from "./fragment";

interface Atom {
  readonly holds: Fragment;
  readonly fails: Fragment;
  /** Whether it is never NULL. */
  readonly isTotal?: boolean | undefined;
}

interface Junction {
  readonly operator: "AND" | "OR";
  readonly of: readonly (Atom | Junction)[];
  readonly depth: number;
}

/** A condition in SQL's three-valued logic, with its constants folded. */
export type Predicate = boolean | Atom | Junction;

export const atom = (holds: Fragment, fails = sql`NOT (${holds})`): Predicate => ({ holds, fails });

export const OPPOSITE = {
  "=": "<>",
  ">": "<=",
  "<=": ">",
  "<": ">=",
  ">=": "<",
  IN: "NOT IN",
  LIKE: "NOT LIKE",
  GLOB: "NOT GLOB",
  "= ANY": "<> ALL",
} as const;

export const infix = (left: Fragment, operator: keyof typeof OPPOSITE, right: Fragment): Predicate =>
  atom(new Fragment([left, ` ${operator} `, right]), new Fragment([left, ` ${OPPOSITE[operator]} `, right]));

export const total = (holds: Fragment, fails: Fragment): Predicate => ({ holds, fails, isTotal: true });

export const isNull = (value: Fragment): Predicate => total(sql`${value} IS NULL`, sql`${value} IS NOT NULL`);

export const exists = (query: Fragment): Predicate => total(sql`EXISTS (${query})`, sql`NOT EXISTS (${query})`);

const depthOf = (part: Atom | Junction) => ("of" in part ? part.depth : 0);

export function junction(operator: "AND" | "OR", parts: readonly Predicate[]): Predicate {
  const decisive = operator === "OR";
  const of: (Atom | Junction)[] = [];
  for (const part of parts) {
    if (typeof part === "boolean") {
      if (part === decisive) return decisive;
    } else if ("of" in part && part.operator === operator) for (const inner of part.of) of.push(inner);
    else of.push(part);
  }
  if (of.length < 2) return of[0] ?? !decisive;
  let deepest = 0;
  for (const part of of) deepest = Math.max(deepest, depthOf(part));
  return { operator, of, depth: deepest + 1 };
}

export const and = (...parts: Predicate[]): Predicate => junction("AND", parts);
export const or = (...parts: Predicate[]): Predicate => junction("OR", parts);

export function not(predicate: Predicate): Predicate {
  if (typeof predicate === "boolean") return !predicate;
  if ("holds" in predicate) return { holds: predicate.fails, fails: predicate.holds, isTotal: predicate.isTotal };
  return junction(predicate.operator === "AND" ? "OR" : "AND", predicate.of.map(not));
}

/** Unlike `not`, it holds where the predicate is NULL too. */
export function untrue(predicate: Predicate): Predicate {
  if (typeof predicate === "boolean" || ("holds" in predicate && predicate.isTotal)) return not(predicate);
  const printed = print(predicate);
  return total(sql`(${printed}) IS NOT TRUE`, sql`(${printed}) IS TRUE`);
}

// SQLite refuses a tree deeper than 1,000, in which every AND or OR of a run counts as a level, and before 3.46 its
// parser has room for only some dozens of open brackets.
const LONGEST_RUN = 64;
const DEEPEST = 12;

function run(parts: readonly Fragment[], operator: string): Fragment {
  if (parts.length <= LONGEST_RUN) return joined(parts, ` ${operator} `);
  const size = Math.ceil(parts.length / 8);
  const groups = [];
  for (let i = 0; i < parts.length; i += size) groups.push(sql`(${run(parts.slice(i, i + size), operator)})`);
  return run(groups, operator);
}

/** Priorities that allow and deny in turn nest one level each. A CASE says the same without nesting. */
function ladder(top: Junction): Fragment {
  const steps: Fragment[] = [];
  let rest: Atom | Junction = top;
  while ("of" in rest) {
    const { operator, of, depth }: Junction = rest;
    const deepest = of.findIndex((part) => depthOf(part) === depth - 1);
    const others = of.filter((_, i) => i !== deepest);
    const step = print(junction(operator, others));
    steps.push(operator === "OR" ? sql`WHEN ${step} THEN 1` : sql`WHEN (${step}) IS NOT TRUE THEN 0`);
    rest = of[deepest] as Atom | Junction;
  }
  return sql`CASE ${joined(steps, " ")} WHEN ${rest.holds} THEN 1 END = 1`;
}

/** The SQL of a predicate, in brackets if it needs them to stand `within` an operator. */
export function print(predicate: Predicate, within: "AND" | "OR" | "nothing" = "nothing"): Fragment {
  if (typeof predicate === "boolean") return raw(predicate ? "TRUE" : "FALSE");
  if ("holds" in predicate) return predicate.holds;
  const { operator, of, depth } = predicate;
  if (depth > DEEPEST) return ladder(predicate);
  const parts = of.map((part) => print(part, operator));
  return within === "nothing" || within === operator ? run(parts, operator) : sql`(${run(parts, operator)})`;
}
