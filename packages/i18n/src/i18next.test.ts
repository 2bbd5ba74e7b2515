import { reason } from "@bylaw/core";
import { coreReason } from "@bylaw/core/internal";
import { createInstance } from "i18next";
import ICU from "i18next-icu";
import { describe, expect, test } from "vitest";
import { createI18n, fromI18next } from "./index";

async function app(texts, options = {}, plugins = []) {
  const instance = createInstance();
  for (const plugin of plugins) instance.use(plugin);
  const resources = texts && { en: { translation: texts } };
  await instance.init({ lng: "en", fallbackLng: "en", resources, ...options });
  instance.services.formatter.add("upper", (text) => text.toUpperCase());
  return instance;
}

const shout = { type: "postProcessor", name: "shout", process: (text) => `${text.toUpperCase()}!` };
const again = {
  type: "postProcessor",
  name: "again",
  process: (text, [key], options, engine) => (key === "k" ? text + engine.translate("j", options) : text),
};
const places = { k_ordinal_one: "{{count}}st", k_ordinal_two: "{{count}}nd", k_other: "{{count}} places" };
const invited = { k: "they", k_female: "she", k_female_other: "{{count}} women" };
const euros = { formatParams: { n: { currency: "EUR" } } };
const twoLanguages = (en, de) => ({
  fallbackLng: "de",
  resources: { en: { translation: en }, de: { translation: de } },
});
const marks = { prefix: "[[", suffix: "]]", formatSeparator: "|", nestingPrefix: "<<", nestingSuffix: ">>" };

test.each([
  ["an ordinal", "22nd", places, { count: 22 }, { ordinal: true }],
  ["a context", "she", invited, {}, { context: "female" }],
  ["a context and a count", "2 women", invited, { count: 2 }, { context: "female" }],
  ["a currency", "€5.00", { k: "{{n, currency}}" }, { n: 5 }, euros],
  ["a list", "a and b", { k: "{{n, list}}" }, { n: ["a", "b"] }],
  ["null", "<>", { k: "<{{n}}>" }, { n: null }],
  ["a nested context", "she", { ...invited, k: '$t(k, {"context": "{{who}}"})' }, { who: "female" }],
  ["a nested text with options and a format", "B", { k: '$t(j, {"n": "b"}, upper)', j: "{{n}}" }],
  ["a nested default", "b", { k: '$t(j, {"defaultValue": "b"})' }],
  ["a nested language", "B", null, {}, {}, twoLanguages({ k: '$t(j, {"lng": "de"})', j: "b" }, { j: "B" })],
  ["a null text", "B", null, {}, {}, twoLanguages({ k: null }, { k: "B" })],
  ["an empty text", "B", null, {}, {}, { ...twoLanguages({ k: "" }, { k: "B" }), returnEmptyString: false }],
  ["other marks", "A b", { k: "[[n|upper]] <<j>>", j: "b" }, { n: "a" }, {}, { interpolation: marks }],
  ["default variables", "x", { k: "{{v}}" }, {}, {}, { interpolation: { defaultVariables: { v: "x" } } }],
  ["joined arrays", "a+b", { k: ["a", "{{n}}"] }, { n: "b" }, {}, { joinArrays: "+" }],
  ["other separators", "she", { "k~female": "she" }, {}, { context: "female" }, { contextSeparator: "~" }],
  ["a missing value's handler", "?", { k: "{{n}}" }, {}, {}, { missingInterpolationHandler: () => "?" }],
  ["a missing key's handler", "[k]", {}, {}, {}, { parseMissingKeyHandler: (key) => `[${key}]` }],
  ["the language dev", "D", null, {}, {}, { fallbackLng: "dev", resources: { dev: { translation: { k: "D" } } } }],
  ["a post-processor", "A B!", { k: "{{n}} $t(j)", j: "b" }, { n: "a" }, {}, { postProcess: "shout" }, [shout]],
  ["a post-processor that translates", "ab", { k: "a", j: "{{n}}" }, { n: "b" }, {}, { postProcess: "again" }, [again]],
  ["a post-processor of one text", "A!", { k: "a" }, {}, { postProcess: "shout" }, {}, [shout]],
  ["ICU", "2 cats", { k: "{n, plural, one {# cat} other {# cats}}" }, { n: 2 }, {}, {}, [ICU]],
])(
  "%s is as in the instance's own t",
  async (_, expected, texts, params = {}, options = {}, settings = {}, plugins = []) => {
    const instance = await app(texts, settings, plugins);
    expect(instance.t("k", { ...params, ...options })).toBe(expected);
    expect(fromI18next(instance).for("en")("k", params, options)).toBe(expected);
  },
);

const NAMES = ["lng", "lngs", "ns", "context", "ordinal", "replace", "postProcess", "defaultValue", "locale", "style"];

