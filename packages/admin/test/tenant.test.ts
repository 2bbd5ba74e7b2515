import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lines, OPEN, READ, save } from "./changes";
import { issues, openWorld } from "./world";

let world: Awaited<ReturnType<typeof openWorld>>;
beforeAll(async () => {
  world = await openWorld();
});
afterAll(() => world?.close());

describe("a tenant's console", () => {
  let site: Awaited<ReturnType<typeof world.fresh>>;
  const join = (user, group) => ({ type: "link", holder: { user }, group });
  beforeAll(async () => {
    site = await world.fresh({}, 1);
    const other = site.store.tenant(2);
    await other.savePolicy(issues("foreign", READ));
    await other.attach({ user: "u3" }, "foreign");
    await site.store.tenant(1).join({ user: "dov" }, "viewers");
    // It has the name of the policy behind the role "viewers".
    await site.call("apply", {
      steps: [
        save(issues("hush", OPEN)),
        { type: "link", holder: { group: "triage" }, policy: "hush" },
        join("bo", "triage"),
        join("u3", "viewers"),
      ],
    });
  });

  test("counts only its own rows", async () => {
    const steps = [save(issues("hush", { actions: ["*"] }), 1)];
    expect(lines(await site.call("impact", { steps, users: ["bo"] }))).toEqual([
      "bo gains read 20 #1 #2 #3",
      "bo gains comment 20 #1 #2 #3",
      "bo gains edit 14 #1 #2 #4",
    ]);
    expect((await site.call("abilities", { user: "bo" })).items).toMatchObject([
      { subject: "Project", total: { rows: 2 } },
      { subject: "Issue", total: { rows: 20 } },
    ]);
  });

  test("says that a role decides, and explains its own rules", async () => {
    const why = (user, action, key) => site.call("why", { user, action, subject: "Issue", key });
    expect(await why("u3", "read", "1")).toMatchObject({
      allowed: true,
      rules: [],
      reasons: [{ text: "A built-in role allows it." }],
    });
    expect((await why("bo", "edit", "1")).reasons[0].text).toContain("`status` must be");
    expect(await why("bo", "edit", "3")).toMatchObject({ allowed: true, holder: "triage" });
  });

  test("shows the effect of a role beyond what it can grant, and is named in the application's console", async () => {
    const own = await world.fresh({}, 1);
    await own.store.savePolicy(issues("hush", { actions: ["close"] }));
    expect(lines(await own.call("impact", { steps: [join("bo", "viewers")], users: ["bo"] }))).toEqual([
      "bo gains close 20 #1 #2 #3",
    ]);
    const { call } = await world.fresh({ store: site.store });
    expect(await call("why", { user: "bo", action: "edit", subject: "Issue", key: "3" })).toMatchObject({
      rules: [],
      reasons: [{ text: "A tenant’s own role or policy allows it: hush." }],
    });
  });

  test("answers every call without a word of what lies beyond it", async () => {
    const question = { action: "read", subject: "Issue" };
    const draft = (conditions) => ({ document: issues("x", { actions: ["read"], conditions }) });
    const answers = await Promise.all([
      ...["start", "policies", "groups", "users", "memberships", "attachments", "history"].map((name) =>
        site.attempt(name),
      ),
      ...["authors", "administration"].map((name) => site.attempt("policy", { name })),
      ...["viewers", "staff"].map((group) => site.attempt("role", { group })),
      site.attempt("users", { search: "Stranger" }),
      site.attempt("person", { id: "dov" }),
      ...["Issue", "Project"].map((subject) => site.attempt("records", { subject })),
      ...["5", "21"].flatMap((key) => [
        site.attempt("why", { ...question, key, user: "u3" }),
        site.attempt("who", { ...question, key }),
      ]),
      site.attempt("abilities", { user: "u3" }),
      ...[{ equals: { secre: true } }, { equals: { zzz: 1 } }, { equals: { "*holder.salar": 1 } }].map((one) =>
        site.attempt("check", draft(one)),
      ),
      site.attempt("review", { steps: [save(draft({ equals: { secre: true } }).document)] }),
      site.attempt("check", { document: { name: "x", context: "Projec" } }),
      site.attempt("analyse", { after: [issues("x", { actions: ["*"] })], deleted: ["authors"] }),
    ]);
    expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
    const { texts: _, ...start } = answers[0].body;
    const beyond = /foreign|stranger|secret|salary|points|authors|administration|staff|Broken/gi;
    expect(
      JSON.stringify([start, answers.slice(1)])
        .replaceAll("staff-Issue", "")
        .match(beyond),
    ).toBeNull();
  });

  test("cannot be asked about what lies beyond it", async () => {
    const spying = issues("hush", { actions: ["read"], conditions: { equals: { secret: true } } });
    const statuses = await Promise.all([
      site.attempt("why", { user: "u3", action: "read", subject: "Issue", key: "21" }),
      site.attempt("why", { user: "u3", action: "read", subject: "Issue", key: "1", field: "secret" }),
      site.attempt("who", { action: "read", subject: "Project", key: "3" }),
      site.attempt("who", { action: "manage", subject: "console" }),
      site.attempt("impact", { steps: [save(spying, 1)], users: ["bo"] }),
      site.attempt("apply", { steps: [join("dov", "triage")] }),
      site.attempt("why", { user: "dov", action: "read", subject: "Issue", key: "1" }),
    ]);
    expect(statuses.map(({ status }) => status)).toEqual([404, 404, 404, 404, 422, 422, 422]);
    expect((await site.call("records", { subject: "Issue", search: "Broken" })).items).toEqual([]);
    const madeUp = await site.call("why", { user: "u3", action: "read", subject: "Issue", values: { secret: false } });
    expect(madeUp.allowed).toBe(false);
  });
});
