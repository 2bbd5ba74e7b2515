import { type DeadTarget, deadTargets } from "@bylaw/analysis";
import { hint } from "@bylaw/core/internal";
import type { Policy } from "@bylaw/holders/internal";
import { counted, listed, quoted, type Report } from "../output";
import { Engine } from "../project/engine";
import { type Finding, findingLines } from "../project/findings";
import { findFiles, type PolicySet, placeOf, readPolicySet } from "../project/policies";
import type { Project } from "../project/project";
import { UsageError } from "../usage";
import { cycleFaults } from "./cycles";
import { slips } from "./slips";
import { checkTranslations } from "./translations";

function holderFaults({ holders, file }: Project, { names, faults }: PolicySet): Finding[] {
  // A file that did not parse may be the one that has the policy.
  if (faults.some(({ code }) => code === "unreadable")) return [];
  return [...holders].flatMap(([holder, { policies = [] }]) =>
    policies
      .filter((name) => !names.has(name))
      .map((name) => {
        const message = `holders.${holder} has the unknown policy "${name}".${hint(name, names)}`;
        return { code: "unknown_policy", file, line: null, message };
      }),
  );
}

function whyDead({ hiddenBy }: DeadTarget): string {
  const names = hiddenBy.map((index) => `targets[${index}]`);
  return names.length > 0 ? `whenever it matches, ${names.join(" or ")} comes first` : "it never matches";
}

function targetWarnings({ authority }: Project, { documents, policies }: Engine): Finding[] {
  return [...documents.values()].flatMap((document) => {
    const policy = policies.get(document.name) as Policy;
    const dead = deadTargets(authority, document).map((one) => ({
      code: "dead_target",
      ...placeOf(document, ["targets", one.target]),
      message: `targets[${one.target}] of "${document.name}" can never decide: ${whyDead(one)}`,
    }));
    return [...slips(document, policy), ...dead];
  });
}

export async function check(
  project: Project,
  given: string[],
  { strict }: { readonly strict?: true },
): Promise<Report> {
  const isWhole = given.length === 0;
  const patterns = isWhole ? project.policies : given;
  const paths = await findFiles(patterns, isWhole ? project.root : project.cwd);
  if (paths.length === 0) {
    throw new UsageError(`No policy file is in ${listed(patterns.map(quoted))}. Add a JSON or YAML one.`);
  }

  const set = await readPolicySet(project, paths, { strict: true });
  const engine = new Engine(project.authority, set.documents);
  const cycles = await cycleFaults(project, set, engine, isWhole);
  const translations = await checkTranslations(project, set.documents.values());
  const faults = [...set.faults, ...cycles, ...(isWhole ? holderFaults(project, set) : []), ...translations.faults];
  const warnings = [...targetWarnings(project, engine), ...translations.warnings];
  const ok = faults.length === 0 && !(strict && warnings.length > 0);

  const findings = findingLines(faults, warnings);
  const checked = `${counted(set.names.size, "policy", "policies")} in ${counted(paths.length, "file")}`;
  const summary = `${checked}: ${counted(faults.length, "fault")}, ${counted(warnings.length, "warning")}.`;
  return {
    ok,
    json: { ok, files: set.files, policies: [...set.names], faults, warnings },
    lines: [...findings, ...(findings.length > 0 ? [""] : []), [ok ? "green" : "red", summary]],
  };
}
