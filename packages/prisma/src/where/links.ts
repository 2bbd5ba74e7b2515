import type { Filter, FilterLink } from "@bylaw/holders";
import { isLoose, modelOf, own, type PrismaField, type PrismaModels } from "../models";
import { Deferred, type Draft } from "./deferred";
import { some } from "./logic";
import { byIds, byLinkKey, columnOf, isTextual, newParent } from "./look-ups";

/** Why Prisma's relation of that name would not join the same rows as the link, if it would not. */
function obstacleTo(models: PrismaModels, { from, name, to, many, on }: FilterLink): string | undefined {
  const { relations, fields } = modelOf(models, from);
  const relation = own(relations, name);
  const keys = Object.keys(relation?.on ?? {});
  const isSame =
    on.length === 0 ||
    (on.length === keys.length && on.every(({ mine, theirs }) => own(relation?.on, mine) === theirs));
  if (relation?.to !== to || relation.many !== many || !isSame)
    return `${from}.${name}, which is no relation of the schema`;
  if (on.some(({ value }) => value !== undefined)) return `${from}.${name} with a changed key`;
  const isInexact = on.some(({ mine }) => isLoose(models, fields[mine] as PrismaField));
  return isInexact ? `an exact join for ${from}.${name}, whose key is text that ignores case` : undefined;
}

/**
 * That a related row passes `where`. `draft` is that filter for Prisma, which is made only if Prisma can follow the link.
 */
export function someDraft(models: PrismaModels, link: FilterLink, where: Filter, draft: () => Draft): Draft {
  const { from, name, many, on } = link;
  if (on.length > 0 && on.every(({ value }) => value !== undefined)) return newParent(link, where);
  const whole = (why: string) => byIds(models, from, { type: "some", link, where }, why);

  const obstacle = obstacleTo(models, link);
  if (obstacle !== undefined) {
    const column = on.length === 1 ? columnOf(models, from, on[0]?.mine as string) : undefined;
    const theirs = columnOf(models, link.to, on[0]?.theirs as string);
    // Only for MySQL is there an exact equality to build on.
    const isInexact = column && models.provider !== "mysql" && isLoose(models, column.field);
    if (column === undefined || !isTextual(column) || !theirs || !isTextual(theirs) || isInexact)
      return whole(obstacle);
    return new Deferred(obstacle, (setting) => {
      const byRows = () => whole(obstacle).resolve(setting);
      return setting.negated
        ? byRows()
        : setting.finder.either(() => byLinkKey(models, link, column, where, setting), byRows);
    });
  }

  const inner = draft();
  if (!(inner instanceof Deferred)) return some(name, many, inner);
  // There are usually fewer projects to look up than issues, but only the issues can be narrowed by what is given.
  return new Deferred(inner.why, (setting) =>
    setting.finder.either(
      async () => some(name, many, await inner.resolve({ ...setting, given: [] })),
      () => whole(inner.why).resolve(setting),
    ),
  );
}
