import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { createAuthority } from "@bylaw/holders";
import { launchBrowser } from "@bylaw/test-kit/browser";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";

const authority = createAuthority({
  subjects: {
    Post: { actions: ["edit", "delete"], attributes: { authorId: "id", locked: "boolean", createdAt: "date" } },
  },
});
const authors = {
  name: "authors",
  context: "Post",
  targets: [
    { actions: ["edit"], conditions: { equals: { authorId: "*holder" } } },
    { actions: ["edit"], allow: false, reason: "post.locked", conditions: { equals: { locked: true } } },
    { actions: ["delete"], conditions: { greater_than: { createdAt: "*now-15m" } } },
  ],
};
const packOf = (until = null) => authority.for({ id: 7, aggregates: [{ policies: [authors], until }] }).pack();
const ALLOWED = ["yes", "post.locked", "kept", "yes", "true", "true"];
const REFUSED = ["no", "no", "kept", "no", "false", "false"];
const LOADING = ["…", "…", "…", "…", "false", "undefined"];

/** All that is asked of the React that resolves from the given module. */
export function reactContract(from, major) {
  const folderOf = (name) => dirname(createRequire(from).resolve(`${name}/package.json`));
  const alias = { react: folderOf("react"), "react-dom": folderOf("react-dom") };
  const bundle = async (options) => {
    const entryPoints = [join(import.meta.dirname, "page.ts")];
    const built = await build({
      entryPoints,
      alias,
      conditions: ["@bylaw/source"],
      bundle: true,
      write: false,
      ...options,
    });
    return built.outputFiles[0].text;
  };
  let [server, script, browser] = [];

  beforeAll(async () => {
    const module = { exports: {} };
    new Function("module", "require", await bundle({ platform: "node", format: "cjs" }))(module, createRequire(from));
    server = module.exports;
    script = await bundle({
      globalName: "page",
      alias: { ...alias, "react-dom/server": join(alias["react-dom"], "server.browser.js") },
    });
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function open(props) {
    const page = await browser.newPage();
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await page.clock.install({ time: new Date("2031-05-02T09:00:00Z") });
    await page.setContent(`<main>${server.render(props)}</main>`);
    await page.addScriptTag({ content: script });
    await page.evaluate((given) => void globalThis.page.hydrate(given), props);
    await page.waitForFunction(() => globalThis.setPack);
    const shows = (texts) => expect.poll(() => page.locator("p").allInnerTexts(), { timeout: 20_000 }).toEqual(texts);
    return { page, errors, shows, give: (pack) => page.evaluate((given) => globalThis.setPack(given), pack) };
  }

  test(`React ${major} renders the answers on the server, and refuses a slip`, () => {
    expect(server.version).toMatch(new RegExp(`^${major}\\.`));
    const pack = packOf();
    expect(server.render({ pack }).match(/(?<=<p>)[^<]+/g)).toEqual(ALLOWED);
    expect(() => server.renderWithoutProvider()).toThrow(/outside the PermissionsProvider/);
    expect(() => server.render({ pack, extra: { action: "edit", not: true } })).toThrow(/no prop "not"/);
    expect(() => server.render({ pack, extra: { action: "edti" } })).toThrow(/edti/);
    expect(() => server.render({ pack, refreshMs: 0 })).toThrow(/above 0/);
  });

  test("nothing is allowed while the pack loads, and a new pack needs no reload", async () => {
    const { shows, give, errors } = await open({ pack: null });
    await shows(LOADING);
    await give(packOf());
    await shows(ALLOWED);
    await give(authority.for({ id: 7 }).pack());
    await shows(REFUSED);
    await give(undefined);
    await shows(LOADING);
    expect(errors).toEqual([]);
  });

  test("a role that runs out takes its buttons along, even after the longest timer", async () => {
    const { page, shows, errors } = await open({ pack: packOf(new Date("2031-06-02T09:00:00Z")) });
    await shows(ALLOWED);
    await page.clock.fastForward(2 ** 31 - 1);
    await shows(ALLOWED.with(3, "no"));
    await page.clock.fastForward(7 * 86_400_000);
    await shows(REFUSED);
    expect(errors).toEqual([]);
  });

  test("refreshMs follows a rule that reads the time", async () => {
    const { page, shows } = await open({ pack: packOf(), refreshMs: 60_000 });
    await shows(ALLOWED);
    await page.clock.fastForward("16:00");
    await shows(ALLOWED.with(3, "no"));
  });
}
