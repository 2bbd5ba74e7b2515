import type { Context } from "hono";
import type { Child } from "hono/jsx";
import { jsxRenderer } from "hono/jsx-renderer";
import { administers } from "../admin/keepers";
import { LANGUAGES } from "./i18n";
import { useView } from "./view";

function Tabs({ label, links }: { label: string; links: Record<string, string> }) {
  const { c } = useView();
  return (
    <nav aria-label={label} class="tabs">
      {Object.entries(links).map(([href, text]) => (
        <a href={href} aria-current={c.req.path.startsWith(href) ? "page" : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}

function Header() {
  const { t, user, rights, c } = useView();
  const sections = ["transfers", "accounts", "teams", ...(administers(rights) ? ["admin"] : [])];
  const { pathname, search } = new URL(c.req.url);
  return (
    <header>
      <a class="brand" href="/">
        <span aria-hidden="true">§</span> {t("app")}
      </a>
      {user && (
        <Tabs
          label={t("nav.main")}
          links={Object.fromEntries(sections.map((name) => [`/${name}`, t(`nav.${name}`)]))}
        />
      )}
      <form method="post" action="/language" class="languages">
        <input
          type="hidden"
          name="back"
          value={c.req.method === "GET" ? pathname + search : `/${pathname.split("/")[1]}`}
        />
        {Array.from(LANGUAGES, ([code, name]) => (
          <button
            type="submit"
            name="language"
            value={code}
            lang={code}
            aria-label={name}
            aria-pressed={String(code === t.locale)}
          >
            {code}
          </button>
        ))}
      </form>
      {user && (
        <form method="post" action="/sign-out" class="who">
          <span>{user.name}</span>
          <button type="submit">{t("nav.sign_out")}</button>
        </form>
      )}
    </header>
  );
}

function Page({ title, aside, children }: { title: string; aside?: Child; children?: Child }) {
  const { t } = useView();
  return (
    <html lang={t.locale}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · ${t("app")}`}</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/style.css" />
      </head>
      <body>
        <a class="skip" href="#main">
          {t("nav.skip")}
        </a>
        <Header />
        <main id="main">
          <div class="heading">
            <h1>{title}</h1>
            {aside}
          </div>
          {children}
        </main>
      </body>
    </html>
  );
}

/** Lets components read the request. */
export const layout = jsxRenderer();

export function render(
  c: Context,
  content: Child,
  heading: { title: string; aside?: Child },
): Response | Promise<Response> {
  return c.render(<Page {...heading}>{content}</Page>);
}
