import { deepStrictEqual } from "node:assert";
import * as bylaw from "@bylaw/inspector";
import { Ajv } from "ajv";
import { type } from "arktype";
import * as v from "valibot";
import * as z from "zod";
import { randomBelow } from "../measure";
import { race } from "../report";
import { tenfold } from "../tenfold";

// Every contender gets the same rules, and the same pattern, so that none wins by a laxer idea of an address.
const EMAIL = /^[\w.+-]+@[a-z\d-]+\.[a-z]{2,}$/;
const STATUSES = ["draft", "placed", "shipped"] as const;

const { array, beAtLeast, boolean, haveAtLeast, haveAtMost, integer, match, number, object, oneOf, string } = bylaw;
const line = object({
  sku: string().should(haveAtLeast(3)),
  quantity: integer().should(beAtLeast(1)),
  price: number().should(beAtLeast(0)),
});
const ours = object({
  id: integer(),
  status: oneOf(STATUSES),
  gift: boolean(),
  note: string().should(haveAtMost(200)).optional(),
  customer: object({
    name: string().should(haveAtLeast(1), haveAtMost(80)),
    email: string().should(match(EMAIL)),
    address: object({ street: string(), town: string(), postcode: string() }),
  }),
  lines: array(line),
});

const zod = z.object({
  id: z.int(),
  status: z.enum(STATUSES),
  gift: z.boolean(),
  note: z.string().max(200).optional(),
  customer: z.object({
    name: z.string().min(1).max(80),
    email: z.string().regex(EMAIL),
    address: z.object({ street: z.string(), town: z.string(), postcode: z.string() }),
  }),
  lines: z.array(z.object({ sku: z.string().min(3), quantity: z.int().min(1), price: z.number().min(0) })),
});
const zodCompiled = z.compile(zod, { strict: true });

const valibot = v.object({
  id: v.pipe(v.number(), v.integer()),
  status: v.picklist(STATUSES),
  gift: v.boolean(),
  note: v.optional(v.pipe(v.string(), v.maxLength(200))),
  customer: v.object({
    name: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
    email: v.pipe(v.string(), v.regex(EMAIL)),
    address: v.object({ street: v.string(), town: v.string(), postcode: v.string() }),
  }),
  lines: v.array(
    v.object({
      sku: v.pipe(v.string(), v.minLength(3)),
      quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
      price: v.pipe(v.number(), v.minValue(0)),
    }),
  ),
});

const ark = type({
  id: "number.integer",
  status: type.enumerated(...STATUSES),
  gift: "boolean",
  "note?": "string <= 200",
  customer: {
    name: "1 <= string <= 80",
    email: EMAIL,
    address: { street: "string", town: "string", postcode: "string" },
  },
  lines: type({ sku: "string >= 3", quantity: "number.integer >= 1", price: "number >= 0" }).array(),
});

// Written out rather than converted, which would give Ajv the bounds of a safe integer to check as well.
const record = (properties: Record<string, object>) => ({
  type: "object",
  properties,
  required: Object.keys(properties).filter((name) => name !== "note"),
});
const text = { type: "string" };
const schema = record({
  id: { type: "integer" },
  status: { enum: STATUSES },
  gift: { type: "boolean" },
  note: { ...text, maxLength: 200 },
  customer: record({
    name: { ...text, minLength: 1, maxLength: 80 },
    email: { ...text, pattern: EMAIL.source },
    address: record({ street: text, town: text, postcode: text }),
  }),
  lines: {
    type: "array",
    items: record({
      sku: { ...text, minLength: 3 },
      quantity: { type: "integer", minimum: 1 },
      price: { type: "number", minimum: 0 },
    }),
  },
});
const ajv = new Ajv().compile(schema);
const ajvAllErrors = new Ajv({ allErrors: true }).compile(schema);

const below = randomBelow(4);
const makeLine = () => ({ sku: `sku-${below(9999)}`, quantity: 1 + below(9), price: below(9999) / 100 });
const makeOrder = () => ({
  id: below(1e6),
  status: STATUSES[below(3)],
  gift: below(2) === 0,
  ...(below(2) === 0 && { note: `Leave it at door ${below(99)}` }),
  customer: {
    name: `Customer ${below(9999)}`,
    email: `buyer${below(9999)}@example.org`,
    address: { street: `${below(200)} Mill Lane`, town: `Town ${below(50)}`, postcode: `${10_000 + below(9999)}` },
  },
  lines: Array.from({ length: 1 + below(5) }, makeLine),
});

