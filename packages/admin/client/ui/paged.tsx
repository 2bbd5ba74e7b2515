/** @jsxImportSource preact */
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Page } from "../../src/wire";
import type { CallName, Input as InputOf, Output } from "../api";
import { say } from "../app";
import { useAsk } from "../hooks";
import { Button, Loaded } from "./basics";
import { Input } from "./fields";

interface PagedProps<Name extends CallName> {
  call: Name;
  input: InputOf<Name>;
  empty: string;
  /** The label of the search field. Without `isAlwaysSearched`, that shows only for a list that is long. */
  search?: string;
  isAlwaysSearched?: boolean;
  children(page: Output<Name>): ComponentChildren;
}

const LONG = 8;

export function Paged<Name extends CallName>(props: PagedProps<Name>) {
  const [search, setSearch] = useState<string>();
  const [cursors, setCursors] = useState<readonly string[]>([]);
  const input = { ...props.input, search: search?.trim() || undefined, after: cursors.at(-1) };
  const asked = useAsk(props.call, input, search && cursors.length === 0 ? 150 : 0);
  const { items = [], next = null } = (asked.answer ?? {}) as Partial<Page<unknown>>;
  const isSearched = props.isAlwaysSearched || search !== undefined || cursors.length > 0 || items.length > LONG;
  return (
    <div class="stack" aria-busy={!asked.isFresh}>
      {props.search && isSearched && (
        <Input
          type="search"
          aria-label={props.search}
          placeholder={props.search}
          value={search ?? ""}
          onValue={(text) => {
            setSearch(text);
            setCursors([]);
          }}
        />
      )}
      <Loaded asked={asked}>
        {(page) =>
          items.length > 0 ? (
            props.children(page)
          ) : (
            <p class="empty">{search ? say("common.not_found") : props.empty}</p>
          )
        }
      </Loaded>
      {(next !== null || cursors.length > 0) && (
        <div class="pager">
          <Button disabled={cursors.length === 0} onClick={() => setCursors(cursors.slice(0, -1))}>
            {say("common.previous")}
          </Button>
          <span class="quiet">{say("common.page", { page: cursors.length + 1 })}</span>
          <Button disabled={next === null} onClick={() => asked.isFresh && next && setCursors([...cursors, next])}>
            {say("common.next")}
          </Button>
        </div>
      )}
    </div>
  );
}

export const Avatar = ({ name }: { name: string }) => (
  <span class="avatar" aria-hidden="true">
    {[...name][0]?.toUpperCase()}
  </span>
);

/** A line of a list: what it is, a few words about it, and whatever stands at its end. */
export const Line = ({
  href,
  name,
  note,
  mark,
  children,
}: {
  href: string;
  name: string;
  note?: ComponentChildren;
  mark?: ComponentChildren;
  children?: ComponentChildren;
}) => (
  <li class="line">
    {mark}
    <div class="grow">
      <a href={href}>{name}</a>
      {note && <small>{note}</small>}
    </div>
    <div class="actions">{children}</div>
  </li>
);
