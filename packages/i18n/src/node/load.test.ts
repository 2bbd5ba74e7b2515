import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { DefinitionError, LimitError } from "@bylaw/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { createI18n } from "../index";
import { loadLocales } from "./index";

function folder(files) {
  const root = mkdtempSync(join(tmpdir(), "bylaw-locales-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}
const load = (files) => loadLocales(folder(files));

test("merges files at any depth in the order of their names, and passes over other files", async () => {
  const files = {
    "a.yml": "fr:\n  shop: { open: un, closed: un }\nde:\n  a: eins",
    "b/mail.fr.yaml": "fr:\n  shop: { open: deux, closed: '' }",
    "empty.yml": "# nothing yet",
    "notes.txt": "{",
    ".hidden.yml": "{",
  };
  expect(await load(files)).toEqual({ fr: { shop: { open: "deux", closed: "un" } }, de: { a: "eins" } });
});

test("reads i18next's layouts", async () => {
  const files = {
    "fr.json": '{ "a": "un" }',
    "de/translation.json": '{ "a": "eins" }',
    "de/mail.json": '{ "a": "Post" }',
    "pt_br.json": '{ "pt_br": { "a": "um" } }',
    "en.json": '{ "id": { "label": "ID" } }',
  };
  expect(await load(files)).toEqual({
    fr: { a: "un" },
    de: { a: "eins", mail: { a: "Post" } },
    "pt-BR": { a: "um" },
    en: { id: { label: "ID" } },
  });
});

test("reads one JSON file that holds several locales", async () => {
  expect(await load({ "all.json": '{ "fr": { "a": "un" }, "de": {} }' })).toEqual({ fr: { a: "un" }, de: {} });
});

test("takes a file, a URL or a list, and follows links without looping", async () => {
  const root = folder({ "fr.yml": "fr: { a: un }", "more/de.yml": "de: { a: eins }" });
  symlinkSync(root, join(root, "more/loop"));
  const both = { fr: { a: "un" }, de: { a: "eins" } };
  expect(await loadLocales([join(root, "fr.yml"), pathToFileURL(join(root, "more/de.yml"))])).toEqual(both);
  expect(await loadLocales(root)).toEqual(both);
});

test("a repeated key loads, and the last one wins whole", async () => {
  expect(await load({ "gd.yml": "gd:\n  a: { x: aon }\n  a: { y: dhà }" })).toEqual({ gd: { a: { y: "dhà" } } });
});

test("scalars stay as they were typed, and no is Norwegian", async () => {
  const text = "no:\n  yes: no\n  price: 1.50\n  day: 2030-05-04\n  tagged: ! '%{n} ting'\n  :one: en\n  404: borte";
  expect(await load({ "x.yml": text })).toEqual({
    no: { yes: "no", price: "1.50", day: "2030-05-04", tagged: "%{n} ting", one: "en", 404: "borte" },
  });
});

test("reads the quotes and comments that Ruby reads, and a key named null", async () => {
  const text = `fr:
  block: |
    a: "un
    b: deux"
  plain: dit "a
  ends: 'l''un

'
  list:
  - wraps: "un
deux" # note
  - 'a: un
deux'
  null: "vide"# note
`;
  expect(await load({ "fr.yml": text })).toEqual({
    fr: {
      block: 'a: "un\nb: deux"\n',
      plain: 'dit "a',
      ends: "l'un\n",
      list: [{ wraps: "un deux" }, "a: un deux"],
      null: "vide",
    },
  });
});

test("a text that Ruby wrote as base64 is decoded", async () => {
  const text = "fr:\n  a: !binary |\n    w6l0\n    w6k=\n  b: !!binary w6l0w6k=";
  expect(await load({ "fr.yml": text })).toEqual({ fr: { a: "été", b: "été" } });
});

test("a symbol stands for the text of its key", async () => {
  const resources = await load({ "fr.yml": 'fr:\n  a: { b: un }\n  link: :a.b\n  text: ":a.b"\n  order: [:day]' });
  const t = createI18n({ resources }).for("fr");
  expect(["link", "text", "order.0"].map((key) => t(key))).toEqual(["un", ":a.b", ":day"]);
});

test.each([
  ["fr.yml", "fr:\n  title: Accueil\n  translation:\n    title: Traduction"],
  ["fr/translation.json", '{ "title": "Accueil", "translation": { "title": "Traduction" } }'],
])("in %s, a group named translation keeps its keys to itself", async (name, content) => {
  const t = createI18n({ resources: await load({ [name]: content }) }).for("fr");
  expect([t("title"), t("translation.title")]).toEqual(["Accueil", "Traduction"]);
});

test("a no-break space inside a text is kept", async () => {
  expect(await load({ "fr.yml": "fr:\n  a: Note:\u00a0un" })).toEqual({ fr: { a: "Note:\u00a0un" } });
});

test("anchors, merge keys and several documents work", async () => {
  const text = "shared: &shared { a: un }\nfr:\n  <<: *shared\n  b: deux\n---\nde: { a: eins }";
  expect(await load({ "x.yml": text })).toEqual({ fr: { a: "un", b: "deux" }, de: { a: "eins" } });
});

test.each([
  ["a byte-order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
])("reads files saved with %s", async (_, save) => {
  const files = { "fr.yml": save("fr:\n  a: été\n"), "de.json": save('{\n"a": "süß"\n}') };
  expect(await load(files)).toEqual({ fr: { a: "été" }, de: { a: "süß" } });
});

test("__proto__ is an ordinary key", async () => {
  const { fr, de } = await load({ "fr.yml": "fr:\n  __proto__: { a: un }", "de.json": '{"__proto__": {"a": "eins"}}' });
  expect(JSON.stringify([fr, de])).toBe('[{"__proto__":{"a":"un"}},{"__proto__":{"a":"eins"}}]');
  expect({}.a).toBeUndefined();
});

test.each([
  ["fr.yml", "fr:\n  a: un\n b: deux", /fr\.yml:3: not valid YAML/],
  ["fr.yml", "fr:\n\ta: un", /fr\.yml:2: not valid YAML: Tabs/],
  ["fr.yml", "fr:\n  a: %{n} de trop", /fr\.yml:2: .*Put quotes/],
  ["fr.yml", "fr:\n  a: {{n}}", /fr\.yml:2: .*Put quotes/],
  ["fr.yml", "fr:\n  a: un\n  b: *gone", /fr\.yml:3: .*no anchor &gone/],
  ["fr.yml", "fr:\n  a: un\nshop: fermé", /fr\.yml:3: "shop" is not a locale.*Indent it/],
  ["fr.yml", "fr:\n  a:\n    b:\u00a0un", /fr\.yml:3: .*no-break space/],
  ["fr.yml", "fr:\n  a:\n  \u00a0\u00a0b: un", /fr\.yml:3: .*no-break space/],
  ["fr.yml", 'fr:\n  a: "un\n  b: "deux"', /fr\.yml:2: .*Missing closing/],
  ["fr.yml", "fr:\n  a: 'un\n'\n  b: *gone", /fr\.yml:4: .*no anchor/],
  ["fr.yml", "fr:\n  a: !binary 6XTp", /fr\.yml:2: .*not text in UTF-8/],
  ["fr.yml", "- un", /fr\.yml:1: a locale file must map keys/],
  ["fr.yml", Buffer.from("fr:\n  a: été", "latin1"), /fr\.yml:2: not valid UTF-8/],
  ["texts.yml", "shop:\n  a: un", /texts\.yml:1: "shop" is not a locale.*Start the file/],
  ["fr.json", '{\n"a": "un",\n}', /fr\.json:3: not valid JSON/],
  ["fr.json", '{\n"a": "un"\n"b": "deux"}', /fr\.json:3: not valid JSON/],
  ["fr.json", '{\n"a": un\n}', /fr\.json:2: not valid JSON/],
])("a broken %s is refused with its line (%#)", async (name, content, message) => {
  const loading = load({ [name]: content });
  await expect(loading).rejects.toThrow(DefinitionError);
  await expect(loading).rejects.toThrow(message);
  const error = await loading.catch((thrown) => thrown);
  expect(`${error.file}:${error.line}: ${error.problem}`).toBe(error.message);
});

test("a path that is not there is refused", async () => {
  await expect(loadLocales(join(folder({}), "gone"))).rejects.toThrow(/gone: cannot read locales: there is no such/);
});

test("nesting past the limit, and aliases that multiply, are refused", async () => {
  await expect(load({ "fr.yml": "fr: &a\n  b: *a" })).rejects.toThrow(LimitError);
  const levels = Array.from({ length: 12 }, (_, n) => `  k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`);
  await expect(load({ "fr.yml": `fr:\n  k0: &k0 [x]\n${levels.join("\n")}` })).rejects.toThrow(/fr\.yml:1: .*alias/);
});

test("odd names load beside the usual ones", async () => {
  const names = ["fr", "ptBR", "zhtw", "art-nvi", "es419", "sr@latn", "zhHans"];
  const flat = await load(Object.fromEntries(names.map((name) => [`${name}.json`, `{ "a": "${name}" }`])));
  const nested = await load(Object.fromEntries(names.map((name) => [`${name}/nav.json`, `{ "a": "${name}" }`])));
  const requests = ["fr", "pt-BR", "zh-TW", "art-nvi", "es-419", "sr-Latn", "zh-Hans"];
  expect(requests.map((tag) => createI18n({ resources: flat }).for(tag)("a"))).toEqual(names);
  expect(requests.map((tag) => createI18n({ resources: nested }).for(tag)("nav:a"))).toEqual(names);
  expect(await load({ "ptBR.yml": "ptBR: { a: um }", "zhtw.yml": "a: yi" })).toEqual({
    "pt-BR": { a: "um" },
    "zh-TW": { a: "yi" },
  });
});

test("JSON that is of no locale is left out with a warning, unless there is nothing else", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const others = { "data.json": '{ "name": "x" }', "languages.json": '["fr"]', "nav-fr.json": '{ "a": "b" }' };
  expect(await load({ "fr.json": '{ "a": "un" }', ...others })).toEqual({ fr: { a: "un" } });
  expect(warn.mock.calls.map(([message]) => /[\w-]+\.json/.exec(message)[0])).toEqual(Object.keys(others));
  await expect(load(others)).rejects.toThrow(/data\.json:1: .*give a layout/);
});

test.each([
  "{{lng}}/{{ns}}.json",
  "{{ns}}/{{lng}}.json",
  "{{ns}}.{{lng}}.json",
  "{{lng}}.{{ns}}.json",
  "{{ns}}-{{lng}}.json",
  "/{{lng}}/{{ns}}_{{lng}}.json",
])("the layout %s keeps namespaces apart", async (layout) => {
  const file = (lng, ns) => [layout.replaceAll("{{lng}}", lng).replace("{{ns}}", ns), `{ "a": "${ns}" }`];
  const root = folder(Object.fromEntries([file("pt-BR", "common"), file("pt-BR", "id"), file("fr", "my-app")]));
  expect(await loadLocales(root, { layout, defaultNamespace: "common" })).toEqual({
    "pt-BR": { a: "common", id: { a: "id" } },
    fr: { "my-app": { a: "my-app" } },
  });
});