describe.each([
  ["i18next's syntax", [shout], (name) => ({ k: "$t(j) {{n, number}}", j: `{{${name}}}`, j_de: "no" })],
  ["ICU", [shout, ICU], (name) => ({ k: `{${name}} {n, number}` })],
])("in %s", (_, plugins, textsFor) => {
  test.each([...NAMES, "bylawFill"])("a parameter named %s is shown, and steers nothing", async (name) => {
    const t = fromI18next(await app(textsFor(name), {}, plugins)).for("en");
    for (const text of ["de", "shout", "percent", "$t(k) {{n}} {n} %{n} <b>"]) {
      expect(t(reason("k", { [name]: text, n: 1234.5 }))).toBe(`${text} 1,234.5`);
    }
  });
});

test("ICU words a reason's attribute, and leaves the shipped messages alone", async () => {
  const instance = await app({ attributes: { zip: "The code" }, bad: "{attribute} is off" }, {}, [ICU]);
  expect(fromI18next(instance).for("en")(reason("bad", {}, { path: ["zip"] }))).toBe("The code is off");
  expect(fromI18next(instance).for("de")(coreReason("core.invalid", {}, ["zip"]))).toBe("The code ist ungültig");
});

test("optionsFor chooses the options of a reason", async () => {
  const texts = { place_ordinal_two: "{{count}}nd", invited: "they", invited_female: "she", due: "{{n, currency}}" };
  const optionsFor = ({ key, params }) => ({ ordinal: key === "place", context: params.gender, ...euros });
  const reasons = [reason("place", { count: 2 }), reason("invited", { gender: "female" }), reason("due", { n: 5 })];
  const instance = await app(texts);
  for (const i18n of [createI18n({ resources: { en: texts }, optionsFor }), fromI18next(instance, { optionsFor })]) {
    expect(reasons.map(i18n.for("en"))).toEqual(["2nd", "she", "€5.00"]);
  }
});

test("the instance's own hierarchy of languages counts, and shipped messages still serve", async () => {
  const resources = {
    "de-AT": { translation: {} },
    de: { translation: { a: "de" } },
    en: { translation: { a: "en" } },
  };
  const t = fromI18next(await app(null, { resources, load: "currentOnly" })).for("de-AT");
  expect([t("a"), t(coreReason("core.denied"))]).toEqual(["en", "nicht erlaubt"]);
});

describe.each([[["en", "it", "pl"]], [false]])("a lazy backend, with supportedLngs %j", (supportedLngs) => {
  async function lazy(options) {
    const reads = [];
    const read = (lng, _, done) => {
      reads.push(lng);
      setTimeout(() => (lng === "pl" ? done("down", false) : done(null, ["en", "it"].includes(lng) ? { a: lng } : {})));
    };
    const backend = { type: "backend", callbackApi: true, init() {}, read, create() {} };
    return { reads, i18n: fromI18next(await app(null, { supportedLngs, ...options }, [backend])) };
  }

  test("is asked once for a reader's language", async () => {
    const { i18n, reads } = await lazy();
    const translators = await Promise.all([i18n.load("it"), i18n.load("it-CH, en;q=0.5")]);
    expect([...translators, i18n.for("it")].map((t) => t("a"))).toEqual(["it", "it", "it"]);
    expect(reads.filter((lng) => lng === "it")).toHaveLength(1);
  });

  test("that fails or lacks the language leaves the fallback, and is never given a path", async () => {
    const { i18n, reads } = await lazy();
    expect([(await i18n.load("pl"))("a"), (await i18n.load("sv, ../x")).locale]).toEqual(["en", "en"]);
    expect(reads.join()).not.toContain("/");
  });

  test("hears of a missing key, whose reason keeps its own sentence", async () => {
    const t = (await lazy({ saveMissing: true })).i18n.for("en");
    const closed = reason("closed", {}, { message: "Closed today" });
    expect([t(closed), t(closed)]).toEqual(["Closed today", "Closed today"]);
  });
});

test("a missing key reaches the instance's handler once, and an attribute's name does not", async () => {
  const heard = [];
  const instance = await app({}, { saveMissing: true, missingKeyHandler: (_, __, key) => heard.push(key) });
  fromI18next(instance).for("en")(reason("closed", {}, { path: ["door"] }));
  expect(heard).toEqual(["closed"]);
});

describe("a bound in a shipped message", () => {
  const bound = (name, limit) => reason(`inspector.should.${name}`, { limit }, { path: ["x"] });

  test.each([
    ["de", bound("be_after", new Date("2031-05-02")), "x muss nach dem 02.05.2031 liegen"],
    ["de", bound("be_after", "2031-05-02T09:30:00.000Z"), "x muss nach dem 02.05.2031, 09:30 UTC liegen"],
    ["fr", bound("be_before", new Date("2031-05-02")), "x doit être avant le 02/05/2031"],
    ["es", bound("be_at_least", 0.5), "x debe ser como mínimo 0,5"],
    ["de", bound("be_at_most", 2030.5), "x darf höchstens 2030,5 sein"],
  ])("is written as in %s (%#)", (locale, about, sentence) => expect(createI18n().for(locale)(about)).toBe(sentence));

  test("takes a time zone from formatParams", () => {
    const optionsFor = () => ({ formatParams: { limit: { timeZone: "Europe/Berlin" } } });
    expect(createI18n({ optionsFor }).for("de")(bound("be_after", new Date("2031-05-02T09:30Z")))).toContain(
      "11:30 MESZ",
    );
  });
});
