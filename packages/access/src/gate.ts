import { type Authorized, DefinitionError, DeniedError, type Question, Verdict } from "@bylaw/core";
import { bindAction, isThenable, setOwn } from "@bylaw/core/internal";
import { checkOptions } from "./checks";
import { Decision } from "./decision";
import type { AccessPermissions, Gate } from "./gate-types";
import { Inquiry } from "./inquiry";
import type { Refusal } from "./refusal";
import { createRegistry, type FindTopic } from "./registry";
import type { AnyAccessPolicy } from "./types";

const toVerdict = (refusal: Refusal) => (refusal ? Verdict.deny(...refusal) : Verdict.pass());
const toKey = (refusal: Refusal) => refusal?.[0]?.key ?? null;

function authorized<Q extends Question>(refusal: Refusal, [subject, record]: Q): Authorized<Q> {
  if (refusal) throw new DeniedError(refusal);
  return (typeof subject === "object" ? subject : record) as Authorized<Q>;
}

function permissionsOf(find: FindTopic, agent: unknown): AccessPermissions {
  const ask = (mayWait: boolean, action: string, question: Question) =>
    new Inquiry(new Decision(find, agent, mayWait), find(question[0], question[1], question[2]), action).answer();
  // A decision that may not wait throws where it would have given a promise.
  const now = (action: string, question: Question) => ask(false, action, question) as Refusal;

  function* everyAction(mayWait: boolean, question: readonly unknown[]): Generator<Inquiry> {
    const decision = new Decision(find, agent, mayWait);
    const topic = find(question[0], question[1], question[2]);
    for (const action of topic.policy.rules.keys()) yield new Inquiry(decision, topic, action);
  }

  const permissions: AccessPermissions = {
    can: (action, ...question) => now(action, question) === null,
    cannot: (action, ...question) => now(action, question) !== null,
    explain: (action, ...question) => toVerdict(now(action, question)),
    authorize: (action, ...question) => authorized(now(action, question), question),
    whyCant: (action, ...question) => toKey(now(action, question)),
    capabilities(...question) {
      const answers = {} as never;
      for (const each of everyAction(false, question)) setOwn(answers, each.action, each.answer() === null);
      return answers;
    },

    canAsync: async (action, ...question) => (await ask(true, action, question)) === null,
    explainAsync: async (action, ...question) => toVerdict(await ask(true, action, question)),
    authorizeAsync: async (action, ...question) => authorized(await ask(true, action, question), question),
    whyCantAsync: async (action, ...question) => toKey(await ask(true, action, question)),
    async capabilitiesAsync(...question) {
      const answers = {} as never;
      for (const each of everyAction(true, question)) setOwn(answers, each.action, (await each.answer()) === null);
      return answers;
    },

    at: (action) => ({
      ...bindAction(permissions, action),
      whyCant: (...question) => permissions.whyCant(action, ...question),
      whyCantAsync: (...question) => permissions.whyCantAsync(action, ...question),
    }),
  };
  return permissions;
}

/**
 * Gathers policies. `fallback` answers for the subjects and instances that have no policy; without it they throw.
 *
 * @example
 * ```ts
 * const reports = access<{ admin: boolean }>("Report").rule("index", ({ agent }) => agent.admin);
 * createGate({ policies: [reports] }).for({ admin: true }).can("index", "Report");
 * ```
 */
export function createGate<Policy extends AnyAccessPolicy, Fallback extends AnyAccessPolicy = never>(options: {
  readonly policies: readonly Policy[];
  readonly fallback?: Fallback | undefined;
}): Gate<Policy | Fallback> {
  checkOptions(options, ["policies", "fallback"], "createGate");
  if (!Array.isArray(options?.policies)) throw new DefinitionError("createGate takes { policies: [ … ] }.");
  const find = createRegistry(options.policies, options.fallback);
  return {
    for(agent) {
      // A promise is not null, and would pass for someone who is signed in.
      if (isThenable(agent)) throw new DefinitionError("The agent is a promise: await it first.");
      return permissionsOf(find, agent) as unknown as AccessPermissions<Policy | Fallback>;
    },
  };
}
