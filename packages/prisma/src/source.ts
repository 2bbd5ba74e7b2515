import { DefinitionError } from "@bylaw/core";
import { ambientLender } from "@bylaw/core/internal";
import type { Filter, Needs } from "@bylaw/holders";
import { sqlSource } from "@bylaw/sql";
import { type Tables, tablesOf } from "@bylaw/sql/internal";
import { checkModels, checkOptions, modelOf, type PrismaModels } from "./models";
import { selectFor } from "./select";
import type { PrismaSource, PrismaSourceOptions } from "./source-types";
import { finderOn } from "./sql/finder";
import { mappingFor, withCollations } from "./sql/mapping";
import { Deferred, resolved } from "./where/deferred";
import { translate } from "./where/translate";
import { written } from "./where/written";

/** Prisma sends at most 32,766 values with a query. The rest are left for the filter's own and the application's. */
const MAX_IDS = 20_000;

interface Client {
  $queryRawUnsafe(text: string, ...values: unknown[]): PromiseLike<unknown[]>;
  /** A transaction has none. */
  readonly $connect?: unknown;
  readonly _originalClient?: object;
  readonly _activeProvider?: string;
  readonly _engineConfig?: { readonly adapter?: { readonly options?: { readonly schema?: string } } };
}

function checkClient(client: Client, { provider }: PrismaModels): void {
  if (typeof client?.$queryRawUnsafe !== "function") {
    throw new DefinitionError("prismaSource takes a PrismaClient first: prismaSource(prisma, models).");
  }
  if (provider !== "postgresql" && provider !== "mysql") {
    throw new DefinitionError(
      `prismaSource works with the providers "postgresql" and "mysql", and not with "${provider}".`,
    );
  }
  if ((client._activeProvider ?? provider) !== provider) {
    throw new DefinitionError(`The client is for ${client._activeProvider}, and the models are for ${provider}.`);
  }
}

/**
 * Makes filters into Prisma's `where`, and lets `permissions.using(source)` find relations in the database. Inside a
 * service that has a transaction on `prisma`, it reads in that transaction.
 *
 * @example
 * ```ts
 * import type { HolderPermissions } from "@bylaw/holders";
 *
 * const readable = (prisma: { $queryRawUnsafe: unknown }, models: PrismaModels, user: HolderPermissions) =>
 *   prismaSource(prisma, models).where("Post", user.filter("read", "Post"));
 * ```
 */
export function prismaSource<Prisma extends { readonly $queryRawUnsafe: unknown }, Models extends PrismaModels>(
  prisma: Prisma,
  models: Models,
  options?: PrismaSourceOptions<Models>,
): PrismaSource<Prisma, Models>;
export function prismaSource(prisma: object, models: PrismaModels, options: PrismaSourceOptions = {}): PrismaSource {
  const client = prisma as Client;
  checkModels(models, "prismaSource");
  checkClient(client, models);
  checkOptions(options, ["maxIds", "subjects", "comparators"], "prismaSource's third argument");
  const { maxIds = MAX_IDS } = options;
  if (!Number.isSafeInteger(maxIds) || maxIds < 0)
    throw new DefinitionError("prismaSource: maxIds must be a whole number from 0.");

  // Prisma names the schema in its own queries, so the search path must not decide in ours.
  const schema = models.provider === "mysql" ? undefined : (client._engineConfig?.adapter?.options?.schema ?? "public");
  const mapping = mappingFor(models, schema, options);
  const source = sqlSource({
    ...mapping,
    query(text: string, values: unknown[]) {
      const lend = client.$connect ? ambientLender<Client>(client._originalClient ?? client) : undefined;
      const send = async (on: Client) => on.$queryRawUnsafe(text, ...values);
      return lend ? lend(send) : send(client);
    },
  });

  const collated = withCollations(models, mapping);

  function draftFor(subject: string, filter: Filter) {
    modelOf(models, subject);
    const delegates = prisma as Record<string, { fields?: Record<string, unknown> } | undefined>;
    const reference = (model: string, field: string) =>
      delegates[model.replace(/^./, (first) => first.toLowerCase())]?.fields?.[field];
    return translate({ models: collated, reference }, subject, filter);
  }

  return {
    ...source,
    mapping,
    where(subject: string, filter: Filter) {
      const draft = draftFor(subject, filter);
      if (!(draft instanceof Deferred)) return written(subject, modelOf(models, subject), draft);
      throw new DefinitionError(`Prisma's where cannot say ${draft.why}. Use whereAsync, which looks rows up first.`);
    },
    async whereAsync(subject: string, filter: Filter) {
      const setting = { finder: finderOn(tablesOf(source) as Tables, maxIds), given: [], negated: false };
      return written(subject, modelOf(models, subject), await resolved(draftFor(subject, filter), setting));
    },
    select: (subject: string, needs: Needs) => selectFor(models, subject, needs),
  } as PrismaSource;
}
