import type { Rule } from "@bylaw/holders/internal";
import { type Question, TARGET } from "../logic/translate";
import type { Comparison } from "./compare";
import type { ChangeExample, Decider, PolicyChange, PolicyComparison, Undecided } from "./types";

function topicOf(question: Question | undefined): Pick<Undecided, "about" | "subject" | "action"> {
  if (question === undefined) return { about: "everything else", subject: null, action: null };
  const subject = question.subject.name ?? (question.fixed.get(TARGET.name) as string | undefined) ?? null;
  const action = typeof question.action === "string" ? question.action : null;
  return { about: `${action ?? "other actions on"} ${subject ?? "string permissions"}`, subject, action };
}

const deciderOf = (rule: Rule | undefined): Decider | null =>
  rule ? { allow: rule.allow, policy: rule.policy.name, target: rule.index } : null;

/** Numbers the examples, of which many actions share one. Those that read alike get the same number. */
function numbering(): (example: ChangeExample) => number {
  const numbers = new Map<ChangeExample | string, number>();
  return (example) => {
    if (!numbers.has(example)) {
      const record = Object.entries(example.record ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
      const text = JSON.stringify({ ...example, record });
      if (!numbers.has(text)) numbers.set(text, numbers.size);
      numbers.set(example, numbers.get(text) as number);
    }
    return numbers.get(example) as number;
  };
}

/** Joins the changes that differ in one of their lists alone. */
function joined(changes: readonly PolicyChange[], list: "actions" | "fields"): PolicyChange[] {
  const numberOf = numbering();
  const groups = new Map<PolicyChange | string, PolicyChange>();
  for (const change of changes) {
    const { now, holder, subject, actions, fields, samples, example, before, after } = change;
    const other = list === "actions" ? fields : actions;
    // A change of the whole record, or of an update, has no fields to join.
    const isWhole = list === "fields" && (fields.length === 0 || example.changes !== undefined);
    const key = isWhole
      ? change
      : JSON.stringify([now, holder, subject, other, samples, numberOf(example), before, after]);
    const group = groups.get(key);
    if (group) group[list].push(...change[list]);
    else groups.set(key, isWhole ? change : { ...change, [list]: [...change[list]] });
  }
  return [...groups.values()];
}

export function summarize({ pairs, changes, doubts }: Comparison): PolicyComparison {
  const each = changes.map(
    ({ allowed, holder, subject, action, question, example, deciders }): PolicyChange => ({
      now: allowed ? "allowed" : "denied",
      holder,
      subject,
      actions: [action],
      fields: question.field === undefined ? Object.keys(example.changes ?? {}) : [question.field],
      samples: [
        ...(typeof question.action === "string" ? [] : ["action" as const]),
        ...(question.subject.name !== null || question.fixed.has(TARGET.name) ? [] : ["subject" as const]),
      ],
      example,
      before: deciderOf(deciders.before),
      after: deciderOf(deciders.after),
    }),
  );
  const undecided = doubts.map(({ question, ...doubt }) => ({ ...topicOf(question), ...doubt }));
  const renamed = pairs.flatMap(({ name, before }) =>
    before && before.name !== name ? { from: before.name, to: name } : [],
  );
  return {
    // A rename changes nothing only if every holder follows it, which the documents cannot tell.
    result: each.length > 0 ? "changed" : undecided.length + renamed.length > 0 ? "undecided" : "same",
    added: pairs.filter(({ before }) => !before).map(({ name }) => name),
    removed: pairs.filter(({ after }) => !after).map(({ name }) => name),
    renamed,
    changes: joined(joined(each, "fields"), "actions").sort((a, b) => a.now.localeCompare(b.now)),
    undecided: [...new Map(undecided.map((doubt) => [JSON.stringify(doubt), doubt])).values()],
  };
}
