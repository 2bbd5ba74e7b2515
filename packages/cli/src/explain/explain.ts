import { kinds } from "@bylaw/holders/internal";
import type { ConfiguredHolder } from "../config";
import { detail, type Line, type Report } from "../output";
import { Engine } from "../project/engine";
import { faultsReport } from "../project/findings";
import { findFiles, readPolicySet } from "../project/policies";
import type { Project } from "../project/project";
import { UsageError } from "../usage";
import { accountLines, accountOf, questionText, translatorOf } from "./account";
import { type Input, readHolder, readObject } from "./arguments";

interface Asked {
  readonly holder: string;
  readonly action: string;
  readonly subject: string;
  readonly record?: string | undefined;
  readonly field?: string;
  readonly changes?: string;
  readonly now?: string;
  readonly locale: string;
}

function timeOf(now: string): Date {
  const time = kinds.date(now) as number | undefined;
  if (time === undefined) throw new UsageError("Give --now a date or a time in ISO 8601, such as 2030-01-31T09:00Z.");
  return new Date(time);
}

const nameOf = ({ id }: ConfiguredHolder) => (id === undefined || id === null ? "a guest" : `holder ${id}`);

export async function explain(project: Project, asked: Asked, input: Input): Promise<Report> {
  const { action, subject, field } = asked;
  if ([asked.holder, asked.record, asked.changes].filter((argument) => argument === "-").length > 1) {
    throw new UsageError("Only one of the holder, the record and the changes can come from standard input.");
  }
  const { documents, faults } = await readPolicySet(project, await findFiles(project.policies, project.root));
  if (faults.length > 0) return faultsReport(faults);

  const engine = new Engine(project.authority, documents);
  if (asked.now !== undefined) engine.now = timeOf(asked.now);
  const given = await readHolder(asked.holder, project, input);
  const permissions = engine.permissionsOf(
    given ?? { id: asked.holder, policies: [...documents.keys()] },
    project.holders,
  );
  const read = (what: "record" | "changes") =>
    asked[what] === undefined ? undefined : readObject(asked[what], what, project.cwd, input);
  const [record, changes] = [await read("record"), await read("changes")];
  const decision = permissions.explain(action, subject, record, { field, changes });
  const account = accountOf(decision, engine, await translatorOf(project, asked.locale));

  const who = !given || project.holders.has(asked.holder) ? asked.holder : nameOf(given);
  const what = questionText(action, subject, { field, changes });
  const lines: Line[] = [
    decision.ok ? ["green", `Allowed: ${who} may ${what}`] : ["red", `Denied: ${who} may not ${what}`],
    ...accountLines(account),
  ];
  if (!given) lines.push(detail("assumed", `${who} holds every policy, since the config lists no holders`));
  const json = { ok: decision.ok, action, subject, field: field ?? null, ...account, holdsEveryPolicy: !given };
  return { ok: decision.ok, json, lines };
}
