import { askAbout, counts, INHERITED, type Policy, type Rule, WHOLE } from "@bylaw/holders/internal";
import { type Asker, Conditions, type Reading } from "./conditions";
import { FALSE, type Formula, TRUE } from "./formula";
import { changedOf, type Place, rootOf, type Subject, writableIn } from "./places";
import { nameProbe, outsideProbe, type Values, type Variable, wildcardProbe } from "./probe";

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
  /** Whether it is asked with changes, of any fields. */
  readonly changes?: boolean;
}

/** One of the decisions that make up a question. */
export interface Trial {
  readonly action: Question["action"];
  readonly ask: typeof WHOLE;
  readonly at: Reading;
  /** That the question has this decision. */
  readonly when: Formula;
  /** With changes, the record as it would be. */
  readonly after?: Place;
}

export const readingOf = (subject: Subject, asker: Asker, fixed: Values, hope = false): Reading => ({
  place: rootOf(subject),
  hope,
  fixed,
  asker,
  asking: [],
});

/** The decision behind a `can`. */
export const inheritedAt = (at: Reading, action: Question["action"]): Trial => ({
  action,
  ask: INHERITED,
  at,
  when: TRUE,
});

export const bearsOn = (policy: Policy, subject: Subject): boolean =>
  policy.subject === subject || (policy.context === "*" && subject.name !== null);

/** The rules of a policy that may bear on an action, for any field, in the order in which they are tried. */
export function rulesOn(policy: Policy, { subject, action }: Pick<Question, "subject" | "action">): readonly Rule[] {
  if (!bearsOn(policy, subject)) return [];
  return typeof action === "string" ? policy.rulesFor(subject, subject.actions.get(action) ?? action) : policy.rules;
}

export const rulesFor = (policy: Policy, { action, ask, at }: Trial): readonly Rule[] =>
  rulesOn(policy, { subject: at.place.subject, action }).filter((rule) => counts(rule, ask));

/** The whole record, and its fields too if any of the rules tells them apart from it. */
export const fieldsFor = (subject: Subject, rules: readonly Rule[]): (string | undefined)[] =>
  rules.some(({ fields }) => fields !== undefined) ? [undefined, ...subject.fields] : [undefined];

/** Says in formulas what the engine does with rules. */
export class Translator extends Conditions {
  readonly #covered = new WeakMap<OtherActions, Map<Rule, Formula>>();

  /** A changed field is decided on the record as it is, and as it would be. */
  trialsOf({ subject, action, field, fixed, changes }: Question, asker: Asker): Trial[] {
    const at = readingOf(subject, asker, fixed);
    if (!changes) return [{ action, ask: field === undefined ? WHOLE : askAbout(subject, field), at, when: TRUE }];
    const after = changedOf(at.place);
    return writableIn(subject).flatMap((name) =>
      [at.place, after].map((place) => {
        return { action, ask: askAbout(subject, name), at: { ...at, place }, when: this.changed(name), after };
      }),
    );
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

  /** For a rule among `rulesFor` the trial, wherever its policy has a say. */
  matches(rule: Rule, { action, at, after }: Trial): Formula {
    const covers = typeof action === "string" ? TRUE : this.#covers(rule, action);
    const sign = rule.allow ? 1 : -1;
    // Without changes, an allowing target's `after` is passed over, and a denying one's is read from the record.
    if (!rule.after || (rule.allow && !after)) return this.all([covers, sign * this.condition(rule.requires, at)]);
    return this.all([
      covers,
      sign * this.condition(rule.requires, { ...at, place: after?.stored ?? at.place }),
      sign * this.condition(rule.after, { ...at, place: after ?? at.place }),
    ]);
  }

  /** That the action and the string permission, where the question leaves them open, are ones that can be asked. */
  askable({ subject, action, fixed }: Question): Formula {
    const { subjects, permissions } = this.vocabulary;
    const isAction =
      typeof action === "string" ? TRUE : this.atom({ probe: outsideProbe(ACTION, action.except), answer: true });
    if (subject.name !== null || fixed.has(TARGET.name)) return isAction;
    const isPermission = permissions ? this.among(TARGET, [...permissions]) : -this.among(TARGET, [...subjects.keys()]);
    return this.all([isAction, isPermission]);
  }

  /** That the first of the rules to match allows, and that it denies. */
  #opinion(rules: readonly Rule[], trial: Trial): [allows: Formula, denies: Formula] {
    let [allows, denies] = [FALSE, FALSE];
    let run: Formula[] = [];
    for (let i = rules.length - 1; i >= 0; i--) {
      const rule = rules[i] as Rule;
      run.push(this.all([trial.at.asker.reaches(rule, trial.at), this.matches(rule, trial)]));
      if (rules[i - 1]?.allow === rule.allow) continue;
      const some = this.any(run);
      [allows, denies] = rule.allow
        ? [this.any([some, allows]), this.all([-some, denies])]
        : [this.all([-some, allows]), this.any([some, denies])];
      run = [];
    }
    return [allows, denies];
  }

  denies(policy: Policy | undefined, trial: Trial): Formula {
    return policy ? this.#opinion(rulesFor(policy, trial), trial)[1] : FALSE;
  }

  /** That the decision allows, for a holder of the policies. */
  allowed(policies: readonly Policy[], trial: Trial): Formula {
    const levels = new Map<number, { allows: Formula[]; denies: Formula[] }>();
    for (const policy of policies) {
      const rules = rulesFor(policy, trial);
      if (rules.length === 0) continue;
      const [allows, denies] = this.#opinion(rules, trial);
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
