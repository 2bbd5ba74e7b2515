import { counted, detail, type Line, listed, quoted, row, type Style, targetText } from "../output";
import type { PlacedChange, PlacedDecider, Summary } from "./summary";

const PER_LINE = 4;

/** Sets off text that comes from the files or the config. */
type Mark = (text: string) => string;
const plain: Mark = (text) => text;

const decisionText = (decider: PlacedDecider | null, mark: Mark): string =>
  decider
    ? `${decider.allow ? "allowed" : "denied"} by ${mark(targetText(decider))}`
    : "denied, since no target matches";

export function headline(
  { now, holder, subject, actions, fields, samples, example }: PlacedChange,
  mark: Mark,
): string {
  const names = (list: readonly string[]) => listed(list.map(mark));
  const inQuotes = (list: readonly string[]) => names(mark === plain ? list.map(quoted) : list);
  const who = holder === null ? `a holder of ${inQuotes(example.holder.policies)}` : mark(holder);
  const named = actions.length > PER_LINE ? `take ${actions.length} actions on` : names(actions);
  const verb = samples.includes("action") ? `take actions such as ${inQuotes(actions)} on` : named;
  const whole = samples.includes("subject") ? `permissions such as ${inQuotes([subject])}` : mark(subject);
  const part = fields.length > 0 ? `the field${fields.length > 1 ? "s" : ""} ${names(fields)} of ` : "";
  const what = example.changes ? `${whole}, changing ${names(fields)}` : part + whole;
  return `${who} may ${now === "allowed" ? "now" : "no longer"} ${verb} ${what}`;
}

/** What stands under the headline. A long list of actions does, `perLine` to a line. */
export function detailsOf(change: PlacedChange, mark: Mark, perLine: number): [label: string, text: string][] {
  const { actions, samples, example, before, after } = change;
  const { id, attributes, within } = example.holder;
  const details: [string, string][] = [];
  for (let i = 0; actions.length > PER_LINE && !samples.includes("action") && i < actions.length; i += perLine) {
    details.push([i === 0 ? "actions" : "", mark(actions.slice(i, i + perLine).join(", "))]);
  }
  const parts = {
    record: example.record && JSON.stringify(example.record),
    changes: example.changes && JSON.stringify(example.changes),
    holder: JSON.stringify(Object.keys(attributes).length > 0 ? { id, attributes } : { id }),
    within: within && JSON.stringify(within),
    without: example.absent.join(", "),
    time: example.now,
  };
  for (const [label, text] of Object.entries(parts)) if (text) details.push([label, mark(text)]);
  return [...details, ["before", decisionText(before, mark)], ["after", decisionText(after, mark)]];
}

const changeLines = (change: PlacedChange): Line[] => [
  change.now === "allowed" ? ["green", `+ ${headline(change, plain)}`] : ["red", `- ${headline(change, plain)}`],
  ...detailsOf(change, plain, PER_LINE).map(([label, text]) => detail(label, text)),
  "",
];

export function conclusion({ result, changes, undecided, renamed }: Summary): readonly [Style, string] {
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
