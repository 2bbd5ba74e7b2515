import { DefinitionError } from "@bylaw/core";
import type { StoreChange } from "@bylaw/store";
import type { Desk } from "../desk/desk";
import type { Step } from "../wire";
import { filterFor, permissionsOf, questionsFor, type Sides, sidesOf } from "./differences";

export interface LockOut {
  /** Whether the application has said that what is lost is what the console needs. */
  readonly isCertain: boolean;
  /** Otherwise, what the administrator gives up. */
  readonly lost: readonly { readonly action: string; readonly subject: string }[];
  /** When, if not at once. */
  readonly at?: string;
}

function unlessBroken(error: unknown): undefined {
  if (!(error instanceof DefinitionError)) throw error;
}

async function lossIn(desk: Desk, steps: readonly Step[]): Promise<LockOut | null> {
  const loaded = await sidesOf(desk, steps, [desk.me]).catch(unlessBroken);
  // A stored policy that no longer validates fails the load. The change may be what mends it, or what hands it over.
  if (!loaded) return (await desk.rightsOf(desk.me).catch(unlessBroken)) ? { isCertain: true, lost: [] } : null;
  const [sides] = loaded as [Sides];
  const [before, after] = sides;
  const { administers } = desk.options;
  if (administers) {
    const [was, is] = [await administers(before, desk.tenant?.id), await administers(after, desk.tenant?.id)];
    const isLost = was === true && is !== true;
    return isLost ? { isCertain: true, lost: [] } : null;
  }
  const lost = questionsFor(desk, await permissionsOf(desk, steps), sides).filter((question) => {
    const [had, has] = [filterFor(before, question).type, filterFor(after, question).type];
    return had !== has && (had === "always" || has === "never");
  });
  return lost.length > 0 ? { isCertain: false, lost } : null;
}

/** Whether the steps take the administrator's own rights away, now or when a link that they limit runs out. */
export async function lockOutBy(
  desk: Desk,
  steps: readonly Step[],
  made: readonly StoreChange[],
): Promise<LockOut | null> {
  const ending = made.flatMap((change) => {
    if ((change.type !== "join" && change.type !== "attach") || !change.until) return [];
    const to = "group" in change ? { group: change.group } : { policy: change.policy };
    const step: Step = { type: "unlink", holder: change.holder, ...to, within: change.within };
    return [{ step, at: change.until.toISOString() }];
  });
  const now = await lossIn(desk, steps);
  if (now || ending.length === 0) return now;
  const later = await lossIn(desk, [...steps, ...ending.map(({ step }) => step)]);
  return later && { ...later, at: ending.map(({ at }) => at).sort()[0] as string };
}
