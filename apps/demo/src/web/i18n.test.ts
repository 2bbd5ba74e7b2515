import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inHome } from "../home";
import { i18n } from "./i18n";

test("every language has every text that the pages and the policies name", () => {
  const files = ["src", "policies"].flatMap((folder) =>
    readdirSync(inHome(folder), { recursive: true }).map((file) => `${folder}/${file}`),
  );
  const text = files.filter((file) => /\.(tsx?|yml)$/.test(file)).map((file) => readFileSync(inHome(file), "utf8"));
  const keys = Array.from(
    text.join().matchAll(/(?:\bt\("|\breason\("|reportedAs\("|reason: )(\w+\.[\w.]+)/g),
    ([, key]) => key,
  );
  expect(keys.length).toBeGreaterThan(40);
  expect([...i18n.missing(), ...i18n.missing({ keys })]).toEqual([]);
});
