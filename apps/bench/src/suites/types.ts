import { deepStrictEqual, ok } from "node:assert";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { median, timed } from "../measure";
import { duration, heading, row } from "../report";

const FILE = fileURLToPath(new URL("application.ts", import.meta.url));
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  types: [],
  lib: ["lib.es2023.d.ts"],
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
};
const TURNS = 5;

const each = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** Subjects in a ring, each with a parent, children, a policy through both, and a check. */
function inBylaw(count: number): string {
  const subject = (index: number) => `S${index}: {
    actions: ["read", "edit", "do${index}"],
    attributes: { id: "id", parentId: "id", ownerId: "id", title: "string", cost: "number" },
    relations: {
      parent: { one: "S${(index + 1) % count}", on: { parentId: "id" } },
      children: { many: "S${(index + count - 1) % count}", on: { id: "parentId" } },
    } },`;
  const policy = (index: number) => `authority.compile({ name: "p${index}", context: "S${index}", targets: [
    { actions: ["read"], conditions: { some: { parent: { some: { children: { equals: { ownerId: "*holder" } } } } } } }] }),`;

  return `import { createAuthority } from "@bylaw/holders";
    const authority = createAuthority({ subjects: { ${each(count, subject)} } });
    const user = authority.for({ id: 1, policies: [${each(count, policy)}] });
    ${each(count, (index) => `user.can("do${index}", "S${index}", { id: 1, parent: { id: 2, children: [] } });`)}`;
}

function inCasl(count: number): string {
  const subject = (index: number) => `interface S${index} extends ForcedSubject<"S${index}"> {
    id: number; parentId: number; ownerId: number; title: string; cost: number;
    parent: S${(index + 1) % count}; children: S${(index + count - 1) % count}[] }
    declare const s${index}: S${index};`;

  return `import { AbilityBuilder, createMongoAbility, type ForcedSubject, type MongoAbility } from "@casl/ability";
    ${each(count, subject)}
    type Abilities = ${each(count, (index) => `| ["read" | "edit" | "do${index}", "S${index}" | S${index}]`)};
    const { can, build } = new AbilityBuilder<MongoAbility<Abilities>>(createMongoAbility);
    ${each(count, (index) => `can("read", "S${index}", { children: { $elemMatch: { ownerId: 1 } } });`)}
    const user = build();
    ${each(count, (index) => `user.can("do${index}", s${index});`)}`;
}

/** The compiler as an editor runs it, on one file whose last line is being typed. */
function editor(program: string): (lastLine: string) => { service: ts.LanguageService; start: number } {
  let text = program;
  let version = 0;
  const readFile = (name: string) => (name === FILE ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    readFile,
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: (name) => String(name === FILE ? version : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
  });

  return (lastLine) => {
    text = `${program}\n${lastLine}`;
    version += 1;
    return { service, start: program.length + 1 };
  };
}

async function timesOf(program: string): Promise<Record<string, number>> {
  const type = editor(program);
  const checks = await timed(TURNS, () => {
    const { service, start } = type('user.can("raed", "S1");');
    const faults = service.getSemanticDiagnostics(FILE).map((fault) => (fault.start ?? 0) >= start);
    deepStrictEqual(faults, [true], "the misspelt action should be the only fault");
  });
  const offers = await timed(TURNS, () => {
    const { service, start } = type('user.can("", "S1");');
    const offered = service.getCompletionsAtPosition(FILE, start + 'user.can("'.length, {});
    ok(
      offered?.entries.some(({ name }) => name === "do1"),
      "the subject's actions should be offered",
    );
  });
  return { "checking the whole file": median(checks), "offering actions after a keystroke": median(offers) };
}

for (const count of [20, 200]) {
  const ours = await timesOf(inBylaw(count));
  const theirs = await timesOf(inCasl(count));
  heading(`TypeScript ${ts.version} on ${count} subjects, each with two relations, a rule and a check`);
  for (const [work, ns] of Object.entries(ours)) {
    const peer = theirs[work] as number;
    row(work, duration(ns), `CASL ${duration(peer)}, ${(peer / ns).toFixed(2)}× as long`);
  }
}
