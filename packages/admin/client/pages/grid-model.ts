// A role's grid stands for one policy for each subject. It edits only the plain targets of that policy, and keeps the rest.
import type { PolicyDocument, PolicyTarget } from "@bylaw/holders";
import type { Step, SubjectWords } from "../../src/wire";
import type { Output } from "../api";

type Role = Output<"role">;

export type Tick = readonly [subject: string, action: string, isOn: boolean];

const isUnconditional = ({ conditions, after, fields }: PolicyTarget) =>
  !Object.keys(conditions ?? {}).length && !after && !fields;

const isPlain = (target: PolicyTarget, { actions }: SubjectWords) =>
  isUnconditional(target) &&
  target.allow !== false &&
  !target.priority &&
  target.actions.every((one) => actions.includes(one));

function names({ actions }: PolicyTarget, action: string, { aliases }: SubjectWords): boolean {
  const fits = (pattern: string) => {
    const [first = "", ...rest] = pattern.split("*");
    const last = rest.pop();
    if (last === undefined) return pattern === action;
    const end = rest.reduce(
      (at, part) => (at < 0 || !action.includes(part, at) ? -1 : action.indexOf(part, at) + part.length),
      first.length,
    );
    return end >= 0 && action.startsWith(first) && action.slice(end).endsWith(last);
  };
  return actions.some((one) => fits(one) || (Object.hasOwn(aliases, one) && aliases[one]?.includes(action)));
}

function ownPolicy({ gridPolicies, policies }: Role, subject: string) {
  const name = new Map(gridPolicies).get(subject) as string;
  const { document, revision } = policies.find((one) => one.document.name === name) ?? {};
  return { document: document ?? ({ name, context: subject } as PolicyDocument), revision: revision ?? 0 };
}

/** Whether the grid allows the action, and what the role's other rules say of it. */
export function cellOf(role: Role, subject: SubjectWords, action: string) {
  const own = ownPolicy(role, subject.name).document;
  const isTicked = (own.targets ?? []).some((target) => isPlain(target, subject) && target.actions.includes(action));
  const others = role.policies.flatMap(({ document, limited }) => {
    if (document.context !== subject.name && document.context !== "*") return [];
    return (document.targets ?? [])
      .filter((target) => names(target, action, subject) && !(document === own && isPlain(target, subject)))
      .map((target) => {
        const effect = target.allow === false ? "denies" : "allows";
        return {
          policy: document.name,
          says: isUnconditional(target) && !limited ? effect : (`${effect}_some` as const),
        } as const;
      });
  });
  return { isTicked, others: [...new Map(others.map((one) => [JSON.stringify(one), one])).values()] };
}

export function stepsFor(role: Role, group: string, subjects: readonly SubjectWords[], ticks: readonly Tick[]): Step[] {
  return subjects.flatMap((subject): Step[] => {
    const changed = ticks.filter(
      ([name, action, isOn]) => name === subject.name && cellOf(role, subject, action).isTicked !== isOn,
    );
    if (changed.length === 0) return [];
    const actionsOf = (wanted: boolean) =>
      subject.actions.filter((one) => changed.some(([, action, isOn]) => action === one && isOn === wanted));
    const [added, removed] = [actionsOf(true), actionsOf(false)];

    const { document, revision } = ownPolicy(role, subject.name);
    const had = document.targets ?? [];
    const padded = had.some((target) => isPlain(target, subject)) ? had : [...had, { actions: [] }];
    const first = padded.find((target) => isPlain(target, subject));
    const targets = padded.flatMap((target) => {
      if (!isPlain(target, subject)) return [target];
      const actions = [...target.actions.filter((one) => !removed.includes(one)), ...(target === first ? added : [])];
      return actions.length > 0 ? [{ ...target, actions }] : [];
    });
    if (targets.length === 0) return [{ type: "delete", policy: document.name, revision }];
    const save: Step = { type: "save", document: { ...document, targets }, revision };
    return revision > 0 ? [save] : [save, { type: "link", holder: { group }, policy: document.name }];
  });
}
