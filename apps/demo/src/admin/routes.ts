import { createHash } from "node:crypto";
import { type Context, Hono } from "hono";
import type { Treasury } from "../treasury";
import { actorOf, guard, posted } from "../web/guard";
import { adminServices } from "./services";

const policyPage = (name = "") => `/admin#/policies${name && `/${encodeURIComponent(name)}`}`;

/** The addresses below /admin that bookmarks and scripts know. Each leads to its page in the console. */
export function adminRoutes(treasury: Treasury) {
  const { save, revert, link } = adminServices(treasury);

  /** A draft is saved only if `reviewed` is its fingerprint. */
  async function submit(c: Context, name?: string) {
    const { text = "", revision = "", reviewed } = await posted(c);
    if (reviewed !== createHash("sha256").update(text).digest("base64url")) return c.redirect(policyPage(name), 303);
    const saved = await save.call({ text, revision, ...(name && { name }) }, actorOf(c));
    return c.redirect(policyPage(saved.name), 303);
  }

  return new Hono()
    .use(guard)
    .use((c, next) => {
      c.var.permissions.authorize("manage", "administration");
      return next();
    })
    .get("/policies/~new", (c) => c.redirect(`${policyPage()}?new`))
    .get("/policies/:name?", (c) => c.redirect(policyPage(c.req.param("name"))))
    .get("/groups", (c) => c.redirect("/admin#/roles"))
    .get("/matrix", (c) => c.redirect(`/admin#/check${new URL(c.req.url).search}`))
    .post("/policies/:name?", (c) => submit(c, c.req.param("name")))
    .post("/policies/:name/revert", async (c) => {
      const { name } = await revert.call({ ...(await posted(c)), name: c.req.param("name") }, actorOf(c));
      return c.redirect(policyPage(name), 303);
    })
    .post("/groups", async (c) => {
      await link.call(await posted(c), actorOf(c));
      return c.redirect("/admin#/roles", 303);
    });
}
