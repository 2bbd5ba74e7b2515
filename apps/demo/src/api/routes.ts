import { HttpError } from "@bylaw/http";
import { bearerKey } from "@bylaw/http/authzen";
import { bylaw } from "@bylaw/http/hono";
import { type Context, Hono } from "hono";
import { accountsFor, visibleAccount } from "../accounts/queries";
import { adminServices } from "../admin/services";
import { findUser, rightsOf, type User } from "../session/users";
import { gate } from "../teams/access";
import { teamServices } from "../teams/services";
import { findTransfer, transfersFor, visibleTransfer } from "../transfers/queries";
import { transferServices } from "../transfers/services";
import type { Treasury } from "../treasury";
import { found } from "../web/guard";
import { i18n } from "../web/i18n";
import { pageOf } from "../web/paging";

/** The services of the pages, for a trusted program that holds the key and names the user for whom it acts. */
export function apiRoutes(treasury: Treasury) {
  const { db, store, secrets } = treasury;
  const [transfers, teams, admin] = [transferServices(treasury), teamServices(treasury), adminServices(treasury)];
  const hasKey = bearerKey(secrets.apiKey);

  const userOf = (c: Context): User => c.get("apiUser");
  const shared = { i18n, context: (c: Context) => ({ user: userOf(c) }) };
  const api = bylaw({ ...shared, permissions: (c) => rightsOf(store, userOf(c)) });
  const teamApi = bylaw({ ...shared, permissions: (c) => gate.for(userOf(c)) });

  return new Hono()
    .onError(api.errorHandler)
    .use(async (c: Context, next) => {
      const user = (await hasKey(c.req.raw)) && (await findUser(db, c.req.header("x-user")));
      if (!user) throw new HttpError(401);
      c.set("apiUser", user);
      await next();
    })
    .post("/teams/:id/rename", teamApi, teamApi.service(teams.rename))
    .post("/teams/:id/set_limit", teamApi, teamApi.service(teams.set_limit))
    .use(api)
    .get("/accounts", async (c) => {
      const page = await pageOf(accountsFor(db, c.var.permissions, "read"), c.req.query("page"));
      return c.json({ ...page, rows: page.rows.map((row) => visibleAccount(c.var.permissions, row)) });
    })
    .get("/transfers", async (c) => {
      const page = await pageOf(transfersFor(db, c.var.permissions), c.req.query("page"));
      return c.json({ ...page, rows: page.rows.map((row) => visibleTransfer(c.var.permissions, row)) });
    })
    .get("/transfers/:id", async (c) => {
      const transfer = found(await findTransfer(db, Number(c.req.param("id"))));
      return c.json(visibleTransfer(c.var.permissions, transfer));
    })
    .post("/transfers", api.service(transfers.create))
    .post("/transfers/:id/approve", api.service(transfers.approve))
    .post("/transfers/:id/reject", api.service(transfers.reject))
    .put("/policies/:name", api.service(admin.save))
    .post("/policies/:name/revert", api.service(admin.revert))
    .post("/groups/:group", api.service(admin.link))
    .all("*", () => {
      throw new HttpError(404);
    });
}
