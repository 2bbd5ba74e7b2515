import type { Filter } from "@bylaw/holders";
import { array, haveAtMost, object, string } from "@bylaw/inspector";
import type { Desk } from "../desk/desk";
import type { Shift } from "../wire";
import { call, name } from "./call";
import { filterFor, permissionsOf, type Question, questionsFor, type Sides, sidesOf } from "./differences";
import { steps } from "./steps";

const USERS_AT_ONCE = 200;
/** After this long, a call answers for the users that it has done, so that the page can show progress or stop. */
const BUDGET_MS = 700;

export const affected = call(
  object({ policy: name.optional(), group: name.optional(), after: string().optional() }),
  ({ store }, input) => store.findUsers({ ...input, limit: 1000 }),
);

type Finding = Pick<Shift, "way" | "count" | "examples">;

/** A filter has the time in it, so two that differ are made again, in case the clock has ticked between them. */
const same = (one: () => Filter, other: () => Filter) =>
  [1, 2, 3].some(() => JSON.stringify(one()) === JSON.stringify(other()));

/** What the database says of the rows that pass one filter and not the other, among those that pass all of `among`. */
async function compare(
  { rows }: Desk,
  question: Question,
  was: Filter,
  is: Filter,
  among: Filter[],
): Promise<Finding[]> {
  const ways = [
    { way: "gains", from: was, to: is },
    { way: "loses", from: is, to: was },
  ] as const;
  const possible = ways.filter(({ from, to }) => from.type !== "always" && to.type !== "never");
  const uncounted: Finding[] = possible.length > 1 ? [{ way: "differs" }] : possible.map(({ way }) => ({ way }));
  if (question.isPermission) return uncounted;

  const findings: Finding[] = [];
  for (const { way, from, to } of possible) {
    const filters: Filter[] = [...among, to, { type: "not", filter: from }];
    const count = await rows.count(question.subject, filters);
    if (count === undefined) return uncounted;
    if (count.rows > 0) findings.push({ way, count, examples: await rows.examples(question.subject, filters) });
  }
  return findings;
}

/** The filters to compare for a question: of the whole record, and of each field that goes its own way. */
function* pairsOf({ vocabulary }: Desk, [before, after]: Sides, question: Question) {
  const filters = (field?: string) =>
    [() => filterFor(before, question, field), () => filterFor(after, question, field)] as const;
  const [was, is] = filters();
  if (!same(was, is)) yield { field: undefined, was: was(), is: is(), among: [] };
  if (was().type === "never" || is().type === "never") return;
  for (const field of vocabulary.askable.find(({ name }) => name === question.subject)?.fields ?? []) {
    const [had, has] = filters(field);
    if (same(had, has) || (same(had, was) && same(has, is))) continue;
    // A field is news only on a record that is allowed both before and after.
    yield { field, was: had(), is: has(), among: [was(), is()] };
  }
}

export const impact = call(
  object({ steps, users: array(name.nullable()).should(haveAtMost(USERS_AT_ONCE)) }),
  async (desk, input) => {
    const [all, permissions] = [await sidesOf(desk, input.steps, input.users), await permissionsOf(desk, input.steps)];
    const deadline = Date.now() + BUDGET_MS;
    // The members of a role mostly have the same filters.
    const known = new Map<string, Finding[]>();
    const shifts: Shift[] = [];
    let done = 0;
    for (const sides of all) {
      if (done > 0 && (Date.now() > deadline || desk.signal.aborted)) break;
      const user = input.users[done++] ?? null;
      for (const question of questionsFor(desk, permissions, sides)) {
        for (const { field, was, is, among } of pairsOf(desk, sides, question)) {
          const key = JSON.stringify([question.subject, was, is, among]);
          const findings = known.get(key) ?? (await compare(desk, question, was, is, among));
          known.set(key, findings);
          shifts.push(...findings.map((finding) => ({ user, ...question, field, ...finding })));
        }
      }
    }
    return { done, shifts, names: await desk.people.names(shifts.map(({ user }) => user)) };
  },
);
