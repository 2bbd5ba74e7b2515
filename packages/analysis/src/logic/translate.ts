import { DefinitionError } from "@bylaw/core";
import {
  askAbout,
  type Comparison,
  type Condition,
  counts,
  keysOf,
  type Policy,
  type Rule,
  WHOLE,
} from "@bylaw/holders/internal";
import { FALSE, type Formula, Formulas, TRUE } from "./formula";
import { nameProbe, outsideProbe, type Probe, probeOf, type Values, type Variable, wildcardProbe } from "./probe";

export type Subject = NonNullable<Policy["subject"]>;

export const ACTION: Variable = { name: "**action", kind: "string", source: "action" };
export const TARGET: Variable = { name: "*target_name", kind: "string", source: "target" };

/** Stands for every action but some, where a subject lets any be asked. */
export interface OtherActions {
  readonly except: ReadonlySet<string>;
}

export interface Question {
  readonly subject: Subject;
  readonly action: string | OtherActions;
  readonly field: string | undefined;
  readonly fixed: Values;
}

export const bearsOn = (policy: Policy, subject: Subject): boolean =>
  policy.subject === subject || (policy.context === "*" && subject.name !== null);

/** The rules of a policy that may bear on an action, for any field, in the order in which they are tried. */
export function rulesOn(policy: Policy, { subject, action }: Pick<Question, "subject" | "action">): readonly Rule[] {
  if (!bearsOn(policy, subject)) return [];
  return typeof action === "string" ? policy.rulesFor(subject, subject.actions.get(action) ?? action) : policy.rules;
}

export const rulesFor = (policy: Policy, question: Question): readonly Rule[] =>
  rulesOn(policy, question).filter((rule) =>
    counts(rule, question.field === undefined ? WHOLE : askAbout(question.subject, question.field)),
  );

/** The whole record, and its fields too if any of the rules tells them apart from it. */
export const fieldsFor = (subject: Subject, rules: readonly Rule[]): (string | undefined)[] =>
  rules.some(({ fields }) => fields !== undefined) ? [undefined, ...subject.fields] : [undefined];

/** Says in formulas what the engine does with rules. */
export class Translator extends Formulas {
  readonly #probes = new WeakMap<Comparison, Probe>();
  readonly #covered = new WeakMap<OtherActions, Map<Rule, Formula>>();

  condition(condition: Condition, fixed: Values): Formula {
    if (condition.type === "unknown") return FALSE;
    if ("of" in condition) return this[condition.type](condition.of.map((one) => this.condition(one, fixed)));
    const isNew = keysOf(condition).some(
      ({ offset, via, source }, i) => offset || via || (i > 0 && source === "record"),
    );
    if (condition.type !== "compare" || isNew || condition.comparator.takes === "flag") {
      throw new DefinitionError(
        "The analysis cannot reason about relations, can, is_null, *record or offsets of *now.",
      );
    }
    const probe = this.#probes.get(condition) ?? probeOf(condition);
    this.#probes.set(condition, probe);
    const answer = !condition.negated;
    if (probe.type === "custom" || !probe.variables.every(({ name }) => fixed.has(name)))
      return this.atom({ probe, answer });
    return probe.ask(fixed) === answer ? TRUE : FALSE;
  }

  among(variable: Variable, names: readonly string[]): Formula {
    return names.length === 0 ? FALSE : this.atom({ probe: nameProbe(variable, names), answer: true });
  }

  #covers(rule: Rule, others: OtherActions): Formula {
    const covers = this.#covered.get(others) ?? new Map<Rule, Formula>();
    this.#covered.set(others, covers);
    const { actions } = rule;
    if (actions.includes("*")) return TRUE;
    let formula = covers.get(rule);
    if (formula === undefined) {
      const wildcards = actions.filter((action) => action.includes("*"));
      const names = actions.filter((action) => !action.includes("*") && !others.except.has(action));
      const atoms = wildcards.map((wildcard) => this.atom({ probe: wildcardProbe(ACTION, wildcard), answer: true }));
      formula = this.any([this.among(ACTION, names), ...atoms]);
      covers.set(rule, formula);
    }
    return formula;
  }

  /** For a rule among `rulesFor` the question. */
  matches(rule: Rule, { action, fixed }: Question): Formula {
    const requires = this.condition(rule.requires, fixed);
    return this.all([
      typeof action === "string" ? TRUE : this.#covers(rule, action),
      rule.allow ? requires : -requires,
    ]);
  }

  /** That the action and the string permission, where the question leaves them open, are ones that can be asked. */
  askable({ subject, action, fixed }: Question, { subjects, permissions }: Policy["vocabulary"]): Formula {
    const isAction =
      typeof action === "string" ? TRUE : this.atom({ probe: outsideProbe(ACTION, action.except), answer: true });
    if (subject.name !== null || fixed.has(TARGET.name)) return isAction;
    const isPermission = permissions ? this.among(TARGET, [...permissions]) : -this.among(TARGET, [...subjects.keys()]);
    return this.all([isAction, isPermission]);
  }

  /** That the first of the rules to match allows, and that it denies. */
  #opinion(rules: readonly Rule[], question: Question): [allows: Formula, denies: Formula] {
    let [allows, denies] = [FALSE, FALSE];
    let run: Formula[] = [];
    for (let i = rules.length - 1; i >= 0; i--) {
      const rule = rules[i] as Rule;
      run.push(this.matches(rule, question));
      if (rules[i - 1]?.allow === rule.allow) continue;
      const some = this.any(run);
      [allows, denies] = rule.allow
        ? [this.any([some, allows]), this.all([-some, denies])]
        : [this.all([-some, allows]), this.any([some, denies])];
      run = [];
    }
    return [allows, denies];
  }

  denies(policy: Policy | undefined, question: Question): Formula {
    return policy ? this.#opinion(rulesFor(policy, question), question)[1] : FALSE;
  }

  /** That the question is allowed to a holder of the policies. */
  allowed(policies: readonly Policy[], question: Question): Formula {
    const levels = new Map<number, { allows: Formula[]; denies: Formula[] }>();
    for (const policy of policies) {
      const rules = rulesFor(policy, question);
      if (rules.length === 0) continue;
      const [allows, denies] = this.#opinion(rules, question);
      const level = levels.get(policy.priority) ?? { allows: [], denies: [] };
      level.allows.push(allows);
      level.denies.push(denies);
      levels.set(policy.priority, level);
    }
    return [...levels]
      .sort(([a], [b]) => a - b)
      .reduce((lower, [, { allows, denies }]) => this.all([-this.any(denies), this.any([...allows, lower])]), FALSE);
  }
}
