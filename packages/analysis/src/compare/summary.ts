import type { Rule } from "@bylaw/holders/internal";
import { type Question, TARGET } from "../logic/translate";
import type { Comparison } from "./compare";
import type { Decider, PolicyChange, PolicyComparison, Undecided } from "./types";

function topicOf(question: Question | undefined): Pick<Undecided, "about" | "subject" | "action"> {
  if (question === undefined) return { about: "everything else", subject: null, action: null };
  const subject = question.subject.name ?? (question.fixed.get(TARGET.name) as string | undefined) ?? null;
  const action = typeof question.action === "string" ? question.action : null;
  return { about: `${action ?? "other actions on"} ${subject ?? "string permissions"}`, subject, action };
}

const deciderOf = (rule: Rule | undefined): Decider | null =>
  rule ? { allow: rule.allow, policy: rule.policy.name, target: rule.index } : null;

/** Joins the changes that differ in one of their lists alone. */
function joined(changes: readonly PolicyChange[], list: "actions" | "fields"): PolicyChange[] {
  const groups = new Map<string, PolicyChange>();
  for (const change of changes) {
    const example = {
      ...change.example,
      record: Object.entries(change.example.record ?? {}).sort(([a], [b]) => (a < b ? -1 : 1)),
    };
    const key = JSON.stringify({ ...change, example, [list]: change[list].length > 0 });
    const group = groups.get(key);
    if (group) group[list].push(...change[list].filter((one) => list === "actions" || !group.fields.includes(one)));
    else groups.set(key, { ...change, [list]: [...change[list]] });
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
