import { once } from "node:events";
import { afterAll, beforeAll, expect, test } from "vitest";
import { button, dialog, inspect, labelled, link, region, save, shows, withBrowser } from "./page";
import { issues, openWorld, users } from "./world";

let world: Awaited<ReturnType<typeof openWorld>>;
beforeAll(async () => {
  world = await openWorld();
});
afterAll(() => world?.close());
const open = withBrowser();

test("a role is made, given to a user for a week, seen at work, and undone", async () => {
  const site = await world.fresh({ home: { name: "Tracker", href: "/" } });
  const start = await site.store.export();
  const page = await open(site);
  await inspect(page, "roles");
  await button(page, "New role").click();
  await page.keyboard.type("triage\n");
  for (const action of ["read", "close"]) await labelled(page, `Issue: ${action}`).check();
  await button(page, "Review").click();
  await shows(dialog(page), /Allow read, close on Issue\.[\s\S]*No user holds this yet[\s\S]*Newly allowed/);
  await save(page);

  await button(page, "Add a member").click();
  await page.getByRole("combobox", { name: "User" }).fill("cyr");
  await page.getByRole("option", { name: "Cyra" }).waitFor();
  await inspect(page, "member");
  await page.getByRole("option", { name: "Cyra" }).click();
  await labelled(page, "For how long").selectOption("One week");
  await page.getByText("Only within a scope").click();
  await labelled(page, "org").fill("1");
  await button(dialog(page), "Review").click();
  await shows(dialog(page), /1 user gains\s+close on Issue\s+Cyra Haddad\s+20 records\s+#1 Slow search/);
  await inspect(page, "member-review");
  await save(page);
  const [{ until, within }] = (await site.store.findMemberships({ memberOf: "triage" })).items;
  expect([Math.round((+until - Date.now()) / 3_600_000), within]).toEqual([7 * 24, { org: "1" }]);
  await inspect(page, "role");

  await link(page, "Cyra Haddad").click();
  await shows(region(page, "What they may do"), /close\s+20 records/);
  await inspect(page, "user");
  await page.getByRole("link", { name: "close 20 records" }).click();
  await page.getByRole("combobox", { name: "Record" }).fill("missing");
  await page.getByRole("option", { name: "#2 Missing" }).click();
  await button(page, "Ask").click();
  await shows(region(page, "Why?"), /Cyra Haddad may do this[\s\S]*rule 1 of triage-Issue, from the role triage/);
  await shows(region(page, "Who can?"), /Cyra Haddad/);
  await inspect(page, "check");

  await link(page, "History").click();
  await inspect(page, "history");
  for (const text of ["Cyra Haddad gets", "New policy triage-Issue"]) {
    await button(page.locator(".batch", { hasText: text }), "Undo").click();
    await save(page);
  }
  expect(await site.store.export()).toEqual(start);
});

test("a policy is built without YAML, and goes to YAML and back", async () => {
  const site = await world.fresh();
  const page = await open(site, "#/policies?new", { viewport: { width: 1200, height: 1150 } });
  await labelled(page, "Name").fill("shared");
  await labelled(page, "Applies to").selectOption("Issue");
  await labelled(page, "edit").check();
  const last = (name) => labelled(page, name).last();
  await button(page, "Add a condition").click();
  await last("Condition on").selectOption("points");
  expect(await last("Comparison").innerText()).not.toContain("starts with");
  expect(await last("Compared with").locator("option").allInnerTexts()).toEqual([
    "a value",
    "the user’s level",
    "the user’s salary",
    "not set",
  ]);
  await last("Comparison").selectOption("is at most");
  await last("Value").fill("lots");
  await shows(page.locator(".condition .faults"), /^Must be a number$/);
  await button(page, "Add a condition").click();
  await last("Condition on").selectOption("shares");
  await button(page.locator(".nested"), "Add a condition").click();
  await last("Condition on").selectOption("userId");
  await last("Compared with").selectOption("the user");
  await inspect(page, "fault");
  await last("Value").fill("8");
  await shows(
    page.locator(".summary p"),
    "Allow edit on Issue if points is at most 8 and for at least one of its shares (userId is the user).",
  );
  await page.locator(".condition .faults p").waitFor({ state: "detached" });
  await inspect(page, "builder");

  await button(page, "YAML").click();
  const area = labelled(page, "The policy in YAML");
  const text = `# Ours\n${await area.inputValue()}`;
  await area.fill(text.replace("at_most", "at_mots"));
  await shows(page.locator("#yaml-notes"), /Line 7 unknown comparator "at_mots"; did you mean "at_most"/);
  await button(page, "Form").click();
  await shows(page.getByRole("alert"), /cannot show this YAML/);
  await inspect(page, "yaml");
  await area.fill(text);
  await button(page, "Form").click();
  await last("Value").fill("9");
  await page.reload();
  await button(page, "YAML").click();
  expect(await area.inputValue()).toBe(text.replace("8", "9"));

  await button(page, "Review").click();
  await save(page);
  expect((await site.store.getPolicy("shared")).targets).toEqual([
    { actions: ["edit"], conditions: { at_most: { points: 9 }, some: { shares: { equals: { userId: "*holder" } } } } },
  ]);
});

test("a conflicting edit loses nobody's work", async () => {
  const site = await world.fresh();
  const page = await open(site, "#/policies/authors");
  await button(region(page, "Rule 2"), "Edit").click();
  await labelled(page, "close").check();
  const stored = await site.store.getPolicy("authors");
  await site.store.savePolicy({ ...stored, targets: [...stored.targets, { actions: ["comment"] }] }, { by: "bo" });
  await button(page, "Review").click();
  await shows(page.getByRole("alert"), /Someone else saved[\s\S]*Allow comment on Issue/);
  await inspect(page, "conflict");
  await button(page, "Combine both").click();
  await button(page, "Review").click();
  await shows(dialog(page), /2 users gain\s+close[\s\S]*Newly allowed[\s\S]*authorId = ("\w+"), the user = \1/);
  await inspect(page, "review");
  await save(page);
  expect((await site.store.getPolicy("authors")).targets.map(({ actions }) => `${actions}`)).toEqual([
    "read",
    "edit,close",
    "comment",
  ]);
});

test("long work shows its progress, can be stopped, and says that it is a sample", async () => {
  const gate = new EventTarget();
  const opened = once(gate, "open");
  const get = (ids) => (ids.length === 100 && ids.includes("m150") ? opened.then(() => []) : []);
  const site = await world.fresh({ users: { ...users, get } });
  await site.store.import({
    memberships: Array.from({ length: 248 }, (_, i) => ({ user: `m${String(i).padStart(3, "0")}`, memberOf: "staff" })),
  });
  const page = await open(site, "#/roles/staff");
  await labelled(page, "Issue: comment").check();
  await button(page, "Review").click();
  await shows(dialog(page), /[1-9]\d* of 250 users checked/);
  await button(page, "Stop").click();
  await shows(dialog(page), /only a sample[\s\S]*users gain/);
  await inspect(page, "stopped");
  gate.dispatchEvent(new Event("open"));
  await button(page, "Check more").click();
  await shows(dialog(page), /all 250 users[\s\S]*250 users gain/);
});

test("by keyboard alone, with a warning before locking oneself out", async () => {
  const site = await world.fresh({ administers: (rights) => rights.can("manage", "console") });
  const page = await open(site);
  async function press(target, key = "Enter") {
    await target.waitFor();
    for (let tabs = 0; tabs < 60 && !(await target.evaluate((one) => one === document.activeElement)); tabs++)
      await page.keyboard.press("Tab");
    await page.keyboard.press(key);
  }
  await press(link(page, "admins"));
  await press(button(page, "Remove Ada Okafor"));
  await shows(dialog(page), /about to lock yourself out/);
  await inspect(page, "lock-out");
  await press(button(page, "Save"));
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
  await dialog(page).waitFor({ state: "detached" });
  expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Remove Ada Okafor");

  await press(button(page, "Add a member"));
  await press(page.getByRole("combobox", { name: "User" }), "ArrowDown");
  await page.getByRole("option", { name: "Bo" }).waitFor();
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await press(button(dialog(page), "Review"));
  await shows(dialog(page), /Bo Lindqvist gets the role admins/);
  await press(button(page, "Save"));
  await page.getByText("Saved.").waitFor();
  expect((await site.store.findUsers({ group: "admins" })).items).toEqual(["ada", "bo"]);
});

test("on a phone, in the dark, in each language, with names that stay text", async () => {
  const site = await world.fresh();
  const name = `<img src=x onerror=alert(1)>/?#%"{name}|${"w".repeat(50)}`;
  await site.store.savePolicy({
    ...issues(name, {
      actions: ["read"],
      conditions: { in: { status: [name, "open"] }, at_least: { dueAt: "*now-15m" } },
    }),
    description: name,
  });
  await site.store.attach({ group: name }, name);
  const page = await open(site, "", {
    viewport: { width: 360, height: 720 },
    locale: "de-AT",
    colorScheme: "dark",
    hasTouch: true,
    isMobile: true,
  });
  await link(page, name).click();
  await shows(page.locator("h2").first(), "Was diese Rolle darf");
  await inspect(page, "phone-role");
  await link(page, name).click();
  await labelled(page, "Sprache").selectOption("fr");
  await shows(
    page.locator(".summary p"),
    /^Autoriser read sur Issue si status est parmi «.<img.* il y a 15 minutes\.$/,
  );
  await inspect(page, "phone-policy");
  await labelled(page, "Langue").selectOption("es");
  await button(page, "Eliminar").click();
  await shows(dialog(page), /Se elimina la política[\s\S]*Ahora denegado/);
  await inspect(page, "phone-review");
  expect([
    await page.innerText("h1"),
    await page.locator("main img, dialog img").count(),
    await page.getAttribute("html", "lang"),
  ]).toEqual([name, 0, "es"]);
});

test("a tenant's console offers only what the tenant may use", async () => {
  const site = await world.fresh({}, 1);
  const page = await open(site, "#/roles/viewers");
  await shows(page.locator("main"), /The application defines this role/);
  await inspect(page, "tenant");
  await link(page, "Policies").click();
  await button(page, "New policy").click();
  await button(page, "Add a condition").click();
  expect(await labelled(page, "Condition on").locator("option").allInnerTexts()).toEqual([
    "status",
    "authorId",
    "shares",
    "the user",
    "the user’s level",
    "now",
  ]);
  expect(await page.locator(".toggles").first().innerText()).toBe("read\ncomment\nedit\nevery action");
});
