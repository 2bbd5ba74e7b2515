// Which questions two sets of one user's permissions may answer differently.
import type { Filter, HolderPermissions, PolicyDocument } from "@bylaw/holders";
import type { Desk } from "../desk/desk";
import type { Step } from "../wire";
import { draftOf, takeSteps } from "./steps";

export type Sides = readonly [before: HolderPermissions, after: HolderPermissions];

export interface Question {
  readonly subject: string;
  readonly action: string;
  readonly isPermission?: true;
}

/** Each user's permissions as they are, and as the steps would leave them. */
export async function sidesOf(desk: Desk, steps: readonly Step[], users: readonly (string | null)[]): Promise<Sides[]> {
  const { store, me } = desk;
  const [load, draft] = [await desk.loaderOf(users), draftOf(steps)];
  const before = await load(store);
  const after = await (draft
    ? load(store, draft)
    : store.preview(async (rules) => {
        await takeSteps(rules, steps, me);
        return load(rules);
      }));
  return before.map((one, i) => [one, after[i] as HolderPermissions]);
}

/** Every text that stands under `*target_name` in a value. */
function targetNames(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    key === "*target_name" ? [inner].flat().filter((one) => typeof one === "string") : targetNames(inner),
  );
}

/** The string permissions: those that are declared, or else those that policies name. */
export async function permissionsOf(
  { vocabulary, store }: Desk,
  steps: readonly Step[] = [],
): Promise<readonly string[]> {
  if (vocabulary.permissions) return vocabulary.permissions;
  const stored: readonly PolicyDocument[] = (await store.findPolicies({ context: null, limit: 1000 })).items;
  const named = new Set(targetNames([stored, steps]));
  return [...named].filter((name) => name.trim() !== "" && !vocabulary.askable.some((one) => one.name === name));
}

/** Where actions are not declared, the questions are those that these holders' policies name. */
export function questionsFor(
  { vocabulary }: Desk,
  permissions: readonly string[],
  holders: readonly HolderPermissions[],
): Question[] {
  const named = (subject: string) => [...new Set(holders.flatMap((one) => Object.keys(one.capabilities(subject))))];
  return [
    ...vocabulary.askable.flatMap(({ name: subject, actions, open }) =>
      (open ? named(subject) : actions).map((action) => ({ subject, action })),
    ),
    ...permissions.flatMap((subject) =>
      named(subject).map((action) => ({ subject, action, isPermission: true as const })),
    ),
  ];
}

/** A string permission is taken as a subject with a single record. */
export function filterFor(
  rights: HolderPermissions,
  { subject, action, isPermission }: Question,
  field?: string,
): Filter {
  if (isPermission) return { type: rights.can(action, subject) ? "always" : "never" };
  return rights.filter(action, subject, field === undefined ? undefined : { field });
}
