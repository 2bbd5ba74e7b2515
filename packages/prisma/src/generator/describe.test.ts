import { expect, test } from "vitest";
import { generated } from "../../test/databases";
import { prismaSource, subjectsFrom } from "../index";

const { models } = await generated(
  "postgresql",
  `model Post {
    id     Bytes  @id
    place  Unsupported("point")?
    hidden Int?   @ignore
    opens  DateTime @db.Time
    flags  Boolean[]
    likes  Like[]
    logs   Log[]  @ignore
    @@map("all \\"posts\\"")
  }
  model Like {
    nick   String? @unique
    year   Int
    postId Bytes
    post   Post @relation(fields: [postId], references: [id])
    @@unique([year, postId])
  }
  model Log {
    postId Bytes
    post   Post @relation(fields: [postId], references: [id])
    @@ignore
  }`,
);

test("what the client does not have is left out, and what cannot be compared is opaque", () => {
  expect(Object.keys(models.models)).toEqual(["Post", "Like"]);
  expect(subjectsFrom(models, { Post: {}, Like: {} }).Post).toEqual({
    attributes: { id: "opaque", opens: "opaque", flags: "opaque" },
    relations: { likes: { many: "Like" } },
  });
});

test("a table's name stays text, and a key has no field that may be null", () => {
  expect([models.models.Post.table, models.models.Like.key]).toEqual(['all "posts"', ["year", "postId"]]);
});

test("a where follows a relation whose key is bytes, but rows with such a key are not looked up", async () => {
  const { where, whereAsync } = prismaSource({ $queryRawUnsafe: expect.unreachable }, models);
  const link = { from: "Post", name: "likes", to: "Like", many: true, on: [] };
  expect(where("Post", { type: "some", link, where: { type: "always" } })).toEqual({ AND: [{ likes: { some: {} } }] });
  const computed = { type: "compare", key: "*x", kind: "id", comparator: "equals", value: "1", negated: false };
  await expect(whereAsync("Post", computed)).rejects.toThrow(/needs a key of text, integers or enums/);
});
