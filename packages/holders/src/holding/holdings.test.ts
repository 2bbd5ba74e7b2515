import { DefinitionError, LimitError } from "@bylaw/core";
import { describe, expect, test } from "vitest";
import { sourceOn } from "../../test/graphs/database";
import { allow, authority, declaration, deny, holding, issues, member, mine } from "../../test/tracker";
import { createAuthority } from "..";
import { TENANTS } from "../internal";

const editors = { id: "editors", policies: [authority.compile(issues(allow()))] };
const denial = { ...issues(deny()), name: "frozen" };
const inOrg = (orgId) => ({ projectId: 3, project: { orgId } });
const why = (user, issue) => user.explain("edit", "Issue", issue).messages();

describe("a slip that would lose a rule", () => {
  test.each([
    [{ groups: [{ policies: [denial] }] }, 'the policy "frozen" under "groups"'],
    [
      { aggregates: [editors], roles: new Set([{ aggregates: [{ policies: [authority.compile(denial)] }] }]) },
      'under "roles"',
    ],
    [{ aggregates: [{ group: { policies: [denial] } }] }, 'under "group"'],
    [{ policy: denial }, 'under "policy"'],
    [{ rules: [denial] }, 'under "rules"'],
    [{ aggregates: [holding(denial)] }, "Permissions are no holder"],
    [{ aggregates: [holding(denial).at("edit")] }, "Permissions are no holder"],
    [holding(denial), "Permissions are no holder"],
    [{ aggregates: [[{ policies: [denial] }]] }, "must be an object"],
    [{ aggregates: [{ ...editors, whithin: { org: 5 } }] }, 'Did you mean "within"?'],
    [{ aggregates: [{ ...editors, untill: new Date() }] }, 'Did you mean "until"?'],
    [{ within: { org: [5, null] } }, "no id or list of ids"],
    [{ within: { org: 1.5 } }, "no id or list of ids"],
    [{ within: 5 }, "no scope in it"],
    [{ within: null }, "no scope in it"],
    [{ within: { orgg: 5 } }, 'Did you mean "org"?'],
    [{ until: undefined }, "no date"],
    [{ until: 1_900_000_000_000 }, "no date"],
    [{ until: new Date(Number.NaN) }, "no date"],
  ])("throws: %#", (holder, message) => {
    expect(() => authority.for(holder)).toThrow(DefinitionError);
    expect(() => authority.for(holder)).toThrow(message);
  });

  test("is not seen in a user's row", () => {
    const row = { id: 7, name: "Ada", unit: 3, groups: ["news"], teams: [{ id: 1 }], manager: { policies: [denial] } };
    const copied = { memberships: [editors], aggregates: [{ ...editors }] };
    const holders = [{ ...row, ...editors }, copied, { policies: [{ ...issues(allow()), revision: 3 }] }];
    expect(holders.map((holder) => authority.for(holder).can("edit", "Issue", {}))).toEqual([true, true, true]);
  });
});

describe("scopes and expiry", () => {
  test("explain says where and until when a role holds", () => {
    const start = 'the policy "issues" would allow edit on Issue, but';
    expect(why(member({ ...editors, within: { org: 5 } }), inOrg(6))).toEqual([
      `${start} it is held only within org 5`,
    ]);
    expect(why(member({ ...editors, within: { org: 5 } }), {})).toEqual([`${start} \`project.orgId\` was not loaded`]);
    expect(
      why(
        member({ ...editors, within: { org: 5 }, until: "2026-05-01" }, { ...editors, within: { org: 6 } }),
        inOrg(5),
      ),
    ).toEqual([`${start} it was held only until 2026-05-01T00:00:00.000Z`]);
    expect(why(member(editors, { policies: [denial], within: { org: 5 } }), inOrg(5))).toEqual([
      'the policy "frozen" denies edit on Issue: it is held within org 5',
    ]);
  });

  test("the decision names the group whose scope holds", () => {
    const user = member({ ...editors, id: "a", within: { org: 5 } }, { ...editors, id: "b", within: { org: 6 } });
    expect([5, 6].map((org) => user.explain("edit", "Issue", inOrg(org)).decidedBy.holder)).toEqual(["a", "b"]);
  });

  test("a role runs out in permissions that are kept, and a broken clock lifts no denial", () => {
    let now = new Date("2026-06-01");
    const ticking = createAuthority({ ...declaration, now: () => now });
    const [granted, barred] = [{ policies: [] }, { policies: [issues(allow())] }].map((own, i) =>
      ticking.for({ ...own, aggregates: [{ policies: [i ? denial : issues(allow())], until: "2026-06-02" }] }),
    );
    const answers = () =>
      [granted, barred].flatMap((user) => [user.can("edit", "Issue", {}), user.filter("edit", "Issue").type]);
    expect(answers()).toEqual([true, "always", false, "never"]);
    now = new Date("2026-06-02");
    expect(answers()).toEqual([false, "never", true, "always"]);
    now = "soon";
    expect(answers()).toEqual([false, "never", false, "never"]);
  });

  test("string permissions are outside every scope, but do run out", () => {
    const policies = [{ name: "pages", targets: [{ actions: ["view"] }] }];
    const bounds = [{ within: { org: 5 } }, { until: "2027-01-01" }, { until: "2026-01-01" }];
    expect(bounds.map((bound) => member({ policies, ...bound }).can("view", "stats"))).toEqual([false, true, false]);
  });

  test("one role held in 10,000 places is one list in the filter", () => {
    const ids = Array.from({ length: 10_000 }, (_, i) => `${i}`);
    const policies = [issues(allow(mine), allow({ equals: { status: "open" } }))].map(authority.compile);
    const { of } = member(...ids.map((project) => ({ policies, within: { project } }))).filter("edit", "Issue");
    expect(of).toMatchObject([{ key: "projectId", comparator: "in", value: ids }, { type: "any" }]);
  });

  test("groups that multiply their scopes without end are refused", () => {
    const all = Array.from({ length: 24 }, (_, i) => i);
    const aggregates = all.reduce(
      (below, i) =>
        [{ aggregates: below }, { aggregates: below, within: { org: all.filter((id) => id !== i) } }].map((one) => ({
          until: "2030-01-01",
          ...one,
        })),
      [editors],
    );
    expect(() => member(...aggregates)).toThrow(LimitError);
  });
});

