import { Command, CommanderError, InvalidArgumentError } from "commander";
import { check } from "./check/check";
import { diff } from "./diff/command";
import { explain } from "./explain/explain";
import { printable, type Report, render } from "./output";
import { findProject, loadProject } from "./project/project";
import { scaffold } from "./scaffold/scaffold";
import { TEMPLATES } from "./scaffold/templates";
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

function programOf({ cwd, version, input, out, err }: Surroundings, show: (report: Report, json?: true) => void) {
  const program = new Command("bylaw")
    .description("Checks, explains and compares policy files, and scaffolds rules.")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: out, writeErr: err, outputError: (text) => err(`${printable(messageOf(text))}\n`) })
    .addHelpText("after", "\nExit codes: 0 fine or allowed; 1 faults, denied or changed; 2 wrong use.");
  const command = (parent: Command, name: string, description: string) =>
    parent
      .command(name)
      .description(description)
      .option("-c, --config <file>", "the config file (default: the nearest bylaw.config.ts, .mjs or .js)")
      .option("--json", "report as JSON");

  command(program, "check", "validate policy files and translations")
    .argument("[files...]", "files, folders or globs (default: the config's policies)")
    .option("--strict", "exit with 1 on warnings too")
    .action(async (files, options) => show(await check(await loadProject(cwd, options), files, options), options.json));

  command(program, "explain", "show a decision, who made it and what came near")
    .argument("<holder>", "a name among the config's holders, or JSON: a file or the text itself")
    .argument("<action>", "an action of the subject")
    .argument("<subject>", "a subject or a string permission")
    .argument("[record]", "JSON: a file, the text itself, or - for standard input")
    .option("--field <name>", "ask about one field")
    .option("--now <time>", "the value of *now, in ISO 8601")
    .option("--locale <locale>", "the language of the reasons", "en")
    .action(async (holder, action, subject, record, options) => {
      const question = { ...options, holder, action, subject, record };
      show(await explain(await loadProject(cwd, options), question, input), options.json);
    });

  command(program, "diff", "show what a change to policy files newly allows and newly denies")
    .argument("<old>", "a file, a folder or a glob in quotes")
    .argument("<new>", "a file, a folder or a glob in quotes")
    .option("--steps <count>", "how long each search may go on (default: 2000000)", positiveInteger)
    .action(async (old, next, options) =>
      show(await diff(await loadProject(cwd, options), old, next, options.steps), options.json),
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
        show(await scaffold(template, { ...options, name }, cwd, await findProject(cwd, options)), options.json),
      );
  }
  return program;
}

/** Runs the command line and gives its exit code. */
export async function run(args: readonly string[], surroundings: Surroundings): Promise<number> {
  let code = 0;
  const program = programOf(surroundings, ({ ok, json, lines }, asJson) => {
    surroundings.out(asJson ? `${JSON.stringify(json, null, 2)}\n` : render(lines, surroundings.colour));
    code = ok ? 0 : 1;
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
