import fc from "fast-check";
import { list, maybe, PRICES, SCORES, STATES, TEAMS, TEXTS, TIMES, USERS, UUIDS, VIEWS } from "./values";

const { constantFrom: pick, oneof, array, record, tuple } = fc;

const EQUALITY = ["equals", "not_equals"];
const ORDER = ["greater_than", "less_than", "at_least", "at_most"];
const compared = (names, key, value) =>
  tuple(pick(...names), value).map(([name, given]) => ({ [name]: { [key]: given } }));
const among = (key, ...values) =>
  oneof(compared(EQUALITY, key, maybe(...values)), compared(["in", "not_in"], key, list(null, ...values)));
const ranged = (key, ...values) => oneof(among(key, ...values), compared(ORDER, key, pick(...values)));
const searched = (key, ...values) =>
  oneof(
    among(key, ...values),
    compared(["starts_with", "includes"], key, pick(...values)),
    compared(["matches"], key, pick("a*", "*b", "a?", "?", "*", "a*b", "a?b", "a%", "a\\", "*_*", "s*t", "")),
  );
const listed = (key, ...values) =>
  oneof(
    compared(["includes"], key, pick(...values)),
    compared(["overlaps"], key, list(...values)),
    compared(["is_null"], key, fc.boolean()),
  );

const NUMBERS = [2, 2.5, -2.5, 0.1, 1e30, -1e30, 40000, "0.10000000000000000000001"];
const MOMENTS = [...TIMES, "2026-02-28T23:59:59.999Z", "0001-01-01T00:00:00Z", "9999-12-31T23:59:59.999Z"];

/** Comparisons of each field of an issue, by name. */
export const comparisonsFor = (provider) => ({
  id: among("id", 1, 2, "3", "03", "3x", "99999999999", "*holder"),
  org: among("project.orgId", 1, "2", "9007199254740993", "9007199254740992"),
  title: searched("title", ...TEXTS),
  state: searched("state", ...STATES, "SHUT DOWN", "Draft", "s"),
  rank: ranged("rank", ...NUMBERS, 32767),
  views: ranged("views", ...NUMBERS, ...VIEWS),
  price: ranged("price", ...NUMBERS, ...PRICES),
  score: ranged("score", ...NUMBERS, ...SCORES),
  weight: ranged("weight", ...NUMBERS, 0.10000000149011612),
  ...Object.fromEntries(["due", "seen", "day"].map((key) => [key, ranged(key, ...MOMENTS)])),
  pairs: oneof(
    compared([...EQUALITY, ...ORDER], "rank", pick("*record.floor", "*record.price")),
    compared([...EQUALITY, ...ORDER], "score", pick("*record.score", "*record.price")),
    compared([...EQUALITY, ...ORDER], "due", pick("*record.seen", "*record.due")),
    compared(EQUALITY, "title", pick("*record.alias")),
    compared(EQUALITY, "id", pick("*record.projectId", "*record.project.orgId")),
  ),
  ...(provider === "postgresql" && {
    token: among("token", ...UUIDS, UUIDS[0].toUpperCase(), "x"),
    email: searched("email", ...TEXTS),
    code: searched("code", "a", "a ", "ab", "abc"),
    lists: oneof(listed("words", ...TEXTS), listed("sizes", 1, 2, 2.5, 1e30), listed("states", ...STATES, "SHUT DOWN")),
  }),
});

const quantified = (relation, inner) =>
  tuple(pick("some", "some", "every", "none"), inner).map(([word, where]) => ({ [word]: { [relation]: where } }));
const logic = (leaf) =>
  fc.letrec((tie) => ({
    node: oneof(
      { maxDepth: 2, depthSize: "medium" },
      leaf,
      record({ not: tie("node") }),
      record({ any: array(tie("node"), { minLength: 2, maxLength: 3 }) }),
      record({ all: array(tie("node"), { minLength: 2, maxLength: 2 }) }),
    ),
  })).node;

const target = (action, conditions, allow = pick(true, true, true, false)) =>
  record({ actions: pick([action]), allow, priority: pick(0, 0, 1), conditions });

/** Policies for projects, which may recurse, and for issues and shares, which build on them. */
export function policiesFor(provider) {
  const ofProject = logic(
    oneof(
      among("ownerId", ...USERS, "*holder"),
      among("archived", true, false),
      among("orgId", 1, 2),
      quantified("charter", oneof(among("text", "a"), pick({}))),
      quantified("parent", among("archived", true)),
      quantified("children", oneof(among("ownerId", "*holder"), pick({}))),
    ),
  );
  const ofShare = logic(
    oneof(among("userId", ...USERS, "*holder"), among("role", "editor"), quantified("notes", pick({}))),
  );
  const ofIssue = logic(
    oneof(
      { weight: 3, arbitrary: oneof(...Object.values(comparisonsFor(provider))) },
      { weight: 3, arbitrary: quantified("project", oneof(ofProject, pick({ can: "read" }, { can: "edit" }))) },
      quantified("shares", ofShare),
      quantified("team", among("open", true)),
      quantified("labels", among("name", "a", "ab")),
      quantified("blocks", among("state", "open")),
      quantified("blockedBy", quantified("project", ofProject)),
    ),
  );
  const extra = (...targets) => fc.subarray(targets.map(([action, conditions]) => ({ actions: [action], conditions })));
  const policy = (context, ...parts) =>
    tuple(...parts).map((targets) => ({ name: context, context, targets: targets.flat() }));
  const some = (action, conditions) => array(target(action, conditions), { maxLength: 2 });
  return tuple(
    policy(
      "Project",
      target("edit", ofProject, pick(true)),
      some("read", ofProject),
      extra(["edit", { some: { parent: { can: "edit" } } }], ["read", { can: "edit" }], ["edit", { can: "read" }]),
    ),
    policy(
      "Issue",
      target("read", ofIssue, pick(true)),
      some("read", ofIssue),
      some("edit", ofIssue),
      extra(["edit", { can: "read" }]),
    ),
    policy(
      "Share",
      target("read", oneof(ofShare, quantified("issue", pick({ can: "read" }))), pick(true)),
      some("read", ofShare),
    ),
  );
}

export const changes = record(
  { projectId: maybe(1, 3, 6, 99), teamCode: maybe(...TEAMS), state: pick(...STATES) },
  { requiredKeys: [] },
);
