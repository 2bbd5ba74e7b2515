import { expect, test } from "vitest";
import { project } from "../../test/project";

const ENTITY = `export const seen: string[] = [];
const Mark = (label: string) => (target: object, key?: string) => void seen.push([label, key ?? ""].join(" ").trim());

@Mark("entity")
export class Post {
  @Mark("outer") @Mark("inner") title!: string;
  @Mark("column") views: number = 3;
  @Mark("column") declare "due-at"?: Date;
  @Mark("static") static table = "posts";
  constructor(@Mark("inject") private readonly clock?: Date) {}
  @Mark("hook") touch(): void {}
}`;

const CONFIG = `import { createAuthority } from "@bylaw/holders";
import { Post, seen } from "./post";

const actions = [...seen, String(new Post().views), Post.table];
export default { authority: createAuthority({ subjects: { Post: { class: Post, actions } } }), policies: "p.json" };`;

test("a config may import a class with decorators, and each of them runs", async () => {
  const actions = ["entity", "outer title", "inner title", "column views", "column due-at", "static table"];
  const targets = [{ actions: [...actions, "inject", "hook touch", "3", "posts"] }];
  const app = project({
    "bylaw.config.ts": CONFIG,
    "post.ts": ENTITY,
    "p.json": { name: "p", context: "Post", targets },
  });
  expect(await app.bylaw("check")).toEqual({ code: 0, out: "1 policy in 1 file: 0 faults, 0 warnings.\n", err: "" });
});
