import { deepStrictEqual } from "node:assert";
import { growth, race } from "../report";
import { asking, askingCasl, bylawOf, casbinOf, caslOf } from "../rules/contenders";
import { byHand, type Question, questions, subjectNames, user } from "../rules/workload";

const subjects = subjectNames(20);
const asked = questions(subjects, 2000);
const bylaw = bylawOf(subjects);

const permissions = bylaw(user);
const ability = caslOf(subjects, user);
const enforcer = await casbinOf(subjects);
const expected = asked.map(({ action, row }) => byHand(user, action, row));
for (const can of [
  ({ action, row }: Question) => permissions.can(action, row.type, row),
  ({ action, row }: Question) => ability.can(action, row),
  ({ action, row }: Question) => enforcer.enforceSync(user, row, action),
]) {
  deepStrictEqual(asked.map(can), expected);
}

await race(
  "A warm check: 20 subjects with 6 rules each",
  {
    Bylaw: asking(permissions, asked),
    CASL: askingCasl(ability, asked),
    "by hand"() {
      let allowed = 0;
      for (const { action, row } of asked) if (byHand(user, action, row)) allowed++;
      return allowed;
    },
  },
  { operations: asked.length, atLeast: { CASL: 6 } },
);

const few = asked.slice(0, 50);
await race(
  "The first 50 of those questions",
  {
    Bylaw: asking(permissions, few),
    Casbin: () => few.filter(({ action, row }) => enforcer.enforceSync(user, row, action)).length,
  },
  { operations: few.length },
);

const requests = Array.from({ length: 100 }, (_, i) => ({
  user: { id: i % 5, teamIds: [i % 8, (i * 3) % 8, 7] },
  asked: asked.slice(i * 10, i * 10 + 10),
}));
await race(
  "A request: a user's permissions, then 10 checks",
  {
    Bylaw: () => requests.map((request) => asking(bylaw(request.user), request.asked)()),
    CASL: () => requests.map((request) => askingCasl(caslOf(subjects, request.user), request.asked)()),
  },
  { operations: requests.length, atLeast: { CASL: 30 } },
);

const sizes = [20, 200, 2000].map((count) => {
  const names = subjectNames(count);
  return { label: `${count} subjects`, names, permissions: bylawOf(names)(user) };
});
const bySize = (list: (names: string[]) => Question[]) =>
  Object.fromEntries(sizes.map((size) => [size.label, asking(size.permissions, list(size.names))]));

await growth(
  "The same questions, with rules for more subjects",
  bySize((names) => questions(names.slice(0, 20), 2000)),
  { operations: 2000, atMost: 1.5 },
);
await growth(
  "Questions spread over all the subjects",
  bySize((names) => questions(names, 20_000)),
  { operations: 20_000, atMost: 1.5 },
);

const many = subjectNames(2000);
const spread = questions(many, 20_000);
await race(
  "Questions spread over 2,000 subjects",
  { Bylaw: asking(bylawOf(many)(user), spread), CASL: askingCasl(caslOf(many, user), spread) },
  { operations: spread.length },
);
