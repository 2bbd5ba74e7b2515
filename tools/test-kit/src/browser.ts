import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { type Browser, chromium, type Page } from "playwright-core";
import { browser } from "./programs.mjs";
import { standIn } from "./stand-ins";

export type { Browser, Page } from "playwright-core";

async function executablePath(): Promise<string> {
  if (browser) return browser;
  const advice = "No browser was found. Install Chrome or Chromium, or set CHROME_PATH.";
  if (process.platform !== "linux" || process.arch !== "x64") throw new Error(advice);
  const { default: packaged } = await import(pathToFileURL(standIn("@sparticuz/chromium", advice)).href);
  return packaged.executablePath();
}

/** An installed Chrome or, on Linux without one, the Chromium that comes in a package. */
export async function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: await executablePath(), args: ["--disable-background-networking"] });
}

/** What axe-core finds wrong with the page as it stands, one line for each element. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  await page.evaluate(`globalThis.axe || (() => { ${axe.source} })()`);
  const { violations } = await page.evaluate<axe.AxeResults>(
    'axe.run({ rules: { "target-size": { enabled: true } } })',
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
