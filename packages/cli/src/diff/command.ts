import { relative } from "node:path";
import { comparePolicies } from "@bylaw/analysis";
import type { Line, Report } from "../output";
import { faultsReport } from "../project/findings";
import { resolveHolder } from "../project/holders";
import { findEach, type PolicySet, readPolicySet } from "../project/policies";
import type { Project } from "../project/project";
import { UsageError } from "../usage";
import { readCommitted } from "./git";
import { markdownOf } from "./markdown";
import { present } from "./present";
import { findSides } from "./sides";
import { type Doubt, summarize } from "./summary";

const UNREAD: Doubt = {
  about: "everything else",
  cause: "other_policies",
  message: "other policy files of the config have faults. Run bylaw check",
};

interface Options {
  readonly steps?: number;
  readonly mergeBase?: true;
}

interface Compared {
  readonly before: PolicySet;
  readonly after: PolicySet;
  /** The config's other policies stand on both sides: a new priority or denial may show only against them. */
  readonly others?: PolicySet;
  readonly doubts: readonly Doubt[];
  readonly leftOut: readonly string[];
}

async function readFiles(project: Project, old: string, next: string): Promise<Compared> {
  const sides = await findSides(project, old, next);
  if (sides.before.length + sides.after.length === 0) {
    const cure = sides.leftOut.length > 0 ? " that the config would load." : ". Give folders of JSON or YAML files.";
    throw new UsageError(`Neither ${old} nor ${next} has a policy file${cure}`);
  }
  const [before, after] = [await readPolicySet(project, sides.before), await readPolicySet(project, sides.after)];
  const others = await readPolicySet(project, sides.others);
  const leftOut = sides.leftOut.map((path) => relative(project.cwd, path));
  return { before, after, others, doubts: others.faults.length > 0 ? [UNREAD] : [], leftOut };
}

async function readVersions(project: Project, ref: string, mergeBase: boolean): Promise<Compared> {
  const { set: before, hasOtherConfig } = await readCommitted(project, ref, mergeBase);
  const after = await readPolicySet(project, await findEach(project.policies, project.root));
  if (before.files.length + after.files.length === 0) {
    throw new UsageError(`Neither ${ref} nor the working tree has a policy file that ${project.file} would load.`);
  }
  const message = `${project.file} has changed too, and both sides were read with the new one`;
  const doubts: Doubt[] = hasOtherConfig ? [{ about: "everything else", cause: "config_changed", message }] : [];
  return { before, after, doubts, leftOut: [] };
}

/** Without `next`, `old` is a commit and the new side is the working tree. */
export async function diff(project: Project, old: string, next: string | undefined, options: Options): Promise<Report> {
  const { steps, mergeBase = false } = options;
  if (mergeBase && next !== undefined) throw new UsageError("--merge-base takes one git ref, and no files.");
  const { before, after, others, doubts, leftOut } =
    next === undefined ? await readVersions(project, old, mergeBase) : await readFiles(project, old, next);
  const faults = [...before.faults, ...after.faults];
  if (faults.length > 0) return faultsReport(faults);

  const shared = [...(others?.documents.values() ?? [])].filter(
    ({ name }) => !before.names.has(name) && !after.names.has(name),
  );
  const documents = {
    before: [...before.documents.values(), ...shared],
    after: [...after.documents.values(), ...shared],
  };
  const holders = Array.from(project.holders, ([name, holder]) => ({
    name,
    ...resolveHolder(holder, project.holders, (policy) => policy),
  }));
  const summary = summarize(comparePolicies(project.authority, { ...documents, holders, steps }), documents, doubts);
  const ok = summary.result === "same";
  const notes = leftOut.map((file): Line => ["dim", `${file} is left out, since the config would not load it`]);
  return {
    ok,
    json: { ok, ...summary, leftOut },
    lines: [...notes, ...present(summary)],
    markdown: () => markdownOf(summary, leftOut),
  };
}
