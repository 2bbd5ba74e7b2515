import { DefinitionError } from "@bylaw/core";
import { createAuthority } from "@bylaw/holders";
import { expect, test } from "vitest";
import { comparePolicies } from "./compare-policies";

const authority = createAuthority({ subjects: { Post: { actions: ["read"], attributes: { status: "string" } } } });
const when = (conditions) => ({ name: "p", context: "Post", targets: [{ actions: ["read"], conditions }] });

test("a named holder's changes bear its name, and the result survives JSON", () => {
  const holders = [{ name: "ida", id: 7, policies: ["p"] }];
  const found = comparePolicies(authority, { before: [], after: [when({ equals: { status: "open" } })], holders });
  expect(found.changes).toMatchObject([
    { holder: "ida", example: { holder: { id: "7" } }, before: null, after: { allow: true, policy: "p", target: 0 } },
  ]);
  expect(JSON.parse(JSON.stringify(found))).toStrictEqual(found);
});

test("what is undecided has the parts to word it in another language", () => {
  const [before, after] = ["?*", "*?"].map((status) => [when({ matches: { status } })]);
  expect(comparePolicies(authority, { before, after }).undecided).toMatchObject([
    { subject: "Post", action: "read", cause: "pattern", names: ["status"] },
  ]);
});

test.each([
  [{ before: [] }, '"after" must be a list'],
  [{ before: [when(), when()], after: [] }, 'two policies named "p"'],
  [{ before: [], after: [], holder: [] }, 'Did you mean "holders"?'],
  [{ before: [], after: [], steps: Number.NaN }, '"steps" must be'],
  [{ before: [], after: [when({ equals: { nope: 1 } })] }, "is not valid"],
])("a slip is refused: %j", (options, text) => {
  expect(() => comparePolicies(authority, options)).toThrow(DefinitionError);
  expect(() => comparePolicies(authority, options)).toThrow(text);
});
