import { bylaw, type NextRequestLike } from "@bylaw/http/next";
import { createI18n } from "@bylaw/i18n";
import { readOnly } from "./authority";
import { source, store } from "./database";
import { sessionUser } from "./session";
import { tokenUser } from "./tokens";

function userOf({ headers }: NextRequestLike) {
  const token = headers.get("authorization");
  return token === null ? sessionUser() : tokenUser(token);
}

async function permissions(request: NextRequestLike) {
  const user = await userOf(request);
  if (!user) return null;
  const own = await (await store()).load(user.id);
  return (request.headers.has("authorization") ? own.limitedTo({ policies: [readOnly] }) : own).using(source);
}

export type Permissions = NonNullable<Awaited<ReturnType<typeof permissions>>>;

export const http = bylaw({
  permissions,
  context: async (request) => ({ userId: (await userOf(request))?.id as string }),
  i18n: createI18n({
    resources: {
      en: { attributes: { title: "the title", status: "the status", projectId: "the project" } },
      de: { attributes: { title: "Titel", status: "Status", projectId: "Projekt" } },
    },
  }),
  signIn: "/sign-in",
});
