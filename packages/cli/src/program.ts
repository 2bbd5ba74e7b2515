import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { check } from "./check/check";
import { diff } from "./diff/command";
import { explain } from "./explain/explain";
import { init } from "./init/init";
import { printable, type Report, textFor } from "./output";
import { findProject, loadProject } from "./project/project";
import { scaffold } from "./scaffold/scaffold";
import { TEMPLATES } from "./scaffold/templates";
import { test } from "./testing/command";
import { messageOf } from "./usage";

/** All that the command knows of its process. */
export interface Surroundings {
  readonly cwd: string;
  readonly version: string;
  readonly colour: boolean;
  input(): Promise<Uint8Array>;
  out(text: string): void;
  err(text: string): void;
}

function positiveInteger(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number above 0.");
}

function programOf({ cwd, version, input, out, err }: Surroundings, show: (report: Report, format: object) => void) {
  const program = new Command("bylaw")
    .description("Checks, tests, explains and compares policy files, and scaffolds rules.")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: out, writeErr: err, outputError: (text) => err(`${printable(messageOf(text))}\n`) })
    .addHelpText("after", "\nExit codes: 0 fine or allowed; 1 faults, failed, denied or changed; 2 wrong use.");
  const command = (parent: Command, name: string, description: string) =>
    parent
      .command(name)
      .description(description)
      .option("-c, --config <file>", "the config file (default: the nearest bylaw.config.ts, .mjs or .js)")
      .option("--json", "report as JSON");

  program
    .command("init")
    .description("write a config, a policy and a test to start from")
    .option("--dry-run", "write nothing")
    .option("--json", "report as JSON")
    .action(async (options) => show(await init(cwd, options), options));

  command(program, "check", "validate policy files and translations")
    .argument("[files...]", "files, folders or globs (default: the config's policies)")
    .option("--strict", "exit with 1 on warnings too")
    .action(async (files, options) => show(await check(await loadProject(cwd, options), files, options), options));

  command(program, "test", "run tables of expected answers, and name the targets that none reaches")
    .argument("[files...]", "files, folders or globs (default: the config's tests, or policy-tests)")
    .option("--strict", "exit with 1 if a target is not reached")
    .action(async (files, options) => show(await test(await loadProject(cwd, options), files, options), options));

  command(program, "explain", "show a decision, who made it and what came near")
    .argument("<holder>", "a name among the config's holders, or JSON: a file or the text itself")
    .argument("<action>", "an action of the subject")
    .argument("<subject>", "a subject or a string permission")
    .argument("[record]", "JSON: a file, the text itself, or - for standard input")
    .option("--field <name>", "ask about one field")
    .addOption(new Option("--changes <json>", "ask about an update: JSON, as for the record").conflicts("field"))
    .option("--now <time>", "the value of *now, in ISO 8601")
    .option("--locale <locale>", "the language of the reasons", "en")
    .action(async (holder, action, subject, record, options) => {
      const question = { ...options, holder, action, subject, record };
      show(await explain(await loadProject(cwd, options), question, input), options);
    });

  command(program, "diff", "show what a change to policy files newly allows and newly denies")
    .argument("<old>", "alone, a git ref to compare with the working tree; or a file, a folder or a glob in quotes")
    .argument("[new]", "a file, a folder or a glob in quotes")
    .option("--merge-base", "compare with the commit at which HEAD left the ref, as a pull request does")
    .addOption(new Option("--markdown", "report as Markdown, for a pull request").conflicts("json"))
    .option("--steps <count>", "how long each search may go on (default: 2000000)", positiveInteger)
    .action(async (old, next, options) =>
      show(await diff(await loadProject(cwd, options), old, next, options), options),
    );

  for (const [kind, template] of Object.entries(TEMPLATES)) {
    const parent = program.command(kind).description(`scaffold ${template.folder}`);
    command(parent, "new", `write a new ${kind}, its test and its translations`)
      .argument("<name>", `its name, such as ${template.example}`)
      .option("-n, --namespace <folders...>", "the folders that it goes in, outermost first", [template.folder])
      .option("-a, --attributes <names...>", "its attributes", ["value"])
      .option("-l, --locales <locales...>", "the languages to write translations for", ["en"])
      .option("-d, --dir <folder>", "the folder that holds the namespace", "src")
      .option("-f, --force", "overwrite the source and its test")
      .option("--dry-run", "write nothing")
      .action(async (name, options) =>
        show(await scaffold(template, { ...options, name }, cwd, await findProject(cwd, options)), options),
      );
  }
  return program;
}

/** Runs the command line and gives its exit code. */
export async function run(args: readonly string[], surroundings: Surroundings): Promise<number> {
  let code = 0;
  const program = programOf(surroundings, (report, format) => {
    surroundings.out(textFor(report, format, surroundings.colour));
    code = report.ok ? 0 : 1;
  });
  try {
    await program.parseAsync(args, { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    surroundings.err(`error: ${printable(messageOf(error))}\n`);
    return 2;
  }
}
