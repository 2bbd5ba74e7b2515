/**
 * One of Prisma's conditions, or a constant. Each is true or false for every row and never NULL, so any may stand
 * under NOT. Constants are folded away, since Prisma drops an empty AND or OR rather than read it as one.
 */
export type Where = boolean | Readonly<Record<string, unknown>>;

function join(name: "AND" | "OR", parts: readonly Where[]): Where {
  const neutral = name === "AND";
  if (parts.includes(!neutral)) return !neutral;
  const kept = parts.flatMap((part) =>
    typeof part === "boolean" ? [] : ((part[name] as Where[] | undefined) ?? [part]),
  );
  return kept.length > 1 ? { [name]: kept } : (kept[0] ?? neutral);
}

export const and = (parts: readonly Where[]): Where => join("AND", parts);
export const or = (parts: readonly Where[]): Where => join("OR", parts);

export const not = (where: Where): Where =>
  typeof where === "boolean" ? !where : ((where.NOT as Where) ?? { NOT: where });

/** That a row related by `name` passes. Prisma's `every` is not used: `none` of the opposite says it exactly. */
export function some(name: string, many: boolean, where: Where): Where {
  return where !== false && { [name]: { [many ? "some" : "is"]: where === true ? {} : where } };
}
