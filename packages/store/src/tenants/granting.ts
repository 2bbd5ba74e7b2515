import type { Reason } from "@bylaw/core";
import type { Authority, PolicyDocument, PolicyTarget } from "@bylaw/holders";
import { fieldsNamed, glob, type Policy } from "@bylaw/holders/internal";
import { fault } from "../input";
import type { Subject, Tenancy } from "./tenancy";

/** Those of some actions that a name in a target stands for: itself, an alias's, or a pattern's. */
function meant({ actions }: Subject, name: string, among: Iterable<string>): string[] {
  const fits = glob(name, false);
  return [...among].filter((action) => fits(action) || actions.get(action)?.aliases.includes(name));
}

function subjectsOf({ subjects }: Tenancy, context: string | null | undefined): Subject[] {
  if (context === "*") return [...subjects.values()];
  const subject = typeof context === "string" && subjects.get(context);
  return subject ? [subject] : [];
}

const grantableOn = ({ grantable }: Tenancy, subject: Subject) => grantable.get(subject.name as string) ?? [];

/** The faults of a valid document that asks for more than `grantable` names. A wildcard need only meet a part of it. */
export function grantingFaults(tenancy: Tenancy, { context, targets = [] }: PolicyDocument): Reason[] {
  const subjects = subjectsOf(tenancy, context);
  if (subjects.length === 0)
    return [fault("store.tenant.context", ["context"], { known: [...tenancy.subjects.keys()] })];

  const isGrantable = (name: string) => (subject: Subject) => {
    const granted = meant(subject, name, grantableOn(tenancy, subject)).length;
    return (
      granted > 0 && (!subject.aliases.has(name) || granted === meant(subject, name, subject.actions.keys()).length)
    );
  };
  return targets.flatMap(({ actions, allow }, index) =>
    actions.flatMap((name, i) =>
      allow === false || subjects.some(isGrantable(name))
        ? []
        : fault("store.tenant.ungrantable", ["targets", index, "actions", i], { name }),
    ),
  );
}

/** Holds the place of a target that is cut, so that an explanation counts targets as the stored document does. */
const NOTHING: PolicyTarget = { actions: ["*"], allow: false, conditions: { any: [] } };

function cutTarget(tenancy: Tenancy, subject: Subject, target: PolicyTarget, isGeneral: boolean): PolicyTarget {
  const denies = target.allow === false;
  if (denies && !isGeneral) return target;
  const among = denies ? [...subject.actions.keys()] : grantableOn(tenancy, subject);
  const actions =
    denies && subject.open ? target.actions : target.actions.flatMap((name) => meant(subject, name, among));
  const fields = isGeneral ? target.fields?.filter((name) => fieldsNamed(subject, name).length > 0) : target.fields;
  if (actions.length === 0 || fields?.length === 0) return NOTHING;
  const isWhole = !isGeneral && target.actions.every((name) => among.includes(name));
  return isWhole ? target : { ...target, actions: [...new Set(actions)], fields };
}

/** A tenant's policy, cut to what is grantable now. One for "*" becomes one for each subject. */
export function cut(authority: Authority, tenancy: Tenancy, document: PolicyDocument, whole: Policy): Policy[] {
  const { context, targets: given = [] } = document;
  return subjectsOf(tenancy, context).flatMap((subject) => {
    const targets = given.map((target) => cutTarget(tenancy, subject, target, context === "*"));
    if (targets.every((target) => target === NOTHING)) return [];
    if (context !== "*" && targets.every((target, i) => target === given[i])) return whole;
    return authority.compile({ ...document, context: subject.name, targets } as never) as Policy;
  });
}
