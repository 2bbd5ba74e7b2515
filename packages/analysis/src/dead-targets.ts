import type { PolicyDocument } from "@bylaw/holders";
import type { Policy, Rule } from "@bylaw/holders/internal";
import { Budget, DEFAULT_STEPS, unlessCutShort } from "./logic/budget";
import type { Formula } from "./logic/formula";
import { search } from "./logic/search";
import { bearsOn, fieldsFor, type Question, rulesFor, Translator } from "./logic/translate";
import { type Declared, twinOf } from "./twin";

/** A target that can never decide. */
export interface DeadTarget {
  /** Its index among the policy's `targets`. */
  readonly target: number;
  /** The targets of which one comes first whenever it matches. Empty when it never matches. */
  readonly hiddenBy: readonly number[];
}

const STEPS = DEFAULT_STEPS / 10;

function* questionsFor(rule: Rule): Generator<Question> {
  const { subjects, strings } = rule.policy.vocabulary;
  for (const subject of [...subjects.values(), strings].filter((one) => bearsOn(rule.policy, one))) {
    const actions: Question["action"][] = [...subject.actions.keys()];
    if (subject.open) {
      const named = rule.actions.filter((name) => !name.includes("*") && !subject.aliases.has(name));
      actions.push(...named);
      if (named.length < rule.actions.length) {
        actions.push({ except: new Set([...subject.actions.keys(), ...subject.aliases]) });
      }
    }
    for (const action of actions) {
      for (const field of fieldsFor(subject, rule.policy.rules)) yield { subject, action, field, fixed: new Map() };
    }
  }
}

/** The targets that hide a rule, when it is certain that it never decides. */
function hidersOf(rule: Rule): number[] | undefined {
  const logic = new Translator();
  const setting = { fixed: new Map(), plain: false, today: 0, budget: new Budget(STEPS) };
  const isPossible = (formula: Formula) => {
    const { found, doubts } = search(logic, formula, setting, () => true);
    return found === true || doubts.length > 0;
  };
  const hidden: [matches: Formula, earlier: Map<Rule, Formula>][] = [];
  for (const question of questionsFor(rule)) {
    const rules = rulesFor(rule.policy, question);
    if (!rules.includes(rule)) continue;
    const matches = logic.all([logic.matches(rule, question), logic.askable(question, rule.policy.vocabulary)]);
    const earlier = new Map(rules.slice(0, rules.indexOf(rule)).map((one) => [one, logic.matches(one, question)]));
    if (isPossible(logic.all([matches, -logic.any([...earlier.values()])]))) return undefined;
    hidden.push([matches, earlier]);
  }
  const firsts = new Set<number>();
  for (const [matches, earlier] of hidden) {
    let left = matches;
    for (const [{ index }, formula] of earlier) {
      if (!isPossible(logic.all([left, formula]))) continue;
      firsts.add(index);
      left = logic.all([left, -formula]);
    }
  }
  return [...firsts].sort((a, b) => a - b);
}

/**
 * The targets of a policy that certainly never decide. Other policies do not count, since a holder may lack them.
 * A document that is not valid throws `DefinitionError`.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 *
 * const authority = createAuthority({ subjects: { Post: { actions: ["read"] } } });
 * const targets = [{ actions: ["read"] }, { actions: ["*"], allow: false }];
 * deadTargets(authority, { name: "readers", context: "Post", targets }); // [{ target: 0, hiddenBy: [1] }]
 * ```
 */
export function deadTargets(authority: Declared, document: PolicyDocument): DeadTarget[] {
  const policy = twinOf(authority).compile(document as never) as Policy;
  return policy.rules
    .flatMap((rule) => {
      const hiddenBy = unlessCutShort(() => hidersOf(rule));
      return hiddenBy === undefined ? [] : { target: rule.index, hiddenBy };
    })
    .sort((a, b) => a.target - b.target);
}
