import { DefinitionError } from "@bylaw/core";
import { allows, capabilities, isSubject } from "./asking";
import type { Decider } from "./decider";
import { EMPTY_PAGE, nextPage, type Page, readPosition, type Source } from "./paging";
import { readAction, readEntity, readOptional, readType } from "./read";
import type { Properties } from "./types";

const results = ({ ids, token }: Page, entity: (id: string) => object) => ({
  page: { next_token: token, count: ids.length },
  results: ids.map(entity),
});

export async function resourceSearch(body: Properties, decider: Decider): Promise<object> {
  const { options, request } = decider;
  const subject = readEntity(body.subject, "subject");
  const action = readAction(body.action, "action");
  const type = readType(body.resource, "resource");
  const context = readOptional(body.context, "context");
  const position = await readPosition(body.page, { subject, action, type, context }, options.maxPageSize);
  const answer = (page: Page) => results(page, (id) => ({ type, id }));

  const permissions = await decider.permissions(subject, context);
  if (!permissions) return answer(EMPTY_PAGE);
  const source: Source = {
    candidates: (after, limit) =>
      options.searchResources?.({ subject, action, type, context, request, permissions, after, limit }) as never,
    async allows(candidates) {
      const records: (object | undefined)[] = [];
      for (const candidate of candidates) records.push(await decider.record({ type, ...candidate }, action, context));
      // Asked in one tick, so that a source answers them with one query.
      return Promise.all(records.map((one) => one !== undefined && permissions.canAsync(action.name, type, one)));
    },
  };
  try {
    return answer(await nextPage(source, position));
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    // Questions and `filter` throw for an unknown type or action. With known ones, the mistake is the application's.
    if (await isSubject(permissions, action.name, type)) throw error;
    return answer(EMPTY_PAGE);
  }
}

export async function subjectSearch(body: Properties, decider: Decider): Promise<object> {
  const { options, request } = decider;
  const type = readType(body.subject, "subject");
  const action = readAction(body.action, "action");
  const resource = readEntity(body.resource, "resource");
  const context = readOptional(body.context, "context");
  const position = await readPosition(body.page, { type, action, resource, context }, options.maxPageSize);
  const answer = (page: Page) => results(page, (id) => ({ type, id }));

  const record = await decider.record(resource, action, context);
  if (!record) return answer(EMPTY_PAGE);
  const source: Source = {
    async candidates(after, limit) {
      try {
        return (await options.searchSubjects?.({
          type,
          action,
          resource,
          record,
          context,
          request,
          after,
          limit,
        })) as never;
      } catch (error) {
        if (!(error instanceof DefinitionError)) throw error;
        // Likely an unknown type or action. No subject's permissions are at hand to tell, so it is logged as well.
        decider.report(error);
        return [];
      }
    },
    async allows(candidates) {
      const answers: boolean[] = [];
      for (const candidate of candidates) {
        const permissions = await decider.load({ type, ...candidate }, context);
        answers.push(permissions !== undefined && (await allows(permissions, action.name, resource.type, record)));
      }
      return answers;
    },
  };
  return answer(await nextPage(source, position));
}

export async function actionSearch(body: Properties, decider: Decider): Promise<object> {
  const subject = readEntity(body.subject, "subject");
  const resource = readEntity(body.resource, "resource");
  const context = readOptional(body.context, "context");
  const position = await readPosition(body.page, { subject, resource, context }, decider.options.maxPageSize);
  const answer = (page: Page) => results(page, (name) => ({ name }));

  const permissions = await decider.permissions(subject, context);
  if (!permissions) return answer(EMPTY_PAGE);
  const answers = await capabilities(permissions, resource.type, await decider.record(resource, undefined, context));
  const source: Source = {
    candidates: () => Object.keys(answers),
    allows: (actions) => actions.map(({ id }) => answers[id] === true),
  };
  return answer(await nextPage(source, position));
}
