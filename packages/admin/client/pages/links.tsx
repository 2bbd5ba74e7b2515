/** @jsxImportSource preact */
import { useState } from "preact/hooks";
import type { Link, Names } from "../../src/wire";
import { nameIn, say } from "../app";
import { usePropose } from "../hooks";
import { Limits } from "../review/entries";
import { holderHref, hrefOf } from "../route";
import { Button, Card } from "../ui/basics";
import { Icon } from "../ui/icon";
import { Avatar, Line, Paged } from "../ui/paged";
import { LinkForm, type OpenEnd } from "./link-form";

export const Mark = ({ name }: { name: "roles" | "policies" }) => (
  <span class="avatar square">
    <Icon name={name} />
  </span>
);

function endOf({ holder, group, policy }: Link, open: OpenEnd, names: Names) {
  if (open === "policy")
    return { href: hrefOf("policies", policy), name: policy ?? "", mark: <Mark name="policies" /> };
  const who = open === "group" ? { group: group ?? "" } : holder;
  const name = who.user === undefined ? who.group : nameIn(names, who.user);
  return { href: holderHref(who), name, mark: who.user === undefined ? <Mark name="roles" /> : <Avatar name={name} /> };
}

interface LinksProps {
  /** The texts are those under this name. */
  list: "members" | "role_policies" | "role_roles" | "user_roles" | "user_policies" | "holders";
  /** The end that all of these links share. */
  fixed: Pick<Partial<Link>, "holder" | "group" | "policy">;
  open: OpenEnd;
}

/** The links of a user, a role or a policy: each with its scope and its end, to add, change and remove. */
export function Links({ list, fixed, open }: LinksProps) {
  const propose = usePropose();
  const [form, setForm] = useState<{ title: string; link: Partial<Link>; open?: OpenEnd } | null>(null);
  const add = say(`links.${list}.add`);
  const button = (
    <Button icon="add" onClick={() => setForm({ title: add, link: fixed, open })}>
      {add}
    </Button>
  );
  function line(link: Link, names: Names) {
    const end = endOf(link, open, names);
    const [change, remove] = [say("link.change", { name: end.name }), say("link.remove", { name: end.name })];
    return (
      <Line key={JSON.stringify([end.href, link.within])} {...end}>
        <Limits {...link} />
        <Button icon="history" label={change} onClick={() => setForm({ title: change, link })} />
        <Button
          icon="close"
          label={remove}
          onClick={() => propose({ title: remove, steps: [{ type: "unlink", ...link }] })}
        />
      </Line>
    );
  }
  const isOfPolicies = open === "policy" || fixed.policy !== undefined;
  return (
    <Card title={say(`links.${list}.title`)} actions={button}>
      <Paged
        call={isOfPolicies ? "attachments" : "memberships"}
        input={fixed}
        empty={say(`links.${list}.empty`)}
        search={say("common.search")}
      >
        {({ items, names }) => <ul class="lines">{items.map((link) => line(link, names))}</ul>}
      </Paged>
      {form && <LinkForm {...form} onClose={() => setForm(null)} />}
    </Card>
  );
}
