import { DefinitionError } from "@bylaw/core";
import type { Needs } from "@bylaw/holders";
import { modelOf, own, type PrismaModels } from "./models";

/** The `select` that loads what a question may read. `path` says where in it this model stands. */
export function selectFor(models: PrismaModels, subject: string, needs: Needs, path = subject): object {
  if (!Array.isArray(needs?.attributes))
    throw new DefinitionError("select takes what permissions.needs(action, subject) gives.");
  if (needs.recursive) {
    throw new DefinitionError(
      `No select can load enough: the rules go on from ${path} to any depth. Ask permissions.using(source) instead.`,
    );
  }
  const { key, fields, relations } = modelOf(models, subject);
  // A path into a Json field needs the field. The key is always there, since Prisma refuses an empty select.
  const names = [
    ...key,
    ...needs.attributes.map((name) => name.split(".")[0]),
    ...(needs.computed ? Object.keys(fields) : []),
  ];
  const related = Object.entries(needs.relations).map(([name, inner]) => {
    const relation = own(relations, name);
    if (relation) return [name, { select: selectFor(models, relation.to, inner, `${path}.${name}`) }];
    throw new DefinitionError(
      `Prisma cannot load ${path}.${name}, which is no relation of its schema. Ask permissions.using(source).`,
    );
  });
  return Object.fromEntries([...names.map((name) => [name, true]), ...related]);
}
