import { dictionary, type Infer, object, string, value } from "@bylaw/inspector";
import type { Desk } from "../desk/desk";
import { nested } from "../desk/nested";
import { Refusal } from "../http/refusal";
import { call, name, offsetOf, PAGE, paging } from "./call";
import { explanationOf } from "./explanation";

const question = object({
  action: name,
  subject: name,
  field: name.optional(),
  /** A stored record, or else the values of one that is made up. */
  key: name.optional(),
  values: dictionary(value()).optional(),
});

function madeUp({ vocabulary, tenant, declaration }: Desk, subject: string, values: object): object {
  const keys = vocabulary.places[subject]?.keys ?? {};
  const given = Object.entries(values).filter(([path]) => Object.hasOwn(keys, path) && !path.startsWith("*"));
  if (tenant) given.push([declaration.subjects?.[subject]?.scopes?.[tenant.terms.scope] as string, tenant.id]);
  return nested(given);
}

/** Checks that a question stays within what this administrator may ask, and finds its record. */
async function prepared(desk: Desk, { action, subject, field, key, values }: Infer<typeof question>) {
  const { vocabulary, options, rows, tenant } = desk;
  const words = vocabulary.askable.find((one) => one.name === subject);
  const isPermission = !words && !key && !field && (vocabulary.permissions?.includes(subject) ?? true);
  const isKnown = words && (words.open || words.actions.includes(action)) && (!field || words.fields.includes(field));
  if (!isKnown && !isPermission) throw new Refusal(404, "error.missing");
  if (!words) return { record: undefined, source: undefined };
  if (key === undefined) {
    // Through a source, the keys of a made-up record would lead to other tenants' rows.
    return { record: madeUp(desk, subject, values ?? {}), source: tenant ? undefined : options.source };
  }
  const found = await rows.record(subject, key);
  if (!found) throw new Refusal(404, "error.no_record", { subject, key });
  return { record: found, source: options.source };
}

export const records = call(paging.extend({ subject: name }), ({ rows }, { subject, search = "", after }) =>
  rows.search(subject, search, offsetOf(after), PAGE),
);

export const why = call(question.extend({ user: name }), async (desk, input) => {
  const { user, action, subject, field } = input;
  const { record, source } = await prepared(desk, input);
  await desk.people.check([user]);
  const answer = await explanationOf(desk, user, (rights) =>
    (source ? rights.using(source) : rights).explainAsync(action, subject, record, field ? { field } : undefined),
  );
  return { ...answer, name: (await desk.people.person(user)).name };
});

export const who = call(question.extend({ after: string().optional() }), async (desk, input) => {
  const { store, people } = desk;
  const { action, subject, field, after } = input;
  const { record, source } = await prepared(desk, input);
  const attributes = people.users && (async (id: string) => (await people.one(id))?.attributes);
  const ids = await store.whoCan(action, subject, record, { field, source, attributes, after, limit: PAGE + 1 });
  return { items: await people.named(ids.slice(0, PAGE)), next: ids.length > PAGE ? (ids[PAGE - 1] as string) : null };
});
