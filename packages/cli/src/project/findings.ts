import type { BylawError } from "@bylaw/core";
import { type Cell, counted, type Line, type Report, row } from "../output";
import { messageOf } from "../usage";

/** A fault or a warning. */
export interface Finding {
  readonly code: string;
  readonly file: string;
  readonly line: number | null;
  readonly message: string;
}

/** An error that does not know its file is taken to be about `path`. */
export function findingOf(code: string, error: unknown, path: string): Finding {
  const { file = path, line = null, problem } = error as Partial<BylawError>;
  return { code, file, line, message: messageOf(problem ?? error) };
}

export function findingLines(faults: readonly Finding[], warnings: readonly Finding[]): Line[] {
  const lines = (findings: readonly Finding[], label: Cell) =>
    findings.map(({ file, line, message }) => row(line === null ? file : `${file}:${line}`, label, message));
  return [...lines(faults, ["red", "fault"]), ...lines(warnings, ["yellow", "warning"])];
}

/** For a command that cannot answer until the files are mended. */
export const faultsReport = (faults: readonly Finding[]): Report => ({
  ok: false,
  json: { ok: false, faults },
  lines: [...findingLines(faults, []), "", ["red", `${counted(faults.length, "fault")} to fix first.`]],
});
