import { type Database, startDatabase } from "@bylaw/test-kit/postgres";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Demo, startDemo } from "./demo";

let database: Database;
let one: Demo;
let two: Demo;

beforeAll(async () => {
  database = await startDatabase();
  [one, two] = await Promise.all([0, 1].map(() => startDemo({ DATABASE_URL: database.url })));
});
afterAll(async () => {
  await Promise.all([one?.stop(), two?.stop()]);
  await database?.stop();
});

const statusesOf = (answers) => answers.map(({ status }) => status).sort();
const onBoth = (count, call) => Promise.all(Array.from({ length: count }, (_, i) => call(i % 2 ? one : two, i)));
const transfer = { from: 1, to: 2, amount: "100", reference: "Lenses" };
const group = (demo, user, name, change, target) => demo.api(user, "POST", `/api/groups/${name}`, { change, target });

describe("two instances on one PostgreSQL", () => {
  test("a double submit asks once, and racing approvals move the money once", async () => {
    const before = await one.balances();
    const asked = await onBoth(6, (demo) => demo.api("bruno", "POST", "/api/transfers", { ...transfer, token: "t1" }));
    expect(statusesOf(asked)).toEqual([200, 200, 200, 200, 200, 201]);
    expect(new Set(asked.map(({ body }) => body.id)).size).toBe(1);
    expect((await one.api("bruno", "POST", "/api/transfers", { ...transfer, amount: "101", token: "t1" })).status).toBe(
      409,
    );

    const approvals = await onBoth(6, (demo, i) =>
      demo.api(i < 3 ? "chloe" : "dmitri", "POST", `/api/transfers/${asked[0].body.id}/approve`),
    );
    expect(statusesOf(approvals)).toEqual([200, 409, 409, 409, 409, 409]);
    expect((await two.balances()).slice(0, 2)).toEqual([before[0] - 100, before[1] + 100]);
  });

  test("racing transfers cannot overdraw an account", async () => {
    const asked = await onBoth(4, (demo) =>
      demo.api("bruno", "POST", "/api/transfers", { ...transfer, from: 3, amount: "5000" }),
    );
    const approvals = await onBoth(4, (demo, i) =>
      demo.api("dmitri", "POST", `/api/transfers/${asked[i].body.id}/approve`),
    );
    expect(statusesOf(approvals)).toEqual([200, 200, 422, 422]);
    expect((await one.balances())[2]).toBe(2900);
  });

  test("each obeys the other's changes, and no policy lets anyone approve their own transfer", async () => {
    const refusal = async (id) =>
      (await two.api("chloe", "POST", `/api/transfers/${id}/approve`)).body.reasons?.[0].key;
    expect(await refusal(12)).toBe("denied.above_limit");
    await group(one, "amara", "approvers", "detach", "four-eyes");
    await expect.poll(() => refusal(12), { timeout: 10_000 }).toBeUndefined();
    expect(await refusal(11)).toBe("denied.own_transfer");
  });

  test("a stored rule on the status that a decision changes still lets it be made", async () => {
    const text =
      "{ name: all-approvals, context: Transfer, targets: [{ actions: [decide], conditions: { equals: { status: pending } } }] }";
    const put = (body) => one.api("amara", "PUT", "/api/policies/all-approvals", { revision: 1, ...body });
    expect((await put({ text: "name: a\nname: b" })).body.reasons).toMatchObject([
      { message: 'the key "name" is repeated.' },
    ]);
    expect((await put({ text })).body.revision).toBe(2);
    expect((await one.api("dmitri", "POST", "/api/transfers/13/reject")).body.status).toBe("rejected");
  });

  test("of two administrators who both leave at once, one stays", async () => {
    await group(one, "amara", "administrators", "join", "elif");
    const answers = await Promise.all([
      group(two, "amara", "administrators", "leave", "amara"),
      group(one, "elif", "administrators", "leave", "elif"),
    ]);
    expect(answers.map(({ body }) => body.code ?? body).sort()).toEqual(["locked_out", true]);
  });
});

