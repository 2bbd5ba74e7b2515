/** @jsxImportSource preact */
import { useEffect, useId, useState } from "preact/hooks";
import type { Person } from "../../src/wire";
import { ask } from "../api";
import { app, rowText } from "../app";
import type { Ties } from "./fields";

export type Finder = (search: string, signal: AbortSignal) => Promise<readonly Person[]>;

const bare = (id: string): Person => ({ id, name: id });

export const finders = {
  user: async (search, signal) => (await ask("users", { search }, signal)).items,
  group: async (search, signal) => (await ask("groups", { search }, signal)).items.map(({ id }) => bare(id)),
  /** A tenant cannot give the application's roles anything. */
  ownGroup: async (search, signal): Promise<Person[]> =>
    (await finders.group(search, signal)).filter(({ id }) => !app.tenant?.roles.includes(id)),
  policy: async (search, signal) => (await ask("policies", { search }, signal)).items.map(({ name }) => bare(name)),
} satisfies Record<string, Finder>;

export const recordFinder =
  (subject: string): Finder =>
  async (search, signal) =>
    (await ask("records", { subject, search: search.replace(/^#/, "") }, signal)).items.map((row) => ({
      id: row.key ?? "",
      name: rowText(row),
    }));

/** The id that a text stands for: that of the one thing found with just that name, or else the text itself. */
function idOf(text: string, found: readonly Person[]): string {
  const [match, ...more] = found.filter(({ name }) => name.toLowerCase() === text.trim().toLowerCase());
  return match && more.length === 0 && !found.some(({ id }) => id === text) ? match.id : text.trim();
}

interface PickerProps extends Ties {
  autofocus?: boolean;
  find: Finder;
  initial?: Person | undefined;
  required?: boolean;
  placeholder?: string;
  onValue(id: string): void;
}

/** A text field that suggests what the server finds. */
export function Picker({ find, initial, onValue, ...rest }: PickerProps) {
  const list = useId();
  const [text, setText] = useState(initial?.name ?? "");
  /** Null once something is chosen. */
  const [search, setSearch] = useState<string | null>(null);
  const [found, setFound] = useState<readonly Person[]>([]);
  const [answered, setAnswered] = useState("");
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(-1);

  useEffect(() => {
    if (search === null) return;
    const stop = new AbortController();
    const show = (items: readonly Person[]) => {
      if (stop.signal.aborted) return;
      setFound(items);
      setAnswered(search);
      setActive(-1);
      if (search) onValue(idOf(search, items));
    };
    const timer = setTimeout(() => void find(search.trim(), stop.signal).then(show, () => show([])), search ? 120 : 0);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [search]);
  useEffect(() => document.getElementById(`${list}-${active}`)?.scrollIntoView({ block: "nearest" }), [active]);

  function choose({ id, name }: Person): void {
    setText(name);
    setSearch(null);
    setOpen(false);
    onValue(id);
  }

  function open(): void {
    setOpen(true);
    setSearch(search ?? "");
  }

  const isShown = isOpen && found.length > 0;
  // Without the application's list of users, an id that is only a part of a known one may be a new user's.
  const isClosed = find !== finders.user || app.knowsUsers;
  const sole = isClosed && search && search === answered && found.length === 1 ? found[0] : undefined;
  function onKeyDown(event: KeyboardEvent): void {
    const chosen = found[active] ?? sole;
    if (event.key === "ArrowDown" && !isShown) open();
    else if (event.key === "ArrowDown") setActive((active + 1) % found.length);
    else if (event.key === "ArrowUp" && isShown) setActive((active < 1 ? found.length : active) - 1);
    else if (event.key === "Enter" && isShown && chosen) choose(chosen);
    else if (event.key === "Escape" && isShown) setOpen(false);
    else return;
    event.preventDefault();
  }

  return (
    <div class="picker">
      <input
        {...rest}
        type="text"
        role="combobox"
        autocomplete="off"
        aria-autocomplete="list"
        aria-expanded={isShown}
        aria-controls={list}
        aria-activedescendant={isShown && active >= 0 ? `${list}-${active}` : undefined}
        value={text}
        onClick={open}
        onBlur={() => (isShown && sole ? choose(sole) : setOpen(false))}
        onKeyDown={onKeyDown}
        onInput={({ currentTarget: { value } }) => {
          setText(value);
          setSearch(value);
          setOpen(true);
          onValue(idOf(value, found));
        }}
      />
      <div
        id={list}
        role="listbox"
        tabIndex={-1}
        aria-labelledby={rest.id}
        hidden={!isShown}
        onMouseDown={(event) => event.preventDefault()}
      >
        {found.map((one, i) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the focus stays in the input, which handles the keys
          <div id={`${list}-${i}`} role="option" tabIndex={-1} aria-selected={i === active} onClick={() => choose(one)}>
            {one.name} {!one.name.includes(one.id) && <small>{one.id}</small>}
          </div>
        ))}
      </div>
    </div>
  );
}
