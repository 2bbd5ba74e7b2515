import fc from "fast-check";
import * as i from "../src/index";

// Few names and small values, so that generated inputs often come close to generated shapes.
const NAMES = ["a", "b", "kind", '"];throw 1;//', "\u2028\\"];
const TEXTS = ["", "a", "ab", "abc", "😀😀", "a@b.co", "1", "on", " ", "1.250"];
const text = fc.constantFrom(...TEXTS);
const number = fc.constantFrom(-1, 0, 1, 1.5, 2, 3, 2 ** 53);
const scalar = fc.oneof(text, number, fc.boolean(), fc.constant(null));

const beEven = i.defineConstraint("be_even", {
  test: (n) => typeof n === "number" && n % 2 === 0,
  jsonSchema: () => ({ type: "number", multipleOf: 2 }),
});
const count = fc.nat(3);
const sizes = [
  fc.constant(i.beEmpty()),
  ...[i.haveAtLeast, i.haveAtMost, i.haveExactly].map((make) => count.map(make)),
];
const texts = [...sizes, fc.constantFrom(i.beAnEmail(), i.beBlank(), i.match(/^a/), i.match(/^.{2}$/u))];
const numbers = [
  fc.constantFrom(beEven(), i.beMultipleOf(0.5), i.beMultipleOf(3)),
  ...[i.beAtLeast, i.beAtMost, i.beGreaterThan, i.beLessThan].map((make) => count.map(make)),
];
const truths = [fc.constantFrom(i.beTrue(), i.beFalse())];
const kinds = fc.constantFrom(String, Number, Boolean, Array, Object).map(i.beKindOf);

/** A shape together with inputs that mostly fit it. */
const near = (shape, fitting) => ({
  shape,
  input: fc.oneof(
    { arbitrary: fitting, weight: 7 },
    { arbitrary: fc.oneof(scalar, fc.constantFrom([], {}, [1], { a: 1 })), weight: 1 },
  ),
});

const constrained = (cases, constraints) =>
  fc
    .tuple(cases, fc.array(fc.tuple(fc.boolean(), fc.oneof(...constraints)), { maxLength: 2 }))
    .map(([{ shape, input }, rules]) => ({
      shape: rules.reduce((made, [negated, rule]) => (negated ? made.shouldNot(rule) : made.should(rule)), shape),
      input,
    }));

const leaf = fc.oneof(
  constrained(fc.constant(near(i.string(), text)), texts),
  constrained(fc.constantFrom(near(i.number(), number), near(i.integer(), number)), numbers),
  constrained(fc.constant(near(i.boolean(), fc.boolean())), truths),
  constrained(fc.constant(near(i.value(), scalar)), [...texts, ...numbers, ...truths, kinds]),
  fc
    .array(scalar, { minLength: 1, maxLength: 3 })
    .map((choices) => near(i.oneOf(choices), fc.constantFrom(...choices))),
);

const PLAIN = [
  (shape) => shape.optional(),
  (shape) => shape.nullable(),
  (shape) => shape.nullish().describe("a note"),
  (shape) => i.required(shape, "give it"),
  (shape) => i.intersection(shape, shape),
  (shape) => shape.default("none"),
  (shape) => i.lazy(() => shape),
  (shape) => shape.transform((output) => [output]),
];
const CHECKED = [
  (shape) => shape.satisfies((output) => !!output),
  (shape) => shape.transform((output) => typeof output).should(i.haveAtMost(6)),
  (shape) => i.form(shape),
  (shape) => i.form(shape, { locale: "de", trim: true, paths: "sent" }),
  (shape) => shape.transform((output) => output || i.refuse()),
  (shape) => i.intersection(shape, i.value()),
  (shape) => i.union(i.decimal({ scale: 1 }).should(i.beAtLeast(1)), shape),
  (shape) => i.required({ "~standard": shape["~standard"] }),
];

function objectCase([make, fields, strict, checked, extra]) {
  let shape = make(Object.fromEntries(fields.map(([name, field]) => [name, field.shape])));
  if (strict) shape = shape.strict();
  if (checked)
    shape = shape.satisfies((needed) => Object.values(needed).every(Boolean), {
      needs: fields.slice(0, 1).map(([name]) => name),
    });
  const entries = fc.tuple(
    ...fields.map(([name, { input }]) =>
      fc.option(
        input.map((given) => [name, given]),
        { freq: 6 },
      ),
    ),
  );
  return near(
    extra ? shape.partial() : shape,
    entries.map((all) =>
      Object.fromEntries([...all.filter(Boolean), ...(all.includes(null) && extra ? [["z", 1]] : [])]),
    ),
  );
}

/** Pairs of a shape and some inputs. With `json`, only shapes that JSON Schema can say. */
export function cases({ json }) {
  const name = fc.constantFrom(...NAMES, ...(json ? [] : ["__proto__", "constructor"]));
  const { any } = fc.letrec((tie) => {
    const fields = fc.uniqueArray(fc.tuple(name, tie("any")), { maxLength: 3, selector: ([key]) => key });
    const list = (input) =>
      fc.oneof(
        fc.array(input, { maxLength: 3 }),
        input.map((item) => Array(40).fill(item)),
      );
    return {
      any: fc.oneof(
        { maxDepth: 4, depthSize: "medium" },
        leaf,
        constrained(
          tie("any").map(({ shape, input }) => near(i.array(shape), list(input))),
          sizes,
        ),
        fc
          .tuple(
            fc.constantFrom(i.object, i.object, i.properties),
            fields,
            fc.boolean(),
            json ? fc.constant(false) : fc.boolean(),
            fc.boolean(),
          )
          .map(objectCase),
        constrained(
          fc
            .tuple(tie("any"), fc.boolean())
            .map(([{ shape, input }, keyed]) =>
              near(
                keyed ? i.dictionary(i.string().should(i.haveAtMost(1)), shape) : i.dictionary(shape),
                fc.dictionary(name, input, { maxKeys: 2, noNullPrototype: true }),
              ),
            ),
          sizes,
        ),
        fc
          .array(tie("any"), { minLength: 1, maxLength: 3 })
          .map((options) =>
            near(i.union(options.map(({ shape }) => shape)), fc.oneof(...options.map(({ input }) => input))),
          ),
        fc
          .tuple(tie("any"), fc.constantFrom(...PLAIN, ...(json ? [] : CHECKED)))
          .map(([{ shape, input }, modify]) => near(modify(shape), input)),
      ),
    };
  });
  return any.chain(({ shape, input }) => fc.tuple(fc.constant(shape), fc.array(input, { minLength: 4, maxLength: 4 })));
}