describe("the API", () => {
  test("needs the key and a known user", async () => {
    expect((await one.api("bruno", "GET", "/api/accounts", undefined, { authorization: "Bearer wrong" })).status).toBe(
      401,
    );
    expect((await one.api("nobody", "GET", "/api/accounts")).status).toBe(401);
    expect((await one.api("", "POST", "/access/v1/evaluation", {}, { authorization: "" })).status).toBe(401);
  });

  test("answers with translated problems, and hides what the pages hide", async () => {
    const { status, body } = await one.api(
      "bruno",
      "POST",
      "/api/transfers",
      { ...transfer, to: 1 },
      { "accept-language": "de" },
    );
    expect([status, body.reasons]).toEqual([
      422,
      [{ key: "policy.consistency.same_account", message: "Wählen Sie zwei verschiedene Konten", path: ["to"] }],
    ]);
    expect((await one.api("bruno", "POST", "/api/transfers", { ...transfer, from: 5 })).status).toBe(403);
    expect((await one.api("finn", "GET", "/api/accounts")).body.rows[0]).toEqual({
      id: 1,
      name: "Laboratory",
      team: "Research",
      frozen: false,
    });
    expect(
      statusesOf(
        await Promise.all(
          ["bruno", "chloe"].map((user) =>
            one.api(user, "POST", "/api/teams/research/set_limit", { transferLimit: "1" }),
          ),
        ),
      ),
    ).toEqual([200, 403]);
  });

  test("names the field that a team's member may not change", async () => {
    const edit = (user, action, body) => one.api(user, "POST", `/api/teams/research/${action}`, body);
    expect((await edit("bruno", "set_limit", { transferLimit: "lots" })).body.reasons).toMatchObject([
      { key: "denied.owner_only", path: ["transferLimit"] },
    ]);
    expect((await edit("finn", "rename", { name: "Lab" })).status).toBe(403);
    expect((await edit("bruno", "rename", { name: "Lab", transferLimit: "9" })).body).toMatchObject({
      name: "Lab",
      transferLimit: "1.00",
    });
  });

  test("speaks AuthZEN", async () => {
    const ask = async (path, question) =>
      (await one.api("", "POST", `/access/v1/${path}`, { action: { name: "read" }, ...question })).body;
    const subject = { type: "user", id: "bruno" };
    expect(
      (await ask("evaluation", { subject, resource: { type: "Account", id: "5", properties: { teamId: "research" } } }))
        .decision,
    ).toBe(false);
    expect(
      (await ask("search/resource", { subject, resource: { type: "Account" } })).results.map(({ id }) => id),
    ).toEqual(["1", "2", "3", "4"]);
    expect(
      (await ask("search/subject", { subject: { type: "user" }, resource: { type: "Account", id: "9" } })).results.map(
        ({ id }) => id,
      ),
    ).toEqual(["dmitri", "elif"]);
  });
});

describe("starting and stopping", () => {
  test("a bad setting gets one line", async () => {
    await expect(startDemo({ PORT: new URL(one.address).port })).rejects.toThrow(/^exit 1: Port \d+ is in use\. .*\n$/);
    await expect(startDemo({ PORT: "eighty" })).rejects.toThrow(
      "exit 1: PORT must be a number below 65536, not “eighty”.\n",
    );
    await expect(startDemo({ DATABASE_URL: database.url.replace(/\/\w+$/, "/absent") })).rejects.toThrow(
      /^exit 1: The database .* does not exist\n$/,
    );
  });

  test("Ctrl-C stops it cleanly", async () => {
    expect([await two.stop(), two.output().trim().split("\n").at(-1)]).toEqual([0, "Stopped."]);
  });

  test("a database from a later release is refused", async () => {
    const pool = new pg.Pool({ connectionString: database.url });
    await pool
      .query("insert into treasury.kysely_migration values ('999_later', '2999-01-01')")
      .finally(() => pool.end());
    await expect(startDemo({ DATABASE_URL: database.url })).rejects.toThrow("made by a later release");
  });
});
