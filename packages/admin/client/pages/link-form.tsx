/** @jsxImportSource preact */
import { useState } from "preact/hooks";
import type { Link, Who } from "../../src/wire";
import { ask, Refused } from "../api";
import { app, messageOf, say, timeOf } from "../app";
import { usePropose } from "../hooks";
import { Button, Dialog } from "../ui/basics";
import { type Choice, Field, Input, Select, Switch } from "../ui/fields";
import { finders, Picker } from "../ui/picker";

const DAY = 86_400_000;
const SPANS = ["1", "7", "30"] as const;

/** The end of a link that the form asks for. With none, it asks only for how long. */
export type OpenEnd = "holder" | "group" | "policy";

const inLocalTime = (time: number) =>
  new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);

function Duration({ initial, onUntil }: { initial: string | null | undefined; onUntil(until: string | null): void }) {
  const [span, setSpan] = useState(initial ? "date" : "");
  const [date, setDate] = useState(inLocalTime(initial ? Date.parse(initial) : Date.now() + 7 * DAY));
  const untilOf = (days: string, local: string) =>
    days === "" ? null : (new Date(days === "date" ? local : Date.now() + Number(days) * DAY).toJSON() ?? "");
  function set(days: string, local: string): void {
    setSpan(days);
    setDate(local);
    onUntil(untilOf(days, local));
  }
  const choices: Choice[] = [
    ["", say("link.lasting")],
    ...SPANS.map((days): Choice => [days, say(`link.days.${days}`)]),
    ["date", say("link.date")],
  ];
  const until = span === "date" ? null : untilOf(span, date);
  return (
    <>
      <Field label={say("link.duration")} hint={until ? say("link.until", { time: timeOf(until) }) : undefined}>
        {(ties) => <Select {...ties} value={span} choices={choices} onValue={(days) => set(days, date)} />}
      </Field>
      {span === "date" && (
        <Field label={say("link.end")}>
          {(ties) => (
            <Input
              {...ties}
              type="datetime-local"
              required
              min={inLocalTime(Date.now())}
              value={date}
              onValue={(local) => set(span, local)}
            />
          )}
        </Field>
      )}
    </>
  );
}

interface LinkFormProps {
  title: string;
  link: Partial<Link>;
  open?: OpenEnd | undefined;
  onClose(): void;
}

export function LinkForm({ title, link, open, onClose }: LinkFormProps) {
  const propose = usePropose();
  const [kind, setKind] = useState(link.policy === undefined ? "user" : "group");
  const [id, setId] = useState("");
  const [scopes, setScopes] = useState<Record<string, string>>({});
  const [until, setUntil] = useState(link.until ?? null);

  const holder = link.holder ?? ({ [kind]: id } as unknown as Who);
  const offered = open ? app.vocabulary.scopes : [];

  const [problem, setProblem] = useState<string>();
  const sought = open === "holder" ? (kind as "user" | "group") : open;

  async function submit(): Promise<void> {
    // The store would make a group of any name.
    if (sought === "group" && !(await ask("roleExists", { group: id })))
      throw new Refused({ message: say("error.no_role", { name: id }) });
    setProblem(undefined);
    const given = offered
      .filter((scope) => scopes[scope]?.trim())
      .map((scope) => [
        scope,
        scopes[scope]
          ?.split(",")
          .map((one) => one.trim())
          .filter(Boolean),
      ]);
    const within = given.length > 0 ? Object.fromEntries(given) : link.within;
    // The form stays behind the review, so that a refusal loses nothing.
    propose({
      title,
      steps: [{ type: "link", ...link, ...(open !== "holder" && open && { [open]: id }), holder, within, until }],
      onDone: onClose,
    });
  }

  const kinds: Choice[] = [
    ["user", say("common.user")],
    ["group", say("common.group")],
  ];
  return (
    <Dialog
      title={title}
      footer={<Button kind="primary">{say("common.review")}</Button>}
      onSubmit={() => submit().catch((error) => setProblem(messageOf(error)))}
      onClose={onClose}
    >
      {open === "holder" && (
        <Switch
          label={say("link.kind")}
          value={kind}
          choices={kinds}
          onValue={(one) => {
            setKind(one);
            setProblem(undefined);
          }}
        />
      )}
      {sought && (
        <Field
          label={say(`common.${sought}`)}
          faults={problem ? [{ path: [], message: problem }] : []}
          hint={sought === "user" && !app.knowsUsers ? say("link.user_hint") : undefined}
        >
          {(ties) => (
            <Picker
              {...ties}
              key={sought}
              required
              autofocus
              placeholder={say("common.type")}
              find={finders[open === "holder" && sought === "group" ? "ownGroup" : sought]}
              onValue={setId}
            />
          )}
        </Field>
      )}
      <Duration initial={link.until} onUntil={setUntil} />
      {offered.length > 0 && (
        <details>
          <summary>{say("link.scopes")}</summary>
          <div class="stack">
            {offered.map((scope) => (
              <Field label={scope} hint={say("link.scope_hint")}>
                {(ties) => (
                  <Input
                    {...ties}
                    value={scopes[scope] ?? ""}
                    onValue={(text) => setScopes({ ...scopes, [scope]: text })}
                  />
                )}
              </Field>
            ))}
          </div>
        </details>
      )}
    </Dialog>
  );
}
