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

async function edit(page, change, button = "Review the change") {
  await page.fill("textarea", change(await page.inputValue("textarea")));
  await press(page, button);
}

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
    "/admin/matrix",
    "/accounts/1e99",
    "/nowhere",
  ]) {
    statuses.push((await finn.goto(path)).status());
  }
  expect(statuses).toEqual([403, 403, 403, 403, 403, 404, 404]);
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

test("an administrator revokes a right, another user's next page shows it, and a revert brings it back", async () => {
  const [amara, chloe] = [await as("Amara"), await as("Chloé")];
  const approvable = async () => {
    await chloe.goto("/transfers/13");
    return chloe.getByRole("button", { name: "Approve" }).isEnabled();
  };
  await press(amara, "Administration");
  await press(amara, "team-approvals");

  await edit(amara, (text) => text.replace("- decide", "- rejetc"));
  expect(await amara.innerText(".faulty")).toMatch(/- rejetc\s+Unknown action "rejetc"; did you mean "reject"\?/);
  await edit(amara, (text) => text.replace("rejetc", "read"));
  await edit(amara, (text) => text.replace("- read", "- reject"), "Save");
  expect(await amara.locator("tbody tr").allInnerTexts()).toEqual([
    expect.stringMatching(/^Chloé Martin\s+Loses Approve\s+\d+ transfers/),
  ]);
  expect(await approvable()).toBe(true);

  await press(amara, "Save");
  expect(await approvable()).toBe(false);

  await amara.getByText("Revision 1", { exact: true }).click();
  await press(amara, "Go back to revision 1");
  expect(await approvable()).toBe(true);
});

test("the second of two editors gets a conflict, and keeps the draft", async () => {
  const editors = [await as("Amara"), await as("Amara")];
  for (const [i, page] of editors.entries()) {
    await page.goto("/admin/policies/all-accounts");
    await edit(page, (text) => text.replace("Every account", `Draft ${i}`));
  }
  for (const page of editors) await press(page, "Save");
  expect(await editors[1].innerText(".note pre")).toContain("Draft 0");
  expect(await editors[1].inputValue("textarea")).toContain("Draft 1");
  await press(editors[1], "Review the change");
  await press(editors[1], "Save");
  expect(await editors[1].innerText("[role=status]")).toContain("revision 3");
});

test("a new policy takes effect through a new group", async () => {
  const amara = await as("Amara");
  await amara.goto("/admin/policies");
  await press(amara, "New policy");
  await press(amara, "Review the change");
  await press(amara, "Save");
  await amara.goto("/admin/groups?new=readers");
  for (const [label, value] of [
    ["Policies", "new-policy"],
    ["Members", "finn"],
  ]) {
    const list = amara.getByLabel(`readers: ${label}`);
    await list.selectOption(value);
    await press(amara, "Add", list.locator(".."));
  }
  expect((await demo.api("finn", "GET", "/api/transfers/1")).status).toBe(200);
});

test("the last administrator cannot be locked out, and a cell of the matrix explains itself", async () => {
  const amara = await as("Amara", { viewport: { width: 360, height: 700 } });
  await amara.goto("/admin/groups");
  await press(amara, "Remove Amara Diallo from administrators");
  expect(await amara.innerText("[role=alert]")).toContain("nobody who can administer");
  await amara.goto("/admin/policies/administration");
  await edit(amara, (text) => text.replace("- manage", "- nothing"));
  expect(await amara.innerText("[role=alert]")).toContain("nobody who can administer");

  await press(amara, "Who may do what");
  await press(amara, "Chloé Martin, #11 Laboratory → Conferences: denied");
  expect(await amara.innerText("[role=status]")).toMatch(
    /four-eyes[\s\S]*your own transfer[\s\S]*requestedBy must not be \*holder/,
  );
  expect(await amara.evaluate("document.documentElement.scrollWidth")).toBe(360);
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
