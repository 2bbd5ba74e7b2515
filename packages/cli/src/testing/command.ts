import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { relative, resolve } from "node:path";
import { readPolicies } from "@bylaw/holders/files";
import { accountLines, accountOf, questionText, translatorOf } from "../explain/account";
import { counted, detail, type Line, quoted, type Report, row } from "../output";
import { Engine } from "../project/engine";
import { type Finding, faultsReport, findingOf } from "../project/findings";
import { findFiles, readPolicySet } from "../project/policies";
import { type Project, TESTS } from "../project/project";
import { messageOf, UsageError } from "../usage";
import { type Asked, ask, unreached } from "./coverage";
import { type Expectation, Table } from "./tables";

async function findTests({ tests, root, cwd }: Project, given: readonly string[]): Promise<string[]> {
  const patterns = tests ?? (existsSync(resolve(root, TESTS)) ? [TESTS] : []);
  const paths = await (given.length > 0 ? findFiles(given, cwd, "test") : findFiles(patterns, root, "test"));
  if (paths.length > 0) return paths;
  throw new UsageError(`There is no test file. Add a YAML file to ${TESTS}/, or set "tests" in the config.`);
}

async function readTests(project: Project, path: string): Promise<Pick<Table, "expectations" | "faults">[]> {
  const filename = relative(project.cwd, path);
  const refused = (fault: Finding) => [{ expectations: [], faults: [fault] }];
  const shapeless = 'a test file must have "tests", with a list of tests under it.';
  try {
    const documents = readPolicies(await readFile(path), { filename });
    if (documents.length === 0)
      return refused({ code: "invalid_test", file: filename, line: null, message: shapeless });
    return documents.map((document) => new Table(project, document as never));
  } catch (error) {
    const fault = findingOf("unreadable", error, filename);
    return refused((error as { notAnObject?: true }).notAnObject ? { ...fault, message: shapeless } : fault);
  }
}

function failureLines(expectation: Expectation, account: readonly Line[]): Line[] {
  const { file, line, name, holder, action, subject, record, options, allowed } = expectation;
  const who = holder.name ?? JSON.stringify(holder.value);
  const claim = `${who} should ${allowed ? "" : "not "}be allowed to ${questionText(action, subject, options)}`;
  return [
    ["red", `${file}:${line}: ${claim}`],
    ...(name === undefined ? [] : [detail("test", name)]),
    ...(record ? [detail("record", record.name ?? JSON.stringify(record.value))] : []),
    ...account,
    "",
  ];
}

/** With `strict`, a target that no test reaches fails the run. */
export async function test(project: Project, given: readonly string[], { strict }: { strict?: true }): Promise<Report> {
  const paths = await findTests(project, given);
  const set = await readPolicySet(project, await findFiles(project.policies, project.root));
  const tables = [];
  for (const path of paths) tables.push(...(await readTests(project, path)));
  const faults = [...set.faults, ...tables.flatMap((table) => table.faults)];

  const engine = new Engine(project.authority, set.documents);
  const asked: Asked[] = [];
  for (const expectation of faults.length > 0 ? [] : tables.flatMap((table) => table.expectations)) {
    try {
      asked.push({ expectation, decision: ask(engine, expectation) });
    } catch (error) {
      faults.push({ code: "invalid_test", file: expectation.file, line: expectation.line, message: messageOf(error) });
    }
  }
  if (faults.length > 0) return faultsReport([...new Map(faults.map((one) => [JSON.stringify(one), one])).values()]);

  const translate = await translatorOf(project, "en");
  const failed = asked
    .filter(({ expectation, decision }) => decision.ok !== expectation.allowed)
    .map(({ expectation, decision }) => ({ expectation, account: accountOf(decision, engine, translate) }));
  // A few files say nothing of what all the tests reach.
  const missed = given.length === 0 || strict ? unreached(engine, asked) : undefined;
  const ok = failed.length === 0 && !(strict && missed?.length);

  const targets = [...engine.policies.values()].flatMap(({ rules }) => rules).length;
  const reach = missed ? ` They reach ${targets - missed.length} of ${counted(targets, "target")}.` : "";
  const passed = asked.length - failed.length;
  const summary = `${counted(asked.length, "question")} in ${counted(paths.length, "file")}: ${passed} passed, ${failed.length} failed.`;
  const notes = (missed ?? []).map(({ file, line, policy, target }) =>
    row(`${file}:${line}`, ["yellow", "untested"], `targets[${target}] of ${quoted(policy)}`),
  );
  const failures = failed.map(({ expectation, account }) => {
    const { file, line, name = null, holder, action, subject, record, options, allowed } = expectation;
    const question = {
      holder: holder.name ?? holder.value,
      action,
      subject,
      record: record?.value ?? null,
      ...options,
    };
    return { file, line, name, ...question, expected: allowed ? "allow" : "deny", ...account };
  });
  return {
    ok,
    json: { ok, passed, failed: failed.length, failures, targets, untested: missed ?? null },
    lines: [
      ...failed.flatMap(({ expectation, account }) => failureLines(expectation, accountLines(account))),
      ...notes,
      ...(notes.length > 0 ? [""] : []),
      [ok ? "green" : "red", summary + reach],
    ],
  };
}
