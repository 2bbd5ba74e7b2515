// The programs that this machine has. Plain JavaScript, because scripts/run.mjs reads it before anything is installed.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

const DEBIAN_POSTGRES = "/usr/lib/postgresql";
const BROWSERS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const BROWSER_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES).sort((a, b) => b - a) : [];
const folders = [
  ...(process.env.PATH ?? "").split(delimiter),
  ...["/usr/sbin", "/usr/local/sbin", "/usr/libexec"],
  ...versions.map((version) => join(DEBIAN_POSTGRES, version, "bin")),
];
const find = (name) => folders.map((folder) => join(folder, name)).find(existsSync);

const postgresServer = find("postgres");
export const postgres = postgresServer && dirname(realpathSync(postgresServer));
export const browser = process.env.CHROME_PATH ?? BROWSERS.map(find).find(Boolean) ?? BROWSER_PLACES.find(existsSync);
export const mariaDb = find("mariadb-install-db") && find("mariadbd");
export const mariaDbInstaller = find("mariadb-install-db");
