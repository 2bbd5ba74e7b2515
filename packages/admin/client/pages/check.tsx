/** @jsxImportSource preact */
import { useState } from "preact/hooks";
import type { Input as InputOf } from "../api";
import { app, say } from "../app";
import { kindOf, placeNamed } from "../editor/offers";
import { useAsk } from "../hooks";
import { hrefOf } from "../route";
import { Button, Card, Head } from "../ui/basics";
import { type Choice, Field, Input, plainly, Select, Switch } from "../ui/fields";
import { Avatar, Line, Paged } from "../ui/paged";
import { finders, Picker, recordFinder } from "../ui/picker";
import { Answer } from "./answer";

type Texts = Readonly<Record<string, string>>;

/** A field that is left empty is not loaded, and so unknown. */
function valuesOf(subject: string, texts: Texts): Record<string, unknown> {
  const typed = Object.entries(texts).filter(([, text]) => text !== "");
  return Object.fromEntries(
    typed.map(([key, text]) => {
      const kind = kindOf(placeNamed(subject), key);
      return [
        key,
        kind.endsWith("[]") ? text.split(",").map((one) => one.trim()) : kind === "boolean" ? text === "true" : text,
      ];
    }),
  );
}

function MadeUp({ subject, texts, onTexts }: { subject: string; texts: Texts; onTexts(texts: Texts): void }) {
  const keys = Object.entries(placeNamed(subject).keys).filter(([key]) => !key.startsWith("*"));
  const flags: Choice[] = [
    ["", ""],
    ["true", say("value.true")],
    ["false", say("value.false")],
  ];
  return (
    <div class="columns">
      {keys.map(([key, kind]) => {
        const props = { value: texts[key] ?? "", onValue: (text: string) => onTexts({ ...texts, [key]: text }) };
        return (
          <Field label={key} hint={kind.endsWith("[]") ? say("check.list_hint") : undefined}>
            {(ties) =>
              kind === "boolean" ? (
                <Select {...ties} {...props} choices={flags} />
              ) : (
                <Input {...ties} {...props} type={kind === "date" ? "date" : "text"} />
              )
            }
          </Field>
        );
      })}
    </div>
  );
}

const askable = (subject: string) => app.vocabulary.askable.find(({ name }) => name === subject);

const about = (subject: string) => ({
  subject,
  action: askable(subject)?.actions[0] ?? "",
  key: "",
  field: "",
  isMadeUp: !app.stored.includes(subject),
  texts: {} as Texts,
});

function askedBy({ subject, action, key, field, isMadeUp, texts, user }: ReturnType<typeof about> & { user: string }) {
  const record = askable(subject) && (isMadeUp ? { values: valuesOf(subject, texts) } : { key: key.replace(/^#/, "") });
  const question: InputOf<"who"> = { subject, action, field: field || undefined, ...record };
  return { user, question };
}

export function CheckPage({ query }: { query: URLSearchParams }) {
  const { askable: subjects, permissions } = app.vocabulary;
  const topics = [
    ...subjects.filter(({ actions, open }) => open || actions.length > 0).map(({ name }) => name),
    ...(permissions ?? []),
  ];
  const [form, setForm] = useState(() => {
    const start = about(query.get("subject") ?? topics[0] ?? "");
    return {
      ...start,
      key: query.get("record") ?? "",
      action: query.get("action") ?? start.action,
      user: query.get("user") ?? "",
    };
  });
  const [asked, setAsked] = useState(() =>
    query.has("record") || (query.has("action") && !askable(form.subject)) ? askedBy(form) : undefined,
  );
  const set = (parts: Partial<typeof form>) => setForm((last) => ({ ...last, ...parts }));
  const { subject, action, key, field, isMadeUp, texts } = form;
  const words = askable(subject);
  const person = useAsk("person", query.get("user") ? { id: query.get("user") as string } : null).answer;

  function submit(event: Event): void {
    event.preventDefault();
    setAsked(askedBy(form));
  }

  const sources: Choice[] = [
    ["stored", say("check.stored")],
    ["made_up", say("check.made_up")],
  ];
  const choices = [...plainly(topics), ...(permissions === null ? [["", say("check.other")] as Choice] : [])];
  return (
    <>
      <Head title={say("nav.check")} lead={say("check.lead")} />
      <form class="card" onSubmit={submit}>
        <div class="columns">
          <Field label={say("common.user")} hint={say("check.user_hint")}>
            {(ties) => (
              <Picker
                {...ties}
                key={person?.id}
                initial={person}
                placeholder={say("common.type")}
                find={finders.user}
                onValue={(id) => set({ user: id })}
              />
            )}
          </Field>
          <Field label={say("check.subject")}>
            {(ties) => (
              <Select
                {...ties}
                value={topics.includes(subject) ? subject : ""}
                choices={choices}
                onValue={(one) => set(about(one))}
              />
            )}
          </Field>
          {!topics.includes(subject) && (
            <Field label={say("check.permission")}>
              {(ties) => <Input {...ties} required value={subject} onValue={(one) => set({ subject: one })} />}
            </Field>
          )}
          <Field label={say("check.action")}>
            {(ties) => {
              const props = { ...ties, value: action, onValue: (one: string) => set({ action: one }) };
              return words && !words.open ? (
                <Select {...props} choices={plainly(words.actions)} />
              ) : (
                <Input {...props} required />
              );
            }}
          </Field>
          {words && words.fields.length > 0 && (
            <Field label={say("check.field")}>
              {(ties) => (
                <Select
                  {...ties}
                  value={field}
                  choices={[["", say("check.whole")], ...plainly(words.fields)]}
                  onValue={(one) => set({ field: one })}
                />
              )}
            </Field>
          )}
        </div>
        {app.stored.includes(subject) && (
          <Switch
            label={say("check.record")}
            value={isMadeUp ? "made_up" : "stored"}
            choices={sources}
            onValue={(one) => set({ isMadeUp: one === "made_up" })}
          />
        )}
        {words && isMadeUp && <p class="quiet">{say("check.made_up_hint")}</p>}
        {words && isMadeUp && <MadeUp subject={subject} texts={texts} onTexts={(all) => set({ texts: all })} />}
        {!isMadeUp && (
          <Field label={say("check.record")}>
            {(ties) => (
              <Picker
                {...ties}
                key={subject}
                required
                placeholder={say("common.type")}
                initial={key ? { id: key, name: `#${key}` } : undefined}
                find={recordFinder(subject)}
                onValue={(id) => set({ key: id })}
              />
            )}
          </Field>
        )}
        <div>
          <Button kind="primary">{say("check.ask")}</Button>
        </div>
      </form>
      {asked?.user && <Answer key={JSON.stringify(asked)} question={{ ...asked.question, user: asked.user }} />}
      {asked && (
        <Card title={say("check.who")}>
          <Paged key={JSON.stringify(asked.question)} call="who" input={asked.question} empty={say("check.nobody")}>
            {({ items }) => (
              <ul class="lines">
                {items.map(({ id, name }) => (
                  <Line key={id} href={hrefOf("users", id)} name={name} mark={<Avatar name={name} />}>
                    <Button
                      kind="quiet"
                      label={`${say("check.why")} ${name}`}
                      onClick={() => setAsked({ ...asked, user: id })}
                    >
                      {say("check.why")}
                    </Button>
                  </Line>
                ))}
              </ul>
            )}
          </Paged>
        </Card>
      )}
    </>
  );
}
