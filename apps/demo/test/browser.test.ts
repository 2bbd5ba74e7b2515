import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { type Browser, launchBrowser } from "@bylaw/test-kit/browser";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Demo, newFolder, startDemo, visit } from "./demo";

const DATA_DIR = newFolder();
let demo: Demo;
let browser: Browser;

beforeAll(async () => {
  [demo, browser] = await Promise.all([startDemo({ DATA_DIR }), launchBrowser()]);
});
afterAll(async () => {
  await browser?.close();
  await demo?.stop();
  rmSync(DATA_DIR, { recursive: true });
});

const as = (name, options) => visit(browser, demo, name, options);

/** Presses a button or follows a link, and waits for the page that answers. */
async function press(page, name, within = page) {
  const control = within.getByRole("button", { name, exact: true }).or(within.getByRole("link", { name, exact: true }));
  await Promise.all([page.waitForEvent("load"), control.click()]);
}

async function askFor(page, { from = "1", to = "6", ...typed }) {
  await page.selectOption("#from", from);
  await page.selectOption("#to", to);
  for (const [name, text] of Object.entries(typed)) await page.fill(`#${name}`, text);
  await Promise.all([page.waitForEvent("load"), page.press("#reference", "Enter")]);
}

const button = (within, name) => within.getByRole("button", { name, exact: true });
const shows = (locator, text) => expect.poll(() => locator.innerText(), { timeout: 20_000 }).toMatch(text);

test("a transfer is refused, then accepted, then approved by someone else", async () => {
  const reference = '<img src=x> & "pumps"';
  const before = await demo.balances();
  const bruno = await as("Bruno");
  await press(bruno, "New transfer");
  await askFor(bruno, { amount: "9000", reference });
  expect(await bruno.innerText("#amount-notes")).toBe("At most €5,000 may go to another team");
  expect(await Promise.all(["#to", "#amount", "#reference"].map((field) => bruno.inputValue(field)))).toEqual([
    "6",
    "9000",
    reference,
  ]);

  await askFor(bruno, { amount: "900.25" });
  expect(await bruno.innerText("h1")).toBe(reference);
  expect(await bruno.innerText("main .action small")).toBe("None of your groups allows this");

  const chloe = await as("Chloé");
  await press(chloe, "Approve", chloe.getByRole("row", { name: "pumps" }));
  expect(await chloe.innerText("dd.receipt")).toMatch(/^R-\d{5}$/);
  expect((await demo.balances()).map((balance, i) => balance - before[i])).toEqual([
    -900.25, 0, 0, 0, 0, 900.25, 0, 0, 0, 0,
  ]);
});

test("the same in French, by Accept-Language, and in German, by the switch", async () => {
  const page = await as("Bruno", { locale: "fr-CA" });
  await press(page, "Nouveau virement");
  await askFor(page, { to: "", amount: "1,255", reference: "Pipettes" });
  expect(await page.getAttribute("html", "lang")).toBe("fr");
  expect(await page.innerText("#to-notes")).toMatch(/^Le compte à créditer /);
  expect(await page.innerText("#amount-notes")).toContain("au plus 2 décimales");

  await askFor(page, { to: "4", amount: "99999" });
  expect([await page.innerText("#to-notes"), await page.innerText("#amount-notes")]).toEqual([
    "Ce compte est gelé",
    "Le solde du compte est insuffisant",
  ]);

  await askFor(page, { to: "2", amount: "12,50" });
  expect(await page.innerText("dd.amount")).toMatch(/^12,50\s€$/);
  await press(page, "Deutsch");
  expect([
    await page.getAttribute("html", "lang"),
    await page.innerText("h1"),
    await page.innerText("dd.status"),
  ]).toEqual(["de", "Pipettes", "Offen"]);
});

test("lists are filtered and paged, fields are hidden, and a direct request is refused", async () => {
  const elif = await as("Elif");
  await press(elif, "Accounts");
  expect(await elif.locator("tbody tr").count()).toBe(10);
  await press(elif, "Next →");
  expect(await elif.locator("td.account").allInnerTexts()).toEqual(["Print", "Sponsoring"]);

  const finn = await as("Finn");
  expect(await finn.innerText("#new-why")).toBe("Interns cannot ask for transfers");
  await press(finn, "Accounts");
  expect(await finn.locator("td.balance").allInnerTexts()).toEqual(Array(4).fill("hidden"));
  const statuses = [];
  for (const path of [
    "/accounts/5",
    "/transfers/1",
    "/transfers/new",
    "/teams/marketing",
    "/admin",
    "/admin/matrix",
    "/accounts/1e99",
    "/nowhere",
  ]) {
    statuses.push((await finn.goto(path)).status());
  }
  expect(statuses).toEqual([403, 403, 403, 403, 403, 403, 404, 404]);
});

test("a post is refused from another site, from a user who may not, and with a forged cookie", async () => {
  const [chloe, bruno, forger] = [
    await as("Chloé"),
    await as("Bruno"),
    await browser.newPage({ baseURL: demo.address }),
  ];
  await forger.context().addCookies([{ name: "treasury_user", value: "chloe.AAAA", url: demo.address }]);
  const post = async (page, origin) =>
    (await page.request.post("/transfers/13/approve", { form: {}, headers: { origin }, maxRedirects: 0 })).status();
  expect([
    await post(chloe, "https://elsewhere.example"),
    await post(bruno, demo.address),
    await post(forger, demo.address),
  ]).toEqual([403, 403, 303]);
  expect((await demo.api("elif", "GET", "/api/transfers/13")).body.status).toBe("pending");
});

