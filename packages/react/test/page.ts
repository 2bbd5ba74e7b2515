// One page, rendered on the server and hydrated in a browser. It is bundled with each release of React.
import { createElement as h, StrictMode, useEffect, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { createPermissionsContext } from "../src";

export { version } from "react";

const { PermissionsProvider, Can, useCan, usePermissions } = createPermissionsContext();
const mine = { authorId: 7, locked: false, createdAt: "2031-05-02T09:00:00Z" };

const answer = (props) =>
  h(Can, { subject: "Post", loading: "…", fallback: ({ reason }) => reason ?? "no", ...props }, "yes");

function Answers({ extra }) {
  const answers = {
    mine: answer({ action: "edit", record: mine }),
    locked: answer({ action: "edit", record: { ...mine, locked: true } }),
    giveAway: answer({ action: "edit", record: mine, changes: { authorId: 8 }, fallback: "kept" }),
    recent: answer({ action: "delete", record: mine }),
    hook: String(useCan("edit", "Post", mine)),
    menu: String(usePermissions()?.canSome("edit", "Post")),
    ...(extra && { extra: answer(extra) }),
  };
  return Object.entries(answers).map(([name, node]) => h("p", { key: name }, node));
}

function Page({ pack: first, refreshMs, extra }) {
  const [pack, setPack] = useState(first);
  useEffect(() => void Object.assign(globalThis, { setPack }), []);
  return h(StrictMode, null, h(PermissionsProvider, { pack, refreshMs }, h(Answers, { extra })));
}

export const render = (props) => renderToString(h(Page, props));
export const renderWithoutProvider = () => renderToString(h(Answers));
export const hydrate = (props) => hydrateRoot(document.querySelector("main"), h(Page, props));
