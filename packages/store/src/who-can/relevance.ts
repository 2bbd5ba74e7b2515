import { type Condition, keysOf, nodesIn, type Policy, type Rule, scopeOf, testOf } from "@bylaw/holders/internal";
import { entryOf, groupBy, keyOf } from "../maps";
import type { Tools } from "../realm";
import type { Subject } from "../tenants/tenancy";
import type { Question } from "./question";

/** The rules that may have a say in a question for some holder, by the subject of the records that they would read. */
export type Relevant = ReadonlyMap<Subject, readonly Rule[]>;

const rulesOf = (policies: readonly Policy[], subject: Subject, action: string) =>
  policies.flatMap((policy) => policy.rulesFor(subject, subject.actions.get(action) ?? action));

/** Whether a condition holds for the record, with `hope` for all that depends on the holder, the time or a source. */
function holdsFor({ record, name, source }: Question): (condition: Condition, hope: boolean) => boolean {
  const scope = scopeOf({ values: [], clock: () => undefined, stepsFor: () => null, integers: [] } as never, name);
  const isOpen = (node: Condition) =>
    node.type === "can" || (source !== undefined && ("relation" in node || keysOf(node).some(({ via }) => via)));
  return function holds(condition, hope): boolean {
    if (condition.type === "all") return condition.of.every((part) => holds(part, hope));
    if (condition.type === "any") return condition.of.some((part) => holds(part, hope));
    if (nodesIn(condition).some(isOpen)) return hope;
    scope.hope = hope;
    return testOf(condition)(record, scope);
  };
}

/** Leaves out the grants that the record misses, and the denials that it escapes, whoever asks. */
export function relevantRules({ vocabulary }: Tools, policies: readonly Policy[], question: Question): Relevant {
  const bySubject = groupBy(policies, ({ subject }) => subject);
  const about = (subject: Subject, action: string) =>
    [subject, ...(subject === vocabulary.strings ? [] : [vocabulary.everySubject])].flatMap((context) =>
      rulesOf(bySubject.get(context) ?? [], subject, action),
    );
  const holds = holdsFor(question);
  // A denial is also tried on the changed record. A grant must hold before the change in any case.
  const mayMatch = ({ allow, requires }: Rule) =>
    allow ? holds(requires, true) : question.changes !== undefined || !holds(requires, false);

  const own = about(question.subject, question.action).filter(mayMatch);
  const relevant = new Map([[question.subject, [...own]]]);
  const asked = new Set<string>();
  // The list grows while it is walked. What a `can` asks about may be any record, so all of its rules count.
  for (const { cans } of own) {
    for (const { subject: name, action } of cans) {
      if (asked.size === asked.add(keyOf(name, action)).size) continue;
      const subject = vocabulary.subjects.get(name) as Subject;
      const rules = entryOf(relevant, subject, () => []);
      for (const rule of about(subject, action)) for (const list of [own, rules]) list.push(rule);
    }
  }
  return relevant;
}
