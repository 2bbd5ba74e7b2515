import { createAuthority } from "@bylaw/holders";
import { expectTypeOf, test } from "vitest";
import { createPermissionsContext } from "./index";

const authority = createAuthority({
  subjects: { Post: { actions: ["edit"], attributes: { authorId: "id" } }, Tag: { actions: ["merge"] } },
});
const { Can, useCan, usePermissions } = createPermissionsContext<typeof authority>();

test("only the authority's names compile", () => {
  Can({ action: "edit", subject: "Post", record: { authorId: 1, title: "a" }, field: "authorId" });
  Can({ action: "merge", subject: "Tag", fallback: ({ reason }) => reason?.toUpperCase() });
  // @ts-expect-error: an action of another subject
  Can({ action: "merge", subject: "Post" });
  // @ts-expect-error: not a field
  Can({ action: "edit", subject: "Post", field: "title" });
  // @ts-expect-error: not of the kind id
  Can({ action: "edit", subject: "Post", record: { authorId: true } });
  expectTypeOf(useCan("edit", "Post")).toBeBoolean();
  // @ts-expect-error: not an action
  useCan("fly", "Post");
  expectTypeOf(usePermissions()?.capabilities("Tag")).toEqualTypeOf<Record<"merge", boolean> | undefined>();
});
