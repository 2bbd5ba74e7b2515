import type { PolicyDocument } from "@bylaw/holders";
import type { Policy, Rule } from "@bylaw/holders/internal";
import { anyone } from "./logic/anyone";
import { Budget, DEFAULT_STEPS, unlessCutShort } from "./logic/budget";
import type { Formula } from "./logic/formula";
import { isPossible } from "./logic/search";
import {
  bearsOn,
  fieldsFor,
  inheritedAt,
  type Question,
  readingOf,
  rulesFor,
  rulesOn,
  Translator,
  type Trial,
} from "./logic/translate";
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
      const question = { subject, action, field: undefined, fixed: new Map() };
      if (rulesOn(rule.policy, question).includes(rule)) yield question;
    }
  }
}

/** Every way in which an action is decided: for the record, a field, a change, and the `can` of any policy. */
function* trialsFor(logic: Translator, policy: Policy, question: Question): Generator<Trial> {
  const { subject, action, fixed } = question;
  const asker = anyone(logic);
  const rules = rulesOn(policy, question);
  for (const field of fieldsFor(subject, rules)) yield* logic.trialsOf({ ...question, field }, asker);
  if (rules.some(({ after }) => after)) yield* logic.trialsOf({ ...question, changes: true }, asker);
  if (subject.name === null) return;
  if (rules.some(({ after, fields }) => after ?? fields)) yield inheritedAt(readingOf(subject, asker, fixed), action);
  if (policy.negates) yield inheritedAt(readingOf(subject, asker, fixed, true), action);
}

/** The targets that hide a rule, when it is certain that it never decides. */
function hidersOf(rule: Rule): number[] | undefined {
  const logic = new Translator(rule.policy.vocabulary);
  const setting = { fixed: new Map(), plain: false, today: 0, budget: new Budget(STEPS) };
  const hidden: [matches: Formula, earlier: Map<Rule, Formula>][] = [];
  for (const question of questionsFor(rule)) {
    // Where a role's scope is not loaded, its denials hold and its grants do not.
    const mayHide = ({ allow }: Rule) => rule.allow || !allow || question.subject.scopes.size === 0;
    for (const trial of trialsFor(logic, rule.policy, question)) {
      const rules = rulesFor(rule.policy, trial);
      if (!rules.includes(rule)) continue;
      const matches = logic.all([trial.when, logic.matches(rule, trial), logic.askable(question)]);
      const before = rules.slice(0, rules.indexOf(rule)).filter(mayHide);
      const earlier = new Map(before.map((one) => [one, logic.matches(one, trial)]));
      if (isPossible(logic, logic.all([matches, -logic.any([...earlier.values()])]), setting)) return undefined;
      hidden.push([matches, earlier]);
    }
  }
  const firsts = new Set<number>();
  for (const [matches, earlier] of hidden) {
    let left = matches;
    for (const [{ index }, formula] of earlier) {
      if (!isPossible(logic, logic.all([left, formula]), setting)) continue;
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
