import { describe, expect, test } from "vitest";
import { faults, query, read } from "../../test/forms";
import {
  array,
  beAnEmail,
  boolean,
  date,
  fieldErrors,
  form,
  haveAtMost,
  integer,
  object,
  oneOf,
  string,
  union,
  value,
} from "../index";

test("a line break counts once, as it does in the browser", () => {
  expect(read({ note: string().should(haveAtMost(3)) }, "note=a%0D%0Ab")).toEqual({ note: "a\nb" });
});

test("with trim, spaces alone are an empty input, wherever they stand", () => {
  const fields = { a: string(), b: string().nullable(), c: array(string()), d: object({ e: string() }).optional() };
  const trimmed = form(object({ ...fields, f: oneOf("x") }), { trim: true });
  expect(trimmed.parse(query("a=+x%C2%A0&b=++&c=+&c=+y&d.e=+&f=x+"))).toEqual({ a: "x", b: null, c: ["y"], f: "x" });
  expect(trimmed.validate({ a: "   ", b: "", f: "x" }).messages()).toEqual(["a is required"]);
  expect(read({ a: string() }, "a=+++")).toEqual({ a: "   " });
});

describe("under partial", () => {
  const post = object({
    title: string(),
    views: integer(),
    note: string().nullable(),
    size: integer().default(20),
    tags: array(string()),
    author: object({ name: string() }),
    cover: value().satisfies((file) => file instanceof File),
  });
  const edit = form(post.partial());

  test("a required input that was emptied is a violation", () => {
    expect(edit.validate(query("title=&views=+&author.name=")).messages()).toEqual([
      "title is required",
      "views is required",
      "name is required",
    ]);
  });

  test("any other is read as in the whole form, and what was not touched is left out", () => {
    expect(edit.parse(query("note=&size=&tags="))).toEqual({ note: null, size: 20, tags: [] });
    expect(edit.parse({ cover: new File([], "") })).toEqual({});
  });
});

test("a ticked box counts after its hidden input, whatever its shape", () => {
  const boxes = { terms: oneOf(true), news: oneOf("yes", "no"), gift: oneOf(1).optional() };
  expect(read(boxes, "terms=0&terms=on&news=no&news=yes&gift=&gift=1")).toEqual({ terms: true, news: "yes", gift: 1 });
  expect(faults({ terms: oneOf(true), plan: oneOf("a", "b") }, "terms=0&plan=a&plan=b")).toEqual([
    "terms should.be_one_of",
    "plan should.be_one_of",
  ]);
});

test.each(["2031-05-02T09:30:00+0200", "2031-05-02T09:30+02", "2031-05-02 09:30:00,0 +0200", "２０３１-05-02t07:30z"])(
  "%s is a date",
  (at) => expect(form(object({ at: date() })).parse({ at })).toEqual({ at: new Date("2031-05-02T07:30Z") }),
);

test.each(["2031-05-02T09:30+2500", "2031-05-02T09:30+020", "2031-05-02T09:30.5"])("%s is none", (at) => {
  expect(form(object({ at: date() })).is({ at })).toBe(false);
});

test("an address may have its domain in any script", () => {
  const { is } = string().should(beAnEmail());
  expect(["ida@bücher.example", "a@пример.рф", "a@例え.テスト", "a@उदाहरण.भारत"].filter((text) => !is(text))).toEqual(
    [],
  );
  expect(["a@bü cher.de", "a@b\u202e.de", "a@\u0301b.de", "a＠b.de", "a@ü-.de"].filter(is)).toEqual([]);
});

test("with paths as sent, each error stands beside its input", async () => {
  const rows = array(object({ unitPrice: integer(), parts: array(integer()) }));
  const shape = object({ rows, either: array(union(integer(), date())), firstName: string() });
  const sent = query(
    "rows[0][unitPrice]=1&rows[2][unit_price]=x&rows[2][parts]=&rows[2][parts]=y&either[99999999999999999999]=z",
  );
  const asSent = form(shape, { paths: "sent" });
  const names = ["rows.2.unit_price", "rows.2.parts.1", "either.99999999999999999999", "firstName"];
  expect(Object.keys(fieldErrors(asSent.validate(sent)))).toEqual(names);
  expect(Object.keys(fieldErrors(await asSent.validateAsync(sent)))).toEqual(names);
  expect(Object.keys(fieldErrors(form(shape).validate(sent)))[0]).toBe("rows.1.unitPrice");
});

describe("a union's option that one field makes clear", () => {
  const card = object({ version: oneOf(1), payBy: oneOf("card"), terms: oneOf(true), token: string() });
  const cash = object({ version: oneOf(1), payBy: oneOf("cash"), terms: oneOf(false), paid: boolean() });
  const paths = (shape, input) => shape.validate(input).reasons.map(({ path }) => path.join());

  test("reports every violation, though other fixed fields are wrong", () => {
    expect(paths(union(card, cash), { version: 2, payBy: "card", terms: false })).toEqual([
      "version",
      "terms",
      "token",
    ]);
    expect(paths(form(union(card, cash)), query("version=1&pay_by=card"))).toEqual(["terms", "token"]);
    expect(paths(union(string(), card), { version: 2, payBy: "card", terms: true })).toEqual(["version", "token"]);
  });

  test("is not guessed from a later field when the telling one is wrong", () => {
    expect(paths(form(union(card, cash)), query("version=1&payBy=cheque&terms=on"))).toEqual(["payBy"]);
  });
});