test.each([
  ["de-DE", "1.000,5", /^1\.000,50\s€$/],
  ["fr-FR", "1 000,5", /^1\s000,50\s€$/],
  ["en-GB", "1,000.5", /^€1,000\.50$/],
  ["en-GB", "12,5", /^€12\.50$/],
])("a reader of %s may type %s", async (locale, amount, shown) => {
  const page = await as("Bruno", { locale });
  await page.goto("/transfers/new");
  await askFor(page, { to: "2", amount, reference: "Gloves" });
  expect(await page.innerText("dd.amount")).toMatch(shown);
});

test("an amount with two readings is not guessed", async () => {
  const page = await as("Bruno", { locale: "de-DE" });
  await page.goto("/transfers/new");
  await askFor(page, { to: "2", amount: "1.250", reference: "Gloves" });
  expect(await page.innerText("#amount-notes")).toMatch(/^Der Betrag kann 1,25 oder 1250 bedeuten/);
});

test("team settings follow the role in that team", async () => {
  const dmitri = await as("Dmitri");
  await dmitri.goto("/teams/operations");
  expect(await dmitri.innerText("#set_limit-why")).toBe("Only the team’s owner can do this");
  await dmitri.goto("/teams/marketing");
  await dmitri.fill("#transferLimit", "lots");
  await press(dmitri, "Set the limit");
  expect(await dmitri.innerText("#transferLimit-notes")).toContain("must be a valid decimal");
  await dmitri.fill("#transferLimit", "7500");
  await press(dmitri, "Set the limit");
  expect([await dmitri.innerText("[role=status]"), await dmitri.inputValue("#transferLimit")]).toEqual([
    "Saved.",
    "7500.00",
  ]);
});

test("an administrator revokes a right, another user's next page shows it, and an undo brings it back", async () => {
  const [amara, chloe] = [await as("Amara"), await as("Chloé")];
  const approvable = async () => {
    await chloe.goto("/transfers/13");
    return chloe.getByRole("button", { name: "Approve" }).isEnabled();
  };
  await press(amara, "Administration");
  await amara.getByRole("link", { name: "Policies" }).click();
  await amara.getByRole("link", { name: "team-approvals" }).click();
  await amara.getByLabel("decide (approve, reject)").uncheck();
  await amara.getByLabel("reject", { exact: true }).check();
  await button(amara, "Review").click();
  await shows(
    amara.getByRole("dialog"),
    /1 user loses\s+approve on Transfer\s+Chloé Martin\s+\d+ records\s+#2 Laboratory → Conferences/,
  );
  expect(await approvable()).toBe(true);

  await button(amara, "Save").click();
  await amara.getByText("Saved.").waitFor();
  expect(await approvable()).toBe(false);

  await button(amara.locator(".toast"), "Undo").click();
  await button(amara, "Save").click();
  await amara.getByText("Saved.").waitFor();
  expect(await approvable()).toBe(true);
});

test("the last administrator cannot be locked out, now or later, and a denial explains itself", async () => {
  const amara = await as("Amara");
  await amara.goto("/admin/groups");
  await amara.getByRole("link", { name: "administrators" }).click();
  await button(amara, "Remove Amara Diallo").click();
  await shows(amara.getByRole("alert"), /nobody who can administer/);
  await button(amara, "Cancel").click();
  await button(amara, "Change the end for Amara Diallo").click();
  await amara.getByLabel("For how long").selectOption("One day");
  await button(amara.getByRole("dialog"), "Review").click();
  await shows(amara.getByRole("alert"), /nobody who can administer/);

  await amara.goto("/admin/matrix?subject=Transfer&action=approve&user=chloe&record=11");
  await shows(amara.locator("main"), /four-eyes[\s\S]*your own transfer[\s\S]*requestedBy must not be \*holder/);
});

test("the forms' addresses below /admin still take posts", async () => {
  const amara = await as("Amara");
  const post = (path, form) => amara.request.post(`/admin/${path}`, { form, headers: { origin: demo.address } });
  const text = "name: readers\ncontext: Transfer\ntargets: [{ actions: [read] }]";
  await post("policies", { text, revision: 0, reviewed: createHash("sha256").update(text).digest("base64url") });
  await post("policies/readers", { text: "name: readers", revision: 1 });
  await post("groups", { group: "readers", change: "attach", target: "readers" });
  await post("groups", { group: "readers", change: "join", target: "finn" });
  expect((await demo.api("finn", "GET", "/api/transfers/1")).status).toBe(200);
  expect((await post("policies/readers/revert", { to: 1, revision: 7 })).status()).toBe(409);
});

test("a second instance is refused the folder, and a restart after kill -9 loses nothing that was acknowledged", async () => {
  await expect(startDemo({ DATA_DIR })).rejects.toThrow(/exit 1: Another instance \(process \d+\) is using/);

  const chloe = await as("Chloé");
  const before = await demo.balances();
  await chloe.goto("/transfers/13");
  await press(chloe, "Approve");
  const receipt = await chloe.innerText("dd.receipt");
  await demo.stop("SIGKILL");

  demo = await startDemo({ DATA_DIR, PORT: new URL(demo.address).port });
  await chloe.reload();
  expect(await chloe.innerText("dd.receipt")).toBe(receipt);
  expect((await demo.balances()).slice(1, 3)).toEqual([before[1] + 380, before[2] - 380]);
});
