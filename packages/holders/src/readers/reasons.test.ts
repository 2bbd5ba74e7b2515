import { Verdict } from "@bylaw/core";
import { expect, test } from "vitest";
import { allow, authority, deny, holding, invoices, own, paid } from "../../test/fixtures";
import { createAuthority } from "..";

const missed = (conditions, record, options) =>
  holding(allow(conditions))
    .explain("edit", "Invoice", record, options)
    .reasons[0].causes.map(({ message }) => message);

test("a decision names the holder, policy and target that made it", () => {
  const user = authority.for({ id: 7, aggregates: [{ id: 12n, policies: [invoices(allow(own), deny(paid))] }] });
  const by = (record) => user.explain("edit", "Invoice", record).decidedBy;
  expect(by({ clerkId: 7, status: "open" })).toEqual({ holder: 12n, policy: "invoices", target: 0 });
  expect(by({ clerkId: 7, status: "paid" })).toEqual({ holder: 12n, policy: "invoices", target: 1 });
  expect(by({ clerkId: 8, status: "open" })).toBeNull();

  const json = JSON.parse(JSON.stringify(user.explain("edit", "Invoice", {})));
  expect(json.decidedBy.holder).toBe("12");
  expect(Verdict.fromJSON(json).denied).toBe(true);
});

test("each way to be refused has its sentence", () => {
  const why = (...targets) =>
    holding(...targets)
      .explain("edit", "Invoice", { clerkId: 8, status: "paid" })
      .messages();
  expect(why()).toEqual(["no policy allows edit on Invoice"]);
  expect(why(allow(), deny())).toEqual(['the policy "invoices" denies edit on Invoice']);
  expect(why(allow(), deny(paid))).toEqual([
    'the policy "invoices" denies edit on Invoice: `status` must not be "paid"',
  ]);
  expect(why(allow(), deny({ equals: { total: 0 } }))).toEqual([
    'the policy "invoices" denies edit on Invoice: `total` was not loaded',
  ]);
  expect(why(allow(own), allow({ any: [] }))).toEqual([
    'the policy "invoices" would allow edit on Invoice, but `clerkId` must be *holder',
    'the policy "invoices" would allow edit on Invoice, but its conditions never hold',
  ]);
});

test("a target's own reason comes first, with the details as its cause", () => {
  for (const target of [
    deny(paid, { reason: "invoice.settled" }),
    allow({ not: paid }, { reason: "invoice.settled" }),
  ]) {
    const [reason] = holding(target).explain("edit", "Invoice", { status: "paid" }).reasons;
    expect([reason.key, reason.params]).toEqual(["invoice.settled", { action: "edit", subject: "Invoice" }]);
    expect(reason.causes[0].message).toContain('`status` must not be "paid"');
  }
});

test.each([
  [{ ...own, at_most: { total: 5 } }, { clerkId: 7, total: 9 }, "`total` must be at most 5"],
  [{ less_than: { due: "2026-01-01" } }, { due: null }, '`due` must be less than "2026-01-01T00:00:00.000Z"'],
  [{ not_in: { clerkId: "*holder.teamIds" } }, { clerkId: 1 }, "`clerkId` must not be one of *holder.teamIds"],
  [
    { in: { total: Array.from({ length: 99 }, (_, i) => i) } },
    { total: -1 },
    "`total` must be one of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, …]",
  ],
  [{ divisible_by: { total: 5 } }, { total: 9 }, "`total` must pass divisible_by 5"],
  [
    { any: [own, { equals: { status: "open", total: 1 } }] },
    { clerkId: 8, status: "paid" },
    'one of these must hold: (`clerkId` must be *holder; all of these must hold: (`status` must be "open"; `total` was not loaded))',
  ],
  [{ equals: { "client.teamId": 1 } }, { client: {} }, "`client.teamId` was not loaded"],
  [{ equals: { total: 1 } }, { total: "lots" }, "`total` is not of the kind number"],
  [
    { equals: { client: "*holder" } },
    { client: { id: 7 } },
    "`client` is an object: compare its id, as in `client.id`",
  ],
  [{ equals: { "*payer": 1 } }, {}, "reading `*payer` threw an error"],
  [{ at_most: { total: "*holder.limit" } }, { total: 1 }, "`*holder.limit` is missing, or not of the kind number"],
  [own, undefined, "`clerkId` needs a record, and none was given"],
])("%j names what was missed", (conditions, record, message) => {
  expect(missed(conditions, record)).toEqual([message]);
});

test("a grant of other fields is a near miss", () => {
  const verdict = holding(allow(null, { fields: ["tags"] })).explain("edit", "Invoice", {}, { field: "total" });
  expect(verdict.messages()[0]).toContain("it does not cover the field `total`");
});

test("a policy that two groups hold is explained once, and no value of the record is told", () => {
  const policies = [invoices(allow(paid))];
  const verdict = authority
    .for({ aggregates: [{ policies }, { policies: [invoices(), ...policies] }] })
    .explain("edit", "Invoice", { status: "secret" });
  expect(verdict.reasons).toHaveLength(1);
  expect(JSON.stringify(verdict)).not.toContain("secret");
});

test("a misspelt subject that passes for a string permission is pointed out", () => {
  const user = createAuthority({ subjects: { Post: {} } }).for({});
  expect(user.explain("read", "Psot").messages()).toEqual([
    "no policy allows read on Psot",
    '"Psot" is not a subject; did you mean "Post"?',
  ]);
  expect(user.explain("view", "posts").messages()).toEqual(["no policy allows view on posts"]);
  expect(() => user.pack({ subjects: ["Psot"] })).toThrow('Did you mean "Post"?');
});
