import { relative } from "node:path";
import { comparePolicies } from "@bylaw/analysis";
import type { Line, Report } from "../output";
import { faultsReport } from "../project/findings";
import { policyNamesOf } from "../project/holders";
import { readPolicySet } from "../project/policies";
import type { Project } from "../project/project";
import { UsageError } from "../usage";
import { present } from "./present";
import { findSides } from "./sides";
import { type Doubt, summarize } from "./summary";

const UNREAD: Doubt = {
  about: "everything else",
  cause: "other_policies",
  message: "other policy files of the config have faults. Run bylaw check",
};

export async function diff(project: Project, old: string, next: string, steps?: number): Promise<Report> {
  const sides = await findSides(project, old, next);
  if (sides.before.length + sides.after.length === 0) {
    const cure = sides.leftOut.length > 0 ? " that the config would load." : ". Give folders of JSON or YAML files.";
    throw new UsageError(`Neither ${old} nor ${next} has a policy file${cure}`);
  }
  const [before, after] = [await readPolicySet(project, sides.before), await readPolicySet(project, sides.after)];
  const faults = [...before.faults, ...after.faults];
  if (faults.length > 0) return faultsReport(faults);

  // The config's other policies stand on both sides: a new priority or denial may show only against them.
  const others = await readPolicySet(project, sides.others);
  const shared = [...others.documents.values()].filter(({ name }) => !before.names.has(name) && !after.names.has(name));
  const documents = {
    before: [...before.documents.values(), ...shared],
    after: [...after.documents.values(), ...shared],
  };

  const holders = Array.from(project.holders, ([name, holder]) => ({
    name,
    id: holder.id,
    attributes: holder.attributes,
    policies: policyNamesOf(holder, project.holders),
  }));
  const comparison = comparePolicies(project.authority, { ...documents, holders, steps });
  const summary = summarize(comparison, documents, others.faults.length > 0 ? [UNREAD] : []);
  const ok = summary.result === "same";
  const leftOut = sides.leftOut.map((path) => relative(project.cwd, path));
  const notes = leftOut.map((file): Line => ["dim", `${file} is left out, since the config would not load it`]);
  return { ok, json: { ok, ...summary, leftOut }, lines: [...notes, ...present(summary)] };
}