describe("tenants", () => {
  const userOf = (own, tenants) =>
    authority.for({ id: 7, ...own, [TENANTS]: { scope: "org", holders: new Map(Object.entries(tenants)) } });
  const strong = (target) => ({ id: "triage", policies: [{ ...issues(target), name: "theirs", priority: 99 }] });

  test("only add rights, within their scope", () => {
    const answers = [
      userOf({}, { 5: strong(allow()) }),
      userOf({}, { 6: strong(allow()) }),
      userOf({ policies: [{ ...denial, priority: -99 }] }, { 5: strong(allow()) }),
      userOf(editors, { 5: strong(deny()) }),
    ].map((user) => user.explain("edit", "Issue", inOrg(5)));
    expect(answers.map(({ ok, decidedBy }) => [ok, decidedBy?.policy])).toEqual([
      [true, "theirs"],
      [false, undefined],
      [false, "frozen"],
      [true, "issues"],
    ]);
    expect(answers[1].messages()[0]).toContain("only within org 6");
  });

  test("give their own reasons only about their own records", async () => {
    const user = userOf({}, { 5: strong(deny({}, { reason: "five" })), 6: strong(allow(mine, { reason: "six" })) });
    const remote = user.using(sourceOn({ Project: [5, 6, 7].map((orgId) => ({ id: orgId, orgId })) }));
    const named = ({ reasons }) => reasons.map(({ key }) => key).filter((key) => !key.startsWith("holders."));
    const loaded = [5, 6, 7, undefined].map((org) =>
      named(user.explain("edit", "Issue", { authorId: 8, ...inOrg(org) })),
    );
    expect(loaded).toEqual([["five"], ["six"], [], []]);
    const asked = await Promise.all(
      [7, 8].map((authorId) => remote.explainAsync("edit", "Issue", { authorId, projectId: 7 })),
    );
    expect(asked.map(named)).toEqual([[], []]);
  });

  test("are read only when a record is theirs, and share a list where they hand out the same role", () => {
    const broken = { policies: 5 };
    expect(userOf({}, { 5: editors, 6: broken }).can("edit", "Issue", inOrg(5))).toBe(true);
    expect(userOf({}, { 5: editors, 6: { aggregates: [editors] } }).filter("edit", "Issue").where.value).toEqual([
      "5",
      "6",
    ]);
  });
});

describe("limits", () => {
  const token = { policies: [issues(allow(mine, { reason: "token.own" }), allow({ equals: { status: "open" } }))] };

  test("a refusal says that it is the limit's, and keeps a target's own reason in front", () => {
    const { reasons } = member(editors).limitedTo(token).explain("edit", "Issue", { authorId: 8, status: "done" });
    expect(reasons.map(({ key }) => key)).toEqual(["token.own", "holders.limited"]);
  });

  test("one without an id is its holder's, also when it comes as permissions or with another user", () => {
    const bob = authority.for({ id: 9, aggregates: [editors] });
    const limits = [token, authority.for(token), bob.limitedTo(token), { ...token, id: null }];
    const authors = (limit) =>
      [7, 9].filter((authorId) => member(editors).limitedTo(limit).can("edit", "Issue", { authorId }));
    expect(limits.map(authors)).toEqual([[7], [7], [9], []]);
  });

  test("an empty one allows nothing, and a missing one throws", () => {
    expect(member(editors).limitedTo({}).can("edit", "Issue", {})).toBe(false);
    for (const limit of [
      undefined,
      null,
      Promise.resolve(token),
      token.policies,
      createAuthority(declaration).for({}),
    ]) {
      expect(() => member(editors).limitedTo(limit)).toThrow(DefinitionError);
    }
  });
});