/** An order with three faults, at three depths. */
function makeFaulty(): object {
  const order = makeOrder();
  return {
    ...order,
    ...[{ gift: "yes" }, { status: "lost" }, { id: "7" }][below(3)],
    customer: { ...order.customer, ...[{ email: "nowhere" }, { name: "" }][below(2)] },
    lines: [...order.lines.slice(1), { ...makeLine(), ...[{ quantity: 0 }, { sku: 5 }][below(2)] }],
  };
}

const operations = 200;
// Through JSON, as a request's body comes.
const inputs = (make: () => object): unknown[] => JSON.parse(JSON.stringify(Array.from({ length: operations }, make)));
const valid = inputs(makeOrder);
const faulty = inputs(makeFaulty);

/**
 * Counts the outputs without keeping them. Were a whole batch kept alive, the engine would take all such objects for
 * long-lived, and the race would time its old generation instead.
 */
function parsing(parse: (input: unknown) => unknown): () => number {
  for (const input of valid) deepStrictEqual(parse(input), input);
  return () => valid.reduce((count: number, input) => count + (parse(input) as { lines: unknown[] }).lines.length, 0);
}

await race(
  "Inspector: a valid nested order, with its output (Ajv and ArkType make no copy)",
  {
    "Bylaw validate": parsing((input) => ours.validate(input).value),
    "Zod safeParse": parsing((input) => zod.safeParse(input).data),
    "Zod compiled, safeParse": parsing((input) => zodCompiled.safeParse(input).data),
    "Valibot safeParse": parsing((input) => v.safeParse(valibot, input).output),
    Ajv: parsing((input) => ajv(input) && input),
    ArkType: parsing((input) => ark(input)),
  },
  { operations, atLeast: { "Zod safeParse": 3, "Zod compiled, safeParse": 1, ArkType: 1 } },
);

await race(
  "Inspector: a valid nested order, yes or no",
  {
    "Bylaw is": () => valid.map((input) => ours.is(input)),
    Ajv: () => valid.map((input) => ajv(input)),
    "Zod compiled, validate": () => valid.map((input) => z.validate(zodCompiled, input)),
    "Valibot is": () => valid.map((input) => v.is(valibot, input)),
    "ArkType allows": () => valid.map((input) => ark.allows(input)),
  },
  { operations, atLeast: { Ajv: 1 } },
);

await race(
  "Inspector: an order with three faults, messages not read",
  {
    "Bylaw validate": () => faulty.map((input) => ours.validate(input).reasons.length),
    "Ajv allErrors": () => faulty.map((input) => ajvAllErrors(input) || ajvAllErrors.errors?.length),
    "Valibot safeParse": () => faulty.map((input) => v.safeParse(valibot, input).issues?.length),
  },
  { operations, atLeast: { "Ajv allErrors": 1 } },
);

/** Reads every message, and counts them so that the contenders can be compared. */
function read(issues: Iterable<{ readonly message?: string | undefined }> | null | undefined): number {
  let count = 0;
  for (const { message } of issues ?? []) if (message) count++;
  return count;
}

await race(
  "Inspector: an order with three faults, every message read",
  {
    "Bylaw validate": () => faulty.map((input) => read(ours.validate(input).reasons)),
    "Valibot safeParse": () => faulty.map((input) => read(v.safeParse(valibot, input).issues)),
    "Zod safeParse": () => faulty.map((input) => read(zod.safeParse(input).error?.issues)),
    "Zod compiled, safeParse": () => faulty.map((input) => read(zodCompiled.safeParse(input).error?.issues)),
    "Ajv allErrors": () => faulty.map((input) => ajvAllErrors(input) || read(ajvAllErrors.errors)),
    ArkType: () => faulty.map((input) => read(ark(input) as type.errors)),
  },
  { operations, atLeast: { "Valibot safeParse": 2 } },
);

const lines = object({ lines: array(line) });
const tree: bylaw.Shape = array(bylaw.lazy(() => tree));
const listOf = (size: number) => ({ lines: Array.from({ length: size }, makeLine) });
const formOf = (size: number) =>
  new URLSearchParams(
    listOf(size).lines.flatMap((item, index) =>
      Object.entries(item).map(([name, value]) => [`lines[${index}][${name}]`, String(value)]),
    ),
  );
const sharedOf = (size: number) => Array(size).fill(Array.from({ length: size }, () => []));

for (const [title, shape, make, sizes] of [
  ["lines", lines, listOf, [1e3, 1e4, 1e5, 1e6]],
  ["lines of a form", bylaw.form(lines), formOf, [1e3, 1e4, 1e5]],
  ["references to one list as long", tree, sharedOf, [1e3, 1e4, 1e5]],
] as const) {
  await tenfold(`Inspector at ten times the size: ${title}`, sizes, (size) => {
    const input = make(size);
    return () => shape.parse(input);
  });
}
