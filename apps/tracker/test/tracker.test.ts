import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser } from "@bylaw/test-kit/browser";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";

const home = join(import.meta.dirname, "..");
const errors = [];
let [child, browser, address, token] = [];

beforeAll(async () => {
  child = spawn(process.execPath, [join(home, "dist/main.js")], {
    env: { ...process.env, NODE_ENV: "", DATABASE_URL: "", PORT: "0" },
  });
  let output = "";
  child.stderr.on("data", (chunk) => errors.push(String(chunk)));
  await new Promise((ready, failed) => {
    child.stdout.on("data", (chunk) => {
      output += chunk;
      if (output.includes("Ctrl-C")) ready();
    });
    child.on("exit", () => failed(new Error(output + errors.join(""))));
  });
  [address, token] = [/http:\S+/.exec(output)[0], /Bearer ([\w-]+)/.exec(output)[1]];
  browser = await launchBrowser();
});

afterEach(() => expect(errors.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  if (child.kill("SIGINT")) expect((await once(child, "exit"))[0]).toBe(0);
});

const pages = new Map();

/** The user's own browser, on the list. Ben's asks for German. */
async function signIn(name) {
  if (await pages.get(name)?.goto("/")) return pages.get(name);
  const locale = name === "Ben" ? "de-DE" : "en-GB";
  const page = await browser.newPage({ baseURL: address, locale, viewport: { width: 900, height: 720 } });
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto("/");
  await page.getByRole("button", { name }).click();
  await page.getByRole("heading", { name: /^\d+ issues?$/ }).waitFor();
  pages.set(name, page);
  return page;
}

async function photograph(page, name) {
  mkdirSync(join(home, ".tmp"), { recursive: true });
  await page.screenshot({ path: join(home, ".tmp", `${name}.png`), fullPage: true });
}

const titles = (page) => page.getByRole("listitem").getByRole("link").allInnerTexts();
const statusOf = async (page, path) => (await page.goto(path)).status();
const editable = (page) =>
  page
    .locator("form")
    .first()
    .locator(":is(input, select):enabled:visible")
    .evaluateAll((all) => all.map(({ name }) => name));
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const patch = (page, id, data) => page.request.patch(`/api/issues/${id}`, { data });

test("the list is paged, and holds the reader's own organisation alone", async () => {
  const page = await signIn("Cleo");
  await photograph(page, "list");
  const first = await titles(page);
  await page.getByRole("link", { name: "Older" }).click();
  await page.getByRole("link", { name: "Newer" }).waitFor();
  const all = [...first, ...(await titles(page))];
  expect([first.length, new Set(all).size, all.filter((title) => title.includes("Orchard"))]).toEqual([8, 12, []]);
  expect(await statusOf(page, "/issues/13")).toBe(404);
  expect(await statusOf(page, "/issues/none")).toBe(404);
});

test("the buttons follow the pack: an author's field, a lead's nested project, and nothing else", async () => {
  const [cleo, ben] = [await signIn("Cleo"), await signIn("Ben")];
  for (const page of [cleo, ben]) await page.goto("/issues/5");
  expect([await editable(cleo), await editable(ben)]).toEqual([["title"], ["title", "status", "projectId"]]);
  const shareButtons = (page) => page.getByRole("button", { name: "Share" }).count();
  expect([await shareButtons(cleo), await shareButtons(ben)]).toEqual([0, 1]);
  await ben.goto("/issues/9");
  expect(await ben.getByRole("button").count()).toBe(0);

  await cleo.getByLabel("Title").fill("Find products again");
  await press(cleo, "Save");
  await cleo.getByRole("heading", { name: "Find products again" }).waitFor();
  const forced = await patch(cleo, 5, { status: "closed" });
  expect([forced.status(), (await forced.json()).reasons.map(({ path }) => path)]).toEqual([403, [["status"]]]);
});

