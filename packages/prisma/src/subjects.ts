import { type SubjectChoices, type SubjectsOf, subjectsOf } from "@bylaw/holders/internal";
import { checkModels, type PrismaModels } from "./models";

/**
 * The subjects for some models of a Prisma schema, with the attributes and relations that the schema gives them. Each
 * takes what a subject's declaration does, and `omit`.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 *
 * const id = { kind: "id", type: "Int", column: "id" } as const;
 * const Post = { table: "posts", key: ["id"], fields: { id }, relations: {} } as const;
 * const models = { format: 1, provider: "postgresql", models: { Post } } as const; // what the generator writes
 * const authority = createAuthority({ subjects: subjectsFrom(models, { Post: { actions: ["read"] } }) });
 * ```
 */
export function subjectsFrom<
  Models extends PrismaModels,
  const Chosen extends SubjectChoices<Models["models"], Chosen>,
>(models: Models, chosen: Chosen): SubjectsOf<Models["models"], Chosen> {
  checkModels(models, "subjectsFrom");
  return subjectsOf(models.models, chosen) as never;
}
