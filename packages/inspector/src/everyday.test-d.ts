import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import * as i from "./index";

test("outputs and inputs are inferred", () => {
  enum Level {
    Low,
    High,
  }
  const shape = i.object({
    level: i.oneOf(Level),
    kind: i.oneOf({ A: "a", B: "b" }),
    note: i.string().nullish(),
    name: i.required(i.string().optional(), "tell us"),
    size: i.string().transform((text) => (text ? text.length : i.refuse())),
    price: i.decimal({ scale: 2 }).should(i.beAtLeast(0), i.beMultipleOf(0.05)),
    code: z.string().transform(Number),
  });
  expectTypeOf(shape.shape.level.parse(0)).toExtend<Level>();
  expectTypeOf<Omit<i.Infer<typeof shape>, "level">>().toEqualTypeOf<{
    kind: "a" | "b";
    note?: string | null | undefined;
    name: string;
    size: number;
    price: string;
    code: number;
  }>();
  expectTypeOf<i.InferInput<typeof shape>["code"]>().toEqualTypeOf<string>();
  expectTypeOf(shape.shape.code.parse("1")).toEqualTypeOf<number>();
});

test("an object's fields keep their own kind of shape", () => {
  const user = i.object({ id: i.integer(), home: i.object({ town: i.string() }) });
  expectTypeOf(user.omit("id").shape.home.partial().parse({})).toEqualTypeOf<{ town?: string }>();
  expectTypeOf(user.partial().shape.id.parse(1)).toEqualTypeOf<number | undefined>();
  expectTypeOf(user).toExtend<i.ObjectShape<{ id: number; home: { town: string } }>>();
  // @ts-expect-error
  user.pick("id").shape.home;
});

test("an intersection has every part's members", () => {
  const both = i.intersection(i.object({ a: i.string() }), i.object({ b: i.number() }));
  expectTypeOf(both.parse({})).toEqualTypeOf<{ a: string } & { b: number }>();
});
