import { counted, detail, type Line, listed, quoted, row } from "../output";
import type { PlacedChange, PlacedDecider, Summary } from "./summary";

const PER_LINE = 4;

function decisionText(decider: PlacedDecider | null): string {
  if (decider === null) return "denied, since no target matches";
  const { allow, policy, target, file, line } = decider;
  return `${allow ? "allowed" : "denied"} by ${quoted(policy)}, targets[${target}] (${file}:${line})`;
}

/** Long lists go under the heading, a few names to a line. */
const actionLines = (actions: readonly string[]): Line[] =>
  Array.from({ length: Math.ceil(actions.length / PER_LINE) }, (_, i) =>
    detail(i === 0 ? "actions" : "", actions.slice(i * PER_LINE, (i + 1) * PER_LINE).join(", ")),
  );

function changeLines(change: PlacedChange): Line[] {
  const { now, holder, subject, actions, fields, samples, example, before, after } = change;
  const who = holder ?? `a holder of ${listed(example.holder.policies.map(quoted))}`;
  const isLong = actions.length > PER_LINE;
  const named = isLong ? `take ${actions.length} actions on` : listed(actions);
  const verb = samples.includes("action") ? `take actions such as ${listed(actions.map(quoted))} on` : named;
  const part = fields.length > 0 ? `the field${fields.length > 1 ? "s" : ""} ${listed(fields)} of ` : "";
  const what = `${verb} ${part}${samples.includes("subject") ? `permissions such as ${quoted(subject)}` : subject}`;
  const { id, attributes } = example.holder;
  return [
    now === "allowed" ? ["green", `+ ${who} may now ${what}`] : ["red", `- ${who} may no longer ${what}`],
    ...(isLong && !samples.includes("action") ? actionLines(actions) : []),
    ...(example.record ? [detail("record", JSON.stringify(example.record))] : []),
    detail("holder", JSON.stringify(Object.keys(attributes).length > 0 ? { id, attributes } : { id })),
    ...(example.absent.length > 0 ? [detail("without", example.absent.join(", "))] : []),
    ...(example.now ? [detail("time", example.now)] : []),
    detail("before", decisionText(before)),
    detail("after", decisionText(after)),
    "",
  ];
}

function conclusion({ result, changes, undecided, renamed }: Summary): Line {
  if (result === "same") return ["green", "No change: both sides allow exactly the same."];
  const allowed = changes.filter(({ now }) => now === "allowed").length;
  const open = counted(undecided.length, "question");
  if (result === "changed") {
    const rest = undecided.length > 0 ? `, ${open} undecided` : "";
    return ["bold", `${allowed} newly allowed, ${changes.length - allowed} newly denied${rest}.`];
  }
  if (undecided.length > 0) return ["yellow", `Undecided: no difference was found, but ${open} stayed open.`];
  return [
    "yellow",
    `The rules are the same, provided that every holder follows the ${renamed.length > 1 ? "renames" : "rename"}.`,
  ];
}

export function present(summary: Summary): Line[] {
  const policies = [
    ...summary.added.map((name) => row(["dim", "added"], quoted(name))),
    ...summary.removed.map((name) => row(["dim", "removed"], quoted(name))),
    ...summary.renamed.map(({ from, to }) => row(["dim", "renamed"], `${quoted(from)} to ${quoted(to)}`)),
  ];
  const undecided = summary.undecided.map(({ about, message }): Line => ["yellow", `? ${about}: ${message}`]);
  const spaced = (lines: Line[]) => (lines.length > 0 ? [...lines, ""] : []);
  return [...spaced(policies), ...summary.changes.flatMap(changeLines), ...spaced(undecided), conclusion(summary)];
}
