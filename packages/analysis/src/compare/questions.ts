import type { Policy, Rule } from "@bylaw/holders/internal";
import { anyone } from "../logic/anyone";
import { type Formula, TRUE } from "../logic/formula";
import type { Subject } from "../logic/places";
import type { Values } from "../logic/probe";
import { bearsOn, fieldsFor, type Question, readingOf, rulesOn, TARGET, type Translator } from "../logic/translate";
import type { Shelf } from "./shelf";

/** A question about whole records, and the rules through which a change may bear on it or on one of its fields. */
export interface Topic {
  readonly question: Question;
  readonly rules: readonly Rule[];
  /** The policies of both sides that have rules for it, changed or not, with those rules. */
  readonly bearing: ReadonlyMap<Policy, readonly Rule[]>;
  readonly fields: readonly (string | undefined)[];
  /** Whether any of their rules for it has a `can`, and an `after`. */
  readonly asks: boolean;
  readonly seesChanges: boolean;
  /** What holds of an action or string permission that the question leaves open. */
  readonly scope: Formula;
}

function actionsOf(subject: Subject, rules: readonly Rule[]): Question["action"][] {
  if (!subject.open) return [...subject.actions.keys()];
  const written = rules.flatMap(({ actions }) => actions);
  const named = written.filter((name) => !name.includes("*") && !subject.aliases.has(name));
  const actions = new Set([...subject.actions.keys(), ...named]);
  const others = { except: new Set([...actions, ...subject.aliases]) };
  return written.some((name) => name.includes("*")) ? [...actions, others] : [...actions];
}

/** Each string permission that is declared or that the rules name, and then all the others as one. */
function permissionsOf(logic: Translator, rules: readonly Rule[]): [Values, Formula][] {
  const { vocabulary } = logic;
  const at = readingOf(vocabulary.strings, anyone(logic), new Map());
  const written = logic
    .probesIn(rules.map(({ requires }) => logic.condition(requires, at)))
    .flatMap(({ key, type, literals }) => (key.source === "target" && type === "exact" ? (literals as string[]) : []));
  const names = [...(vocabulary.permissions ?? new Set(written))].filter((name) => !vocabulary.subjects.has(name));
  const each = names.map((name): [Values, Formula] => [new Map([[TARGET.name, name]]), TRUE]);
  return vocabulary.permissions ? each : [...each, [new Map(), -logic.among(TARGET, names)]];
}

/** Between them, the topics cover every question on which a changed rule can bear. */
export function* topicsOf(logic: Translator, shelf: Shelf, changed: ReadonlySet<Rule>): Generator<Topic> {
  const { vocabulary } = logic;
  for (const subject of [...vocabulary.subjects.values(), vocabulary.strings]) {
    const own = [...changed].filter(({ policy }) => bearsOn(policy, subject));
    for (const action of actionsOf(subject, own)) {
      const bearing = new Map<Policy, readonly Rule[]>();
      const all: Rule[] = [];
      for (const policy of shelf.near({ subject, action })) {
        const found = rulesOn(policy, { subject, action });
        if (found.length > 0) bearing.set(policy, found);
        for (const rule of found) all.push(rule);
      }
      const rules = all.filter((rule) => changed.has(rule));
      if (rules.length === 0) continue;
      const fields = fieldsFor(subject, all);
      const asks = all.some(({ cans }) => cans.length > 0);
      const seesChanges = all.some(({ after }) => after !== undefined);
      const cases: [Values, Formula][] = subject.name === null ? permissionsOf(logic, rules) : [[new Map(), TRUE]];
      for (const [fixed, limit] of cases) {
        const question = { subject, action, field: undefined, fixed };
        yield {
          question,
          rules,
          bearing,
          fields,
          asks,
          seesChanges,
          scope: logic.all([limit, logic.askable(question)]),
        };
      }
    }
  }
}
