import { DefinitionError, DeniedError, InvalidError, reason, Verdict } from "@bylaw/core";
import { createI18n } from "@bylaw/i18n";
import { describe, expect, test } from "vitest";
import { assertion, guard } from "./index";

const oldEnough = { about: ["name", "age"], check: ({ age }) => age >= 18 };
const isAdult = assertion("is_adult", {
  ...oldEnough,
  truthy: "%{name} is of age (%{age})",
  falsey: "%{name} is under age (%{age})",
});
const isMember = assertion("is_member", {
  check: ({ member }) => member,
  truthy: ({ name }) => `${name} has joined`,
  falsey: ({ name }) => `${name} has not joined`,
});
const ines = { name: "Inès", age: 12, member: false, password: "secret" };
const omar = { name: "Omar", age: 40, member: true };

describe("an assertion", () => {
  test("fails with its falsey message, and with only the attributes that it is about", () => {
    expect(isAdult(ines).toJSON().reasons).toEqual([
      {
        key: "assertion.is_adult.falsey",
        params: { name: "Inès", age: 12 },
        path: [],
        message: "Inès is under age (12)",
        causes: [],
      },
    ]);
    expect(() => isAdult(ines).orThrow()).toThrow(InvalidError);
    expect([isAdult(omar).ok, isAdult.holds(omar), isAdult.holds(ines)]).toEqual([true, true, false]);
  });

  test("inverted, fails with its truthy message; twice over, it is itself", () => {
    const isMinor = isAdult.not;
    expect(isMinor(omar).toJSON().reasons).toMatchObject([
      { key: "assertion.is_adult.truthy", message: "Omar is of age (40)" },
    ]);
    expect([isMinor(ines).ok, isMinor.holds(ines), isMinor.holds(omar)]).toEqual([true, true, false]);
    expect(isMinor.not).toBe(isAdult);
  });

  test("composed, keeps every message in order", () => {
    expect(isAdult(ines).and(isMember(ines), isAdult.not(ines), isMember.not(omar)).messages()).toEqual([
      "Inès is under age (12)",
      "Inès has not joined",
      "Omar has joined",
    ]);
  });

  test("takes both messages from translations, and has plain ones without", () => {
    const bare = assertion("is_adult", oldEnough);
    const is_adult = { truthy: "%{name} ist volljährig", falsey: "%{name} ist erst %{age}" };
    const de = createI18n({ resources: { de: { assertion: { is_adult } } } }).for("de");
    const both = bare(ines).and(bare.not(omar));
    expect(both.messages(de)).toEqual(["Inès ist erst 12", "Omar ist volljährig"]);
    expect(both.messages()).toEqual(['"is adult" does not hold', '"is adult" must not hold']);
  });

  test("words the value as it was when checked, and never reads it as a template", () => {
    const person = { ...ines, name: "%{age}" };
    const verdict = isAdult(person).and(isMember(person));
    person.name = "changed";
    expect(verdict.messages()).toEqual(["%{age} is under age (12)", "%{age} has not joined"]);
  });

  test.each(["check", "state", "not", "constructor", "__proto__"])("may be about an attribute named %s", (name) => {
    const named = assertion("named", { about: [name], check: () => false, falsey: `is %{${name}}`, path: name });
    expect(named({ [name]: "x" }).toJSON().reasons).toMatchObject([{ message: "is x", path: [name] }]);
  });

  test("keeps the reasons of a Check as causes, and a denial stays one", () => {
    const verdict = assertion("may", { check: () => Verdict.deny(reason("locked_out")) })({});
    expect(verdict.messages()).toEqual(["locked out"]);
    expect(() => verdict.orThrow()).toThrow(DeniedError);
  });

  test.each(["yes", 1, new Date(0), { ok: true }])("holds in neither direction when its check gives %o", (member) => {
    const results = [isMember, isMember.not].flatMap((side) => [side({ member }).ok, side.holds({ member })]);
    expect(results).toEqual([false, false, false, false]);
  });

  test("about attributes holds in neither direction without a value", () => {
    expect([isAdult(null).ok, isAdult.not(null).ok, isAdult.not.holds(undefined)]).toEqual([false, false, false]);
    expect(assertion("is_null", { check: (value) => value === null }).holds(null)).toBe(true);
  });

  test("that throws or waits is never a pass", () => {
    const slow = assertion("slow", { check: () => Promise.reject(new Error("unhandled")) });
    for (const ask of [slow, slow.not, slow.not.holds]) expect(() => ask({})).toThrow('"slow" returned a promise');
    expect(() => isMember.not(null)).toThrow(TypeError);
  });

  test.each([
    ["", oldEnough, "needs a name"],
    ["a", undefined, "expected {"],
    ["a", {}, "check must be a function"],
    ["a", { ...oldEnough, flasy: "x" }, 'Did you mean "falsy"?'],
    ["a", { ...oldEnough, about: "age" }, "list of attribute names"],
    ["a", { ...oldEnough, about: ["age", "age"] }, '"age" twice'],
    ["a", { ...oldEnough, truthy: 1 }, "text or a function"],
    ["a", { ...oldEnough, path: [null] }, "path must be"],
    ["a", { ...oldEnough, falsey: "%{nmae}" }, 'not in about. Did you mean "name"?'],
  ])("named %j and defined as %o is refused", (name, definition, message) => {
    expect(() => assertion(name, definition)).toThrow(DefinitionError);
    expect(() => assertion(name, definition)).toThrow(message);
  });
});

describe("a guard", () => {
  const voterOnly = guard((user) => isAdult(user).and(isMember(user)));

  test("returns the very object", () => {
    expect(voterOnly(Object.freeze(omar))).toBe(omar);
  });

  test("throws with every message", () => {
    expect(() => voterOnly(ines)).toThrow(InvalidError);
    expect(() => voterOnly(ines)).toThrow("Inès is under age (12); Inès has not joined");
  });

  test("can be asked without throwing", () => {
    expect([omar, ines].filter(voterOnly.holds)).toEqual([omar]);
    expect(voterOnly.check(ines).reasons).toHaveLength(2);
  });

  test.each([false, undefined, 1, "true", { ok: true }])("does not pass on %o", (result) => {
    expect(() => guard(() => result)(omar)).toThrow(InvalidError);
  });

  test("refuses a promise, and anything but a function", () => {
    expect(() => guard(async () => true)(omar)).toThrow(DefinitionError);
    expect(() => guard(isAdult(omar))).toThrow(DefinitionError);
  });
});

test("falsy and its older spelling give the same reason, and not both at once", () => {
  const made = (words) => assertion("is_open", { check: () => false, ...words });
  expect(made({ falsy: "shut" })({}).toJSON()).toEqual(made({ falsey: "shut" })({}).toJSON());
  expect(made({ falsy: "shut" })({}).messages()).toEqual(["shut"]);
  expect(() => made({ falsy: "shut", falsey: "closed" })).toThrow("give one");
});

test.each([
  ["truthy", "falsey"],
  ["truthy", "falsy"],
  ["right", "wrong"],
])("a locale file may call the states %s and %s", (yes, no) => {
  const t = createI18n({ resources: { de: { assertion: { is_open: { [yes]: "offen", [no]: "zu" } } } } }).for("de");
  const isOpen = assertion("is_open", { check: (open) => open });
  expect(isOpen(false).and(isOpen.not(true)).messages(t)).toEqual(["zu", "offen"]);
});
