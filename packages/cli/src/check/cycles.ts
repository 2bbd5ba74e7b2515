import { negativeCycles } from "@bylaw/holders/internal";
import { Engine } from "../project/engine";
import type { Finding } from "../project/findings";
import { findEach, type PolicySet, readPolicySet } from "../project/policies";
import type { Project } from "../project/project";

/** A cycle may pass through any of the config's policies, also when only some files are checked. */
export async function cycleFaults(project: Project, set: PolicySet, own: Engine, isWhole: boolean): Promise<Finding[]> {
  if (![...own.policies.values()].some(({ asks }) => asks)) return [];
  const others = isWhole ? undefined : await readPolicySet(project, await findEach(project.policies, project.root));
  const engine = others ? new Engine(project.authority, new Map([...others.documents, ...set.documents])) : own;
  return negativeCycles([...engine.policies.values()])
    .filter(({ params }) => (params.policies as string[]).some((name) => set.names.has(name)))
    .map(({ key, params, path, message }) => ({ code: key, ...engine.locate(params.policy as string, path), message }));
}
