import { DefinitionError, LimitError, reason } from "@bylaw/core";
import { coreReason } from "@bylaw/core/internal";
import { createInstance } from "i18next";
import { describe, expect, test } from "vitest";
import { createI18n, fromI18next } from "./index";

describe("for", () => {
  const resources = Object.fromEntries(
    ["pt_br", "zh-CN", "zh-TW", "nb", "he", "fr-FR"].map((tag) => [tag, { a: tag }]),
  );
  const i18n = createI18n({ resources });

  test.each([
    ["DE", "de"],
    ["de_LU", "de"],
    ["de_DE.UTF-8", "de"],
    ["pt", "pt-BR"],
    ["fr", "fr-FR"],
    ["zh", "zh-CN"],
    ["zh-HK", "zh-TW"],
    ["zh-Hant", "zh-TW"],
    ["no", "nb"],
    ["iw", "he"],
    ["xx, es;q=0.4, de;q=0.9", "de"],
    ["de;q=0, es;q=0.1", "es"],
    ["*, de;q=0.5", "en"],
    ["en;q=0.1, pt;q=0, zh;q=0, nb;q=0, *", "he"],
    ["en;q=0", "pt-BR"],
    ["de-CH, de;q=0, es;q=0.5", "es"],
    ["zh, zh-CN;q=0", "zh-TW"],
    ["de-AT, *;q=0", "de"],
    ["de;q=5, es;q=0.5", "es"],
    [`${"sv;q=0.9, ".repeat(40)}de`, "de"],
    [["sv", "es-MX"], "es"],
    ["sv", "en"],
    ["", "en"],
    [null, "en"],
    [7, "en"],
    ["__proto__, ;;q=,../de", "en"],
    [`es,${"x".repeat(100_000)}`, "es"],
  ])("request %# gets its locale", (request, locale) => expect(i18n.for(request).locale).toBe(locale));

  test("tells the direction of writing", () => {
    expect([i18n.for("he").dir, i18n.for("de").dir]).toEqual(["rtl", "ltr"]);
  });

  test("keeps one translator for each locale, however many ways it is asked for", () => {
    const translators = new Set(Array.from({ length: 1200 }, (_, n) => i18n.for(`de-x${n}`)));
    expect([...translators]).toEqual([i18n.for("de")]);
  });

  test("offers only the locales listed, and starts from the first fallback", () => {
    const only = createI18n({ resources, locales: ["nb", "he"], fallback: ["nb", "en"] });
    expect([only.for("de").locale, only.locales]).toEqual(["nb", ["nb", "he"]]);
  });
});

describe("missing", () => {
  const i18n = createI18n({
    resources: {
      en: { a: "A", b: "B", days: { one: "day", other: "days" } },
      pl: { a: "A", b: "", days_few: "dni", days_other: "dnia" },
      "pl-PL": { c: "C" },
    },
  });
  const listed = (options) => i18n.missing(options).map(({ locale, key }) => `${locale} ${key}`);

  test("lists what one locale has and another lacks; parents count, and the fallback does not", () => {
    expect(listed()).toEqual(["en c", "pl b", "pl c", "pl-PL b"]);
  });

  test("plural forms without other are one key, and are not missing", () => {
    const resources = { en: { n: { one: "day", other: "days" } }, pl: { n_one: "dzień", n_few: "dni", n_many: "dni" } };
    expect(createI18n({ resources }).missing()).toEqual([]);
  });

  test("looks for given keys, or for the built-in ones", () => {
    expect(listed({ keys: ["a", "z"], locales: ["pl"] })).toEqual(["pl z"]);
    expect(listed({ keys: [], locales: ["pl"], builtIn: true })).toContain("pl core.denied");
    expect(listed({ keys: [], locales: ["en", "fr", "de-AT", "es"], builtIn: true })).toEqual([]);
  });
});

describe("createI18n", () => {
  test.each([
    [{ fallbak: "de" }, 'Did you mean "fallback"?'],
    [{ fallback: "French" }, "is not a locale"],
    [{ resources: { errors: {} } }, '"errors" is not a locale'],
    [{ resources: { de: "text" } }, "must map keys"],
    [{ resources: Promise.resolve({}) }, "not awaited"],
    [Promise.resolve({}), "takes { resources"],
  ])("refuses %o", (options, message) => {
    expect(() => createI18n(options)).toThrow(DefinitionError);
    expect(() => createI18n(options)).toThrow(message);
  });

  test("refuses resources that contain themselves", () => {
    const de = {};
    de.again = de;
    expect(() => createI18n({ resources: { de } })).toThrow(LimitError);
  });
});

describe("fromI18next", () => {
  async function app(options) {
    const instance = createInstance();
    const de = { translation: { shop: { closed: "bis {{day, shout}}" } }, mail: { hello: "Hallo %{name}" } };
    await instance.init({
      lng: "en",
      fallbackLng: "en",
      resources: { de, en: { translation: { a: "A" } } },
      ...options,
    });
    instance.services.formatter.add("shout", (text) => text.toUpperCase());
    return instance;
  }

  test("uses the instance's texts, namespaces, formatters and fallback, and leaves its language alone", async () => {
    const instance = await app();
    const t = fromI18next(instance).for("de-AT");
    expect(t(reason("shop.closed", { day: "<mo>", lng: "en" }))).toBe("bis <MO>");
    expect([t("a"), t("mail:hello", { name: "Kai" }), t(coreReason("core.denied"))]).toEqual([
      "A",
      "Hallo Kai",
      "nicht erlaubt",
    ]);
    expect(["shop", "constructor.name", "a.0"].map((key) => t(key))).toEqual(["shop", "constructor.name", "a.0"]);
    expect(fromI18next(instance, { namespace: "mail" }).for("de")("hello", { name: "Kai" })).toBe("Hallo Kai");
    expect(instance.language).toBe("en");
  });

  test("sees a language that is loaded later", async () => {
    const instance = await app();
    const i18n = fromI18next(instance);
    expect(i18n.for("it").locale).toBe("en");
    instance.addResourceBundle("it", "translation", { a: "Ah" });
    expect(i18n.for("it")("a")).toBe("Ah");
  });

  test("offers only supportedLngs, and follows a fallback for each language", async () => {
    const options = { supportedLngs: ["en", "de", "lb"], fallbackLng: { lb: ["de"], default: ["en"] } };
    const i18n = fromI18next(await app(options));
    expect(i18n.for("fr").locale).toBe("en");
    expect(i18n.for("lb")("shop.closed", { day: "x" })).toBe("bis X");
  });

  test("refuses an instance that is not initialized", () => {
    expect(() => fromI18next(createInstance())).toThrow(DefinitionError);
  });
});

test("an instance's namespace separator and the formatter of a nested text apply", async () => {
  const instance = createInstance();
  const resources = { en: { translation: { loud: "$t(mail::bye, shout)!" }, mail: { bye: "bye" } } };
  await instance.init({ lng: "en", nsSeparator: "::", resources });
  instance.services.formatter.add("shout", (text) => text.toUpperCase());
  expect(fromI18next(instance).for("en")("loud")).toBe("BYE!");
});
