import { counted, printable } from "../output";
import { conclusion, detailsOf, headline } from "./present";
import type { PlacedChange, Summary } from "./summary";

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_LENGTH = 60_000;
const MAX_SPAN = 2000;
const MOST_UNFOLDED = 10;

/** Text from the files under review stands in code spans, where it can be no link, mention, tag or formatting. */
function code(given: string): string {
  const text = printable(given.length > MAX_SPAN ? `${given.slice(0, MAX_SPAN)}…` : given);
  const fence = "`".repeat(Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length)) + 1);
  return /^[` ]|[` ]$|^$/.test(text) ? `${fence} ${text} ${fence}` : fence + text + fence;
}

function item(change: PlacedChange): string {
  const details = detailsOf(change, code, Infinity).map(([label, text]) => `  - ${label}: ${text}`);
  return [`- ${headline(change, code)}`, ...details].join("\n");
}

/** For a comment on a pull request. */
export function markdownOf(summary: Summary, leftOut: readonly string[]): string {
  const changes = (now: PlacedChange["now"]) => summary.changes.filter((change) => change.now === now).map(item);
  const sections = Object.entries({
    "Newly allowed": changes("allowed"),
    "Newly denied": changes("denied"),
    Undecided: summary.undecided.map(({ about, message }) => `- ${code(about)}: ${code(message)}`),
    Policies: [
      ...summary.added.map((name) => `- added ${code(name)}`),
      ...summary.removed.map((name) => `- removed ${code(name)}`),
      ...summary.renamed.map(({ from, to }) => `- renamed ${code(from)} to ${code(to)}`),
      ...leftOut.map((file) => `- left out ${code(file)}, since the config would not load it`),
    ],
  }).filter(([, items]) => items.length > 0);

  const blocks = ["### Policy changes", `**${conclusion(summary)[1]}**`];
  for (const [title, items] of sections) {
    let room = MAX_LENGTH / sections.length;
    const shown = items.filter(({ length }) => {
      room -= length + 1;
      return room >= 0;
    });
    const more = items.length - shown.length;
    const list = [...shown, ...(more > 0 ? [`- and ${more} more: run \`bylaw diff\` to see them`] : [])].join("\n");
    const folded = `<details><summary>${counted(items.length, "entry", "entries")}</summary>\n\n${list}\n\n</details>`;
    blocks.push(`#### ${title}`, items.length > MOST_UNFOLDED ? folded : list);
  }
  return `${blocks.join("\n\n")}\n`;
}
