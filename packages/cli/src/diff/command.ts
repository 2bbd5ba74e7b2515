import { comparePolicies } from "@bylaw/analysis";
import type { Report } from "../output";
import { faultsReport } from "../project/findings";
import { policyNamesOf } from "../project/holders";
import { findFiles, readPolicySet } from "../project/policies";
import type { Project } from "../project/project";
import { UsageError } from "../usage";
import { present } from "./present";
import { type Doubt, summarize } from "./summary";

const UNREAD: Doubt = {
  about: "everything else",
  cause: "other_policies",
  message: "other policy files of the config have faults. Run bylaw check",
};

export async function diff(project: Project, old: string, next: string, steps?: number): Promise<Report> {
  const [oldPaths, newPaths] = [await findFiles([old], project.cwd), await findFiles([next], project.cwd)];
  if (oldPaths.length + newPaths.length === 0) {
    throw new UsageError(`Neither ${old} nor ${next} has a policy file. Give folders of JSON or YAML files.`);
  }
  const [before, after] = [await readPolicySet(project, oldPaths), await readPolicySet(project, newPaths)];
  const faults = [...before.faults, ...after.faults];
  if (faults.length > 0) return faultsReport(faults);

  // The config's other policies stand on both sides: a new priority or denial may show only against them.
  const compared = new Set([...oldPaths, ...newPaths]);
  const exclusions = project.policies.filter((one) => one.startsWith("!"));
  const configured = await Promise.all(
    project.policies.map((pattern) => findFiles([pattern, ...exclusions], project.root).catch(() => [])),
  );
  const others = await readPolicySet(
    project,
    [...new Set(configured.flat())].filter((path) => !compared.has(path)),
  );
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
  return { ok, json: { ok, ...summary }, lines: present(summary) };
}
