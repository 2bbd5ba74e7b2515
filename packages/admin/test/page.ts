import { accessibilityFaults, type Browser, launchBrowser } from "@bylaw/test-kit/browser";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

/** Gives a function that opens a console. An error on any page fails its test. */
export function withBrowser() {
  let browser: Browser;
  const errors = [];

  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(errors.splice(0)).toEqual([]);
  });

  return async function open(site, hash = "", options = {}) {
    const page = await browser.newPage({ locale: "en-GB", viewport: { width: 1200, height: 800 }, ...options });
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => errors.push(error.message));
    // A refusal by the server is logged too, and is no fault of the page. A breach of its security policy is.
    page.on(
      "console",
      (line) => line.type() === "error" && !/status of 4/.test(line.text()) && errors.push(line.text()),
    );
    await page.goto((await site.serve()) + hash);
    return page;
  };
}

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const link = (within, name) => within.getByRole("link", { name, exact: true });
export const labelled = (within, name) => within.getByLabel(name, { exact: true });
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const dialog = (page) => page.getByRole("dialog").last();
export const shows = (locator, text) => expect.poll(() => locator.innerText(), { timeout: 20_000 }).toMatch(text);

/** Holds the page to the accessibility checker and to its width. SCREENSHOTS names a folder for pictures of it. */
export async function inspect(page, name) {
  await page.waitForFunction(
    () => document.querySelector("h1") && !document.querySelector(".loading, [aria-busy=true]"),
  );
  const { SCREENSHOTS } = process.env;
  if (SCREENSHOTS) await page.evaluate(() => document.querySelector("dialog") ?? scrollTo(0, 0));
  if (SCREENSHOTS)
    await page.screenshot({
      path: `${SCREENSHOTS}/${name}.png`,
      fullPage: (await page.getByRole("dialog").count()) === 0,
    });
  expect(await accessibilityFaults(page), name).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(page.viewportSize().width);
}

export async function save(page) {
  await button(dialog(page), "Save").click();
  await page.getByRole("dialog").first().waitFor({ state: "detached" });
}
