import { object, string } from "@bylaw/inspector";
import type { Count } from "../wire";
import { call, name, offsetOf } from "./call";
import { filterFor, permissionsOf, type Question, questionsFor } from "./differences";

const SUBJECTS_AT_ONCE = 12;

export interface Ability extends Question {
  readonly extent: "all" | "some" | "none";
  readonly count: Count | undefined;
}

/** What one user may do with each subject, and to how many rows. */
export const abilities = call(object({ user: name, after: string().optional() }), async (desk, { user, after }) => {
  const rights = await desk.rightsOf(user);
  const questions = questionsFor(desk, await permissionsOf(desk), [rights]);
  const subjects = [...new Set(questions.map(({ subject }) => subject))];
  const from = offsetOf(after);

  const items: { subject: string; total: Count | undefined; abilities: Ability[] }[] = [];
  for (const subject of subjects.slice(from, from + SUBJECTS_AT_ONCE)) {
    const [total, found] = [await desk.rows.count(subject, []), [] as Ability[]];
    for (const question of questions.filter((one) => one.subject === subject)) {
      const filter = filterFor(rights, question);
      const extent = filter.type === "never" ? "none" : desk.rows.isEverything(subject, filter) ? "all" : "some";
      found.push({
        ...question,
        extent,
        count: extent === "some" ? await desk.rows.count(subject, [filter]) : undefined,
      });
    }
    items.push({ subject, total, abilities: found });
  }
  const next = from + SUBJECTS_AT_ONCE;
  return { items, next: next < subjects.length ? String(next) : null };
});