test("a lead cannot move an issue out of reach, and is told so beside the input", async () => {
  const page = await signIn("Ben");
  await page.goto("/issues/6");
  await page.getByLabel("Project").selectOption({ label: "Acme: Billing" });
  await press(page, "Save");
  await page.locator("#projectId-error", { hasText: "nicht berechtigt, Projekt" }).waitFor();
  expect(await page.getByLabel("Project").inputValue()).toBe("3");
  await photograph(page, "refused");

  await page.getByLabel("Project").selectOption({ label: "Acme: Website" });
  await press(page, "Save");
  await page.getByText("Saved.").waitFor();
  expect(await page.getByLabel("Project").inputValue()).toBe("1");
  expect((await patch(await signIn("Ada"), 6, { projectId: 4 })).status()).toBe(403);
});

test("a share lets an outsider read until it runs out", async () => {
  const [dev, ben] = [await signIn("Dev"), await signIn("Ben")];
  expect((await titles(dev)).filter((title) => !title.includes("Orchard"))).toEqual(["Fix the search in Website"]);
  expect(await statusOf(dev, "/issues/2")).toBe(404);

  const guess = async (title) => (await patch(dev, 2, { title })).text();
  expect(await guess("Update the logo in Website")).toBe(await guess("Another title"));

  await ben.goto("/issues/2");
  await ben.getByLabel("Share with").fill("dev");
  await press(ben, "Share");
  await ben.getByText("Saved.").waitFor();
  expect(await statusOf(dev, "/issues/2")).toBe(200);
  expect(await dev.getByRole("button").count()).toBe(0);
});

test("a token reads what its user may, and changes nothing", async () => {
  const call = (key, path, init) =>
    fetch(address + path, { ...init, headers: { authorization: `Bearer ${key}`, "content-type": "application/json" } });
  expect(await (await call(token, "/api/issues?page=2")).json()).toMatchObject({ page: 2, pages: 2, total: 12 });
  const refused = await call(token, "/api/issues/1", { method: "PATCH", body: '{"status":"closed"}' });
  expect([refused.status, await refused.text()]).toEqual([403, expect.not.stringMatching(/read-only|polic/)]);
  expect((await call("wrong", "/api/issues")).status).toBe(401);
});

test("a new issue is checked, keeps what was typed, and opens", async () => {
  const page = await signIn("Dev");
  await page.getByLabel("Title").fill("ab");
  await press(page, "Open an issue");
  await page.locator("#title-error", { hasText: "at least 3" }).waitFor();
  expect(await page.getByLabel("Title").inputValue()).toBe("ab");
  await page.getByLabel("Title").fill("Prune the trees");
  await press(page, "Open an issue");
  await page.getByRole("heading", { name: "Prune the trees" }).waitFor();
});

test("an organisation's administrator alone makes a role in its console, which holds there alone", async () => {
  const [ada, cleo] = [await signIn("Ada"), await signIn("Cleo")];
  expect(await cleo.getByRole("link", { name: /Roles of/ }).count()).toBe(0);
  expect([await statusOf(cleo, "/orgs/1/roles"), (await ada.request.get("/orgs/2/roles")).status()]).toEqual([
    403, 403,
  ]);
  await ada.getByRole("link", { name: "Roles of Acme" }).click();
  const dialog = ada.getByRole("dialog").last();
  async function reviewAndSave(within) {
    await press(within, "Review");
    await press(dialog, "Save");
    await ada.getByRole("dialog").first().waitFor({ state: "detached" });
  }
  await press(ada, "New role");
  await ada.keyboard.type("triage\n");
  await ada.getByLabel("Issue: edit", { exact: true }).check();
  await reviewAndSave(ada);
  await press(ada, "Add a member");
  await ada.getByRole("combobox", { name: "User" }).fill("cle");
  await ada.getByRole("option", { name: "Cleo" }).click();
  await reviewAndSave(dialog);
  await ada.getByRole("link", { name: "Cleo", exact: true }).waitFor();
  await photograph(ada, "console");

  await cleo.goto("/issues/9");
  expect(await editable(cleo)).toEqual(["title", "status", "projectId"]);
  expect((await patch(cleo, 9, { status: "closed" })).status()).toBe(200);
  expect((await patch(cleo, 13, { status: "closed" })).status()).toBe(403);
});
