/** @jsxImportSource preact */
import { useEffect, useErrorBoundary, useRef, useState } from "preact/hooks";
import { addressOf } from "./api";
import { app, say } from "./app";
import { Changes, type Proposal } from "./hooks";
import { CheckPage } from "./pages/check";
import { HistoryPage, undoing } from "./pages/history";
import { PoliciesPage, PolicyPage } from "./pages/policies";
import { RolePage, RolesPage } from "./pages/roles";
import { UserPage, UsersPage } from "./pages/users";
import { Review } from "./review/review";
import { hrefOf, type Route, useRoute } from "./route";
import { keep } from "./storage";
import { Button, Notice } from "./ui/basics";
import { Icon } from "./ui/icon";

const SECTIONS = ["roles", "users", "policies", "check", "history"] as const;
const TOAST_MS = 12_000;
const LANGUAGES = { en: "English", fr: "Français", de: "Deutsch", es: "Español" };

function Content({ section, id, query }: Route) {
  const [error] = useErrorBoundary((thrown) => console.error(thrown));
  if (error) return <Notice kind="error">{say("error.failed")}</Notice>;
  if (section === "policies") return id || query.has("new") ? <PolicyPage name={id} /> : <PoliciesPage />;
  if (section === "users") return id ? <UserPage id={id} /> : <UsersPage />;
  if (section === "check") return <CheckPage query={query} />;
  if (section === "history") return <HistoryPage />;
  return id ? <RolePage id={id} /> : <RolesPage />;
}

function chooseLanguage(language: string): void {
  keep("localStorage", "language", language);
  location.reload();
}

function Sidebar({ section }: { section: string }) {
  const { home, tenant, me, language } = app;
  return (
    <header class="sidebar">
      <div class="brand">
        <img src={addressOf("icon.svg")} alt="" width="32" height="32" />
        <div>
          <strong>{say("app.title")}</strong>
          {tenant && <small>{`${tenant.scope} ${tenant.id}`}</small>}
        </div>
      </div>
      <nav aria-label={say("app.title")}>
        {SECTIONS.map((name) => (
          <a href={hrefOf(name)} aria-current={name === section ? "page" : undefined}>
            <Icon name={name} />
            {say(`nav.${name}`)}
          </a>
        ))}
      </nav>
      <div class="account">
        {home && (
          <a href={home.href}>
            <Icon name="back" />
            {home.name}
          </a>
        )}
        <select
          aria-label={say("app.language")}
          value={language}
          onChange={(e) => chooseLanguage(e.currentTarget.value)}
        >
          {Object.entries(LANGUAGES).map(([code, name]) => (
            <option value={code} lang={code}>
              {name}
            </option>
          ))}
        </select>
        <small>{say("app.me", { name: me.name })}</small>
      </div>
    </header>
  );
}

export function Shell() {
  const route = useRoute();
  const main = useRef<HTMLElement>(null);
  const [epoch, setEpoch] = useState(0);
  const [proposal, propose] = useState<Proposal | null>(null);
  const [saved, setSaved] = useState<readonly number[] | null>(null);
  const place = hrefOf(route.section, route.id, Object.fromEntries(route.query));

  const first = useRef(place);
  useEffect(() => {
    if (first.current === place) return;
    first.current = "";
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [place]);

  // The history has the same button, so nobody has to be quick.
  useEffect(() => {
    const timer = setTimeout(() => setSaved(null), TOAST_MS);
    return () => clearTimeout(timer);
  }, [saved]);

  function close(versions?: readonly number[]): void {
    propose(null);
    setSaved(versions ?? null);
    setEpoch(epoch + 1);
  }

  return (
    <Changes.Provider value={{ epoch, propose }}>
      <button type="button" class="skip" onClick={() => main.current?.focus()}>
        {say("app.skip")}
      </button>
      <Sidebar section={route.section} />
      <main ref={main} tabIndex={-1}>
        <Content key={place} {...route} />
        <div role="status">
          {saved && !proposal && (
            <div class="toast">
              <Icon name="yes" />
              {say("review.saved")}
              {saved.length > 0 && <Button onClick={() => propose(undoing(saved))}>{say("history.undo")}</Button>}
              <Button icon="close" label={say("common.close")} onClick={() => setSaved(null)} />
            </div>
          )}
        </div>
      </main>
      {proposal && <Review {...proposal} onClose={close} />}
    </Changes.Provider>
  );
}
