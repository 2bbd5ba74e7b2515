import type { Filter, FilterLink } from "./types";

export const constant = (holds: boolean): Filter => ({ type: holds ? "always" : "never" });
export const isConstant = ({ type }: Filter): boolean => type === "always" || type === "never";

export function join(type: "all" | "any", parts: readonly Filter[]): Filter {
  const [neutral, decisive] = type === "all" ? ["always", "never"] : ["never", "always"];
  const of: Filter[] = [];
  for (const part of parts) {
    if (part.type === decisive) return part;
    if (part.type === type) for (const inner of part.of) of.push(inner);
    else if (part.type !== neutral) of.push(part);
  }
  return of.length > 1 ? { type, of } : (of[0] ?? constant(type === "all"));
}

export function not(filter: Filter): Filter {
  if (isConstant(filter)) return constant(filter.type === "never");
  return filter.type === "not" ? filter.filter : { type: "not", filter };
}

export function quantifier(type: "some" | "every", link: FilterLink, where: Filter): Filter {
  return where.type === (type === "some" ? "never" : "always") ? where : { type, link, where };
}

/** One turn of a chain. `any`: a part passes, or what follows does. `all`: the parts pass, and so does what follows. */
export interface Turn {
  readonly type: "all" | "any";
  readonly parts: readonly Filter[];
}

const LONGEST_NESTED = 32;

/** Neighbours of one type become one turn, and turns that say nothing go. */
function merged(turns: readonly Turn[]): Turn[] {
  const runs: { type: Turn["type"]; filters: Filter[] }[] = [];
  for (const { type, parts } of turns) {
    const filter = join(type, parts);
    if (filter.type === (type === "all" ? "always" : "never")) continue;
    const last = runs.at(-1);
    if (last?.type === type) last.filters.push(filter);
    else runs.push({ type, filters: [filter] });
    if (isConstant(filter)) break;
  }
  return runs.map(({ type, filters }) => ({ type, parts: type === "all" ? filters.reverse() : filters }));
}

/**
 * The filter of a chain that ends in `last`. Each turn would nest one deeper, so a long chain is cut into pieces. A
 * piece passes what it passes by itself, or what follows it if none of its denials stands in the way.
 */
export function chain(given: readonly Turn[], last: Filter): Filter {
  const turns = merged(given);
  if (turns.length <= 2 * LONGEST_NESTED) {
    return turns.reduceRight(
      (rest, { type, parts }) => join(type, type === "any" ? [...parts, rest] : [rest, ...parts]),
      last,
    );
  }
  const pieces: Turn[] = [];
  for (let start = 0; start < turns.length; start += LONGEST_NESTED) {
    const piece = turns.slice(start, start + LONGEST_NESTED);
    const denials = piece.flatMap(({ type, parts }) => (type === "all" ? parts : []));
    pieces.push({ type: "any", parts: [chain(piece, constant(false))] }, { type: "all", parts: denials });
  }
  return chain(pieces, last);
}
