const CODES = { red: 31, green: 32, yellow: 33, bold: 1, dim: 2 } as const;

export type Style = keyof typeof CODES;
export type Cell = string | readonly [style: Style, text: string];

/** A line of text. The cells of neighbouring rows are aligned as a table. */
export type Line = Cell | { readonly row: readonly Cell[] };

/** What a command found, for programs and for people. */
export interface Report {
  readonly ok: boolean;
  readonly json: object;
  readonly lines: readonly Line[];
  /** Without it, Markdown is the lines in a code block. */
  readonly markdown?: () => string;
}

export function wantsColour(isTerminal: boolean, env: Readonly<Record<string, string | undefined>>): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return !["0", "false"].includes(env.FORCE_COLOR);
  return isTerminal && env.TERM !== "dumb";
}

/** Names come from files under review, which must not be able to move the cursor or forge a line. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const row = (...cells: Cell[]): Line => ({ row: cells });
/** An indented row under a heading. */
export const detail = (label: string, text: string): Line => row("", ["dim", label], text);

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
const LIST = new Intl.ListFormat("en-GB");
export const listed = (names: readonly string[]): string => LIST.format(names);
export const quoted = (name: string): string => JSON.stringify(name);
export const targetText = (at: { policy: string; target: number; file: string; line: number }): string =>
  `${quoted(at.policy)}, targets[${at.target}] (${at.file}:${at.line})`;

const textOf = (cell: Cell) => printable(typeof cell === "string" ? cell : cell[1]);
const isRow = (line: Line | undefined) => typeof line === "object" && "row" in line;

export function render(lines: readonly Line[], colour: boolean): string {
  const paint = (cell: Cell) =>
    colour && typeof cell !== "string" ? `\u001b[${CODES[cell[0]]}m${textOf(cell)}\u001b[0m` : textOf(cell);
  let widths: number[] = [];
  const rendered = lines.map((line, index) => {
    if (!isRow(line)) return paint(line);
    if (!isRow(lines[index - 1])) {
      widths = [];
      for (let next = index, other = lines[next]; isRow(other); other = lines[++next]) {
        for (const [i, cell] of other.row.slice(0, -1).entries()) {
          widths[i] = Math.max(widths[i] ?? 0, textOf(cell).length);
        }
      }
    }
    const padded = (cell: Cell, i: number) =>
      paint(cell) + " ".repeat(Math.max(0, (widths[i] ?? 0) - textOf(cell).length));
    return line.row.map(padded).join("  ").trimEnd();
  });
  return `${rendered.join("\n")}\n`;
}

export function textFor(report: Report, format: { json?: true; markdown?: true }, colour: boolean): string {
  if (format.json) return `${JSON.stringify(report.json, null, 2)}\n`;
  if (!format.markdown) return render(report.lines, colour);
  // An indented block has no fence that its text could close.
  return report.markdown?.() ?? `### Policy changes\n\n${render(report.lines, false).replace(/^(?=.)/gm, "    ")}`;
}
