import { readFileSync } from "node:fs";
import { HttpError } from "@bylaw/http";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { csrf } from "hono/csrf";
import { secureHeaders } from "hono/secure-headers";
import { accountRoutes } from "./accounts/routes";
import { adminConsole } from "./admin/console";
import { administers } from "./admin/keepers";
import { adminRoutes } from "./admin/routes";
import { authzenHandler } from "./api/authzen";
import { apiRoutes } from "./api/routes";
import { inHome } from "./home";
import { sessionRoutes } from "./session/routes";
import { guestOf, identify } from "./session/viewer";
import { teamRoutes } from "./teams/routes";
import { transferRoutes } from "./transfers/routes";
import type { Treasury } from "./treasury";
import { Alert } from "./web/components";
import { guard } from "./web/guard";
import { layout, render } from "./web/layout";

const FILES = { "style.css": "text/css", "icon.svg": "image/svg+xml" };
const SELF = ["'self'"];

function errorPage(error: unknown, c: Context): Response | Promise<Response> {
  const { status, detail } = guard.problem(error, c);
  if (status === 401) return c.redirect("/sign-in", 303);
  const { t } = c.var.viewer ?? guestOf(c);
  c.status(status as 500);
  const page = (
    <>
      <Alert>
        <p class="sentence">{detail}</p>
      </Alert>
      <a href="/">{t("error.home")}</a>
    </>
  );
  return render(c, page, { title: t(`error.${status === 403 ? "forbidden" : status === 404 ? "missing" : "failed"}`) });
}

export function createApp(treasury: Treasury): Hono {
  const app = new Hono();
  // The console has security headers and a check against cross-site writes of its own, so it comes before the app's.
  const administration = adminConsole(treasury);
  app.all("/admin", identify(treasury), (c, next) =>
    c.req.method === "GET" && !administers(c.var.viewer.rights) ? next() : administration(c.req.raw, c),
  );

  const contentSecurityPolicy = {
    defaultSrc: ["'none'"],
    styleSrc: SELF,
    imgSrc: SELF,
    formAction: SELF,
    frameAncestors: SELF,
  };
  // With no referrer at all, a browser would also blank the Origin that the check against cross-site posts reads.
  app.use(secureHeaders({ contentSecurityPolicy, referrerPolicy: "same-origin" }));
  for (const [name, type] of Object.entries(FILES)) {
    const content = readFileSync(inHome(`public/${name}`), "utf8");
    app.get(`/${name}`, (c) => c.body(content, 200, { "content-type": type }));
  }
  app.use((c, next) => {
    c.header("cache-control", "no-store");
    return next();
  });

  // These take a key and no cookie, so another site cannot borrow a user's.
  const authzen = authzenHandler(treasury);
  app.on("ALL", ["/access/*", "/.well-known/authzen-configuration"], (c) => authzen(c.req.raw));
  app.route("/api", apiRoutes(treasury));

  app.use(layout, identify(treasury), csrf(), bodyLimit({ maxSize: 256 * 1024 }));
  app.get("/", (c) => c.redirect(c.var.viewer.user ? "/transfers" : "/sign-in"));
  app.route("/", sessionRoutes(treasury));
  app.route("/accounts", accountRoutes(treasury));
  app.route("/transfers", transferRoutes(treasury));
  app.route("/teams", teamRoutes(treasury));
  app.route("/admin", adminRoutes(treasury));
  return app.onError(errorPage).notFound((c) => errorPage(new HttpError(404), c));
}
