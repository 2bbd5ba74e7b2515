import { accessibilityFaults } from "@bylaw/test-kit/browser";
import { expect } from "vitest";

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
