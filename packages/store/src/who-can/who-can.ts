import type { Policy } from "@bylaw/holders/internal";
import { pause } from "../database/deadline";
import { entryOf } from "../maps";
import type { WhoCanOptions } from "../options";
import { Graph, type Held } from "../reading/graph";
import { policiesAmong } from "../reading/holdings";
import { APPLICATION, type ReadOnlyRealm } from "../realm";
import { type Crowd, crowdsOf } from "./crowds";
import { mentionedIds } from "./mentions";
import { readRules } from "./query";
import { type Question, questionOf } from "./question";
import { relevantRules } from "./relevance";
import { Strangers } from "./strangers";
import { tenantsInvolved } from "./tenants";

const USERS_PER_ROUND = 4096;
const AT_ONCE = 128;
const LONGEST_TURN_MS = 20;

/** Runs work for each item, a few at once so that callers can batch, and lets other requests in between. */
async function forEach<Item>(items: readonly Item[], work: (item: Item) => Promise<void> | void): Promise<void> {
  let started = performance.now();
  for (let i = 0; i < items.length; i += AT_ONCE) {
    await Promise.all(items.slice(i, i + AT_ONCE).map(async (item) => work(item)));
    if (performance.now() - started < LONGEST_TURN_MS) continue;
    await pause(0);
    started = performance.now();
  }
}

/** Who might be allowed, in crowds, and which ids the rules could treat apart from their crowd. */
async function survey(realm: ReadOnlyRealm, question: Question) {
  const { tools } = realm;
  const known = tools.compiler.known();
  const rules = await readRules(realm, question.subject, await tenantsInvolved(realm, question), known);
  const policiesOf = policiesAmong(realm, rules.documents, known);

  const policies = new Set<Policy>();
  const ofApplication = new Set<Policy>();
  const names = new Set<string>();
  await forEach(rules.documents, (row) => {
    const compiled = tools.compiler.attempt(row, known);
    for (const policy of compiled ?? []) policies.add(policy);
    if (row[0] !== APPLICATION) return;
    // One that is not valid matters too: it throws for whoever reaches it, as their load does.
    if (compiled) for (const policy of compiled) ofApplication.add(policy);
    else names.add(row[1]);
  });
  const relevant = relevantRules(tools, [...policies], question);
  for (const { policy } of [...relevant.values()].flat()) if (ofApplication.has(policy)) names.add(policy.name);

  const graph = new Graph(tools, rules.ofGroups, policiesOf);
  const held = new Map<Crowd, Held>();
  return {
    crowds: crowdsOf(rules, (name) => names.has(name)),
    heldBy: (crowd: Crowd) => entryOf(held, crowd, () => graph.heldBy(undefined, crowd.links)),
    mentioned: mentionedIds(relevant, question),
  };
}

/** Asks once for each crowd, as a stranger in it, and again for each user who may be more than that. */
export async function whoCan(
  realm: ReadOnlyRealm,
  action: string,
  subject: string,
  record?: object | null,
  options?: WhoCanOptions,
): Promise<string[]> {
  const question = questionOf(realm.tools, action, subject, record, options);
  const { crowds, heldBy, mentioned } = await survey(realm, question);
  const strangers = new Strangers(question.source);
  const source = question.source && strangers;

  // Where any two users may differ, the stranger has no id. Unknowns count against it, so its yes holds for all.
  const id = mentioned && strangers.id;
  const allowing = new Set<Crowd>();
  await forEach([...new Set(crowds.values())], async (crowd) => {
    if (await question.ask({ id, ...heldBy(crowd) }, source)) allowing.add(crowd);
  });

  const isSpecial = (user: string, crowd: Crowd) => (mentioned ? mentioned.has(user) : !allowing.has(crowd));
  const candidates: string[] = [];
  for (const [user, crowd] of crowds) {
    if (user > question.after && (strangers.isPersonal || allowing.has(crowd) || isSpecial(user, crowd)))
      candidates.push(user);
  }
  candidates.sort();

  const allowed: string[] = [];
  // A short page should not pay for thousands of attributes.
  let size = Math.min(USERS_PER_ROUND, Math.max(AT_ONCE, question.limit));
  for (
    let i = 0;
    i < candidates.length && allowed.length < question.limit;
    i += size, size = Math.min(USERS_PER_ROUND, size * 2)
  ) {
    const users = candidates.slice(i, i + size);
    const exceptions = await strangers.exceptions(users);
    const answers = new Map<string, boolean>();
    await forEach(
      users.filter((user) => exceptions.has(user) || isSpecial(user, crowds.get(user) as Crowd)),
      async (user) => {
        const attributes = mentioned || !question.attributes ? undefined : await question.attributes(user);
        answers.set(user, await question.ask({ id: user, attributes, ...heldBy(crowds.get(user) as Crowd) }, source));
      },
    );
    for (const user of users) if (answers.get(user) ?? allowing.has(crowds.get(user) as Crowd)) allowed.push(user);
  }
  return allowed.slice(0, question.limit);
}
