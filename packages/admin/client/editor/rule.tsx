/** @jsxImportSource preact */
import type { PolicyTarget } from "@bylaw/holders";
import { useId, useState } from "preact/hooks";
import type { Fault } from "../../src/wire";
import { app, say, subjectNamed } from "../app";
import { Button, Notice } from "../ui/basics";
import { type Choice, Faults, Field, Input, plainly, Switch, type Ties, Toggles } from "../ui/fields";
import { Builder } from "./builder";
import { readGroup, writeGroup } from "./conditions";
import { amended, faultsAt } from "./faults";
import { placeNamed } from "./offers";
import { Sentence } from "./sentence";

interface RuleProps {
  target: PolicyTarget;
  index: number;
  context: string | null | undefined;
  faults: readonly Fault[];
  /** The rules that always come first, if it can never decide. */
  hiddenBy: readonly number[] | undefined;
  startsOpen: boolean;
  onEdit(target: PolicyTarget): void;
  onRemove(): void;
}

/** What is no integer stays as it was typed, and so is a fault. */
export const Priority = ({
  value,
  onValue,
  ...ties
}: Ties & { value: unknown; onValue(value: number | undefined): void }) => (
  <Input
    {...ties}
    placeholder="0"
    value={String(value ?? "")}
    onValue={(text) =>
      onValue(text === "" ? undefined : /^(0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : (text as never))
    }
  />
);

function OtherAction({ onAdd }: { onAdd(action: string): void }) {
  const [text, setText] = useState("");
  function add(): void {
    if (text.trim()) onAdd(text.trim());
    setText("");
  }
  return (
    <input
      type="text"
      aria-label={say("rule.other_action")}
      placeholder={say("rule.other_action")}
      value={text}
      onInput={(event) => setText(event.currentTarget.value)}
      onBlur={add}
      onKeyDown={(event) => event.key === "Enter" && add()}
    />
  );
}

function RuleForm({ target, index, context, faults, onEdit }: RuleProps) {
  const at = (key: string) => ["targets", index, key];
  const edit = (parts: Partial<PolicyTarget>) => onEdit(amended(target, parts));
  const subjects = context === "*" ? app.vocabulary.subjects : [subjectNamed(context) ?? []].flat();
  const aliases = new Map(subjects.flatMap((subject) => Object.entries(subject.aliases)));
  const actions: Choice[] = [
    ...plainly([...new Set(subjects.flatMap((subject) => subject.actions))]),
    ...Array.from(aliases, ([alias, members]): Choice => [alias, `${alias} (${members.join(", ")})`]),
    ["*", say("sentence.every_action")],
  ];
  const [chosen, fields] = [[target.actions ?? []].flat(), [...new Set(subjects.flatMap((subject) => subject.fields))]];
  const builder = (key: "conditions" | "after", onConditions: (conditions: PolicyTarget["after"] & object) => void) => (
    <Builder
      item={{ ...readGroup(target[key], at(key), app.vocabulary.comparators), path: at(key) }}
      place={placeNamed(context)}
      faults={faults}
      onEdit={(group) => onConditions(writeGroup(group))}
    />
  );
  const extras = ["fields", "after", "priority", "reason", "description"] as const;
  const [startsWithExtras] = useState(extras.some((key) => target[key] !== undefined && key !== "reason"));
  const effects: Choice[] = [
    ["allow", say("rule.allow")],
    ["deny", say("rule.deny")],
  ];
  return (
    <>
      <Switch
        label={say("rule.effect")}
        value={target.allow === false ? "deny" : "allow"}
        choices={effects}
        onValue={(one) => edit({ allow: one === "deny" ? false : undefined })}
      />
      <Toggles
        legend={say("rule.actions")}
        choices={actions}
        chosen={chosen}
        faults={faultsAt(faults, at("actions"))}
        onChosen={(list) => edit({ actions: list })}
      >
        {(subjects.length === 0 || subjects.some(({ open }) => open)) && (
          <OtherAction onAdd={(action) => edit({ actions: [...new Set([...chosen, action])] })} />
        )}
      </Toggles>
      <fieldset class="field">
        <legend>{say("rule.conditions")}</legend>
        {builder("conditions", (conditions) =>
          edit({ conditions: Object.keys(conditions).length > 0 ? conditions : undefined }),
        )}
      </fieldset>
      <details open={startsWithExtras || extras.some((key) => faultsAt(faults, at(key)).length > 0) || undefined}>
        <summary>{say("rule.more")}</summary>
        <div class="stack">
          {(fields.length > 0 || target.fields) && (
            <Toggles
              legend={say("rule.fields")}
              choices={plainly(fields)}
              chosen={[target.fields ?? []].flat()}
              faults={faultsAt(faults, at("fields"))}
              onChosen={(list) => edit({ fields: list.length > 0 ? list : undefined })}
            />
          )}
          {(context || target.after) && (
            <div class="field">
              <label class="check">
                <input
                  type="checkbox"
                  checked={target.after !== undefined}
                  onChange={() => edit({ after: target.after ? undefined : (target.conditions ?? {}) })}
                />
                {say("rule.after")}
              </label>
              {target.after && builder("after", (after) => edit({ after }))}
            </div>
          )}
          <div class="columns">
            <Field
              label={say("editor.priority")}
              hint={say("rule.priority_hint")}
              faults={faultsAt(faults, at("priority"))}
            >
              {(ties) => <Priority {...ties} value={target.priority} onValue={(priority) => edit({ priority })} />}
            </Field>
            {(["reason", "description"] as const).map((key) => (
              <Field
                label={say(`editor.${key}`)}
                hint={key === "reason" ? say("rule.reason_hint") : undefined}
                faults={faultsAt(faults, at(key))}
              >
                {(ties) => (
                  <Input {...ties} value={target[key] ?? ""} onValue={(text) => edit({ [key]: text || undefined })} />
                )}
              </Field>
            ))}
          </div>
        </div>
      </details>
      <Faults faults={faultsAt(faults, ["targets", index], ["actions", "conditions", ...extras].map(at))} />
    </>
  );
}

export function Rule(props: RuleProps) {
  const { target, index, context, faults, hiddenBy, startsOpen, onRemove } = props;
  const [isChosen, setChosen] = useState(startsOpen);
  const hasFaults = faultsAt(faults, ["targets", index]).length > 0;
  if (hasFaults && !isChosen) setChosen(true);
  const [id, number] = [useId(), index + 1];
  return (
    <section class="rule" aria-label={say("rule.title", { number })}>
      <div class="summary">
        <span class="number" aria-hidden="true">
          {number}
        </span>
        <p class="grow">
          <Sentence target={target} context={context} />
        </p>
        <button
          type="button"
          class="button quiet"
          aria-expanded={isChosen}
          aria-controls={id}
          onClick={() => setChosen(!isChosen)}
        >
          {say(isChosen ? "rule.fold" : "rule.edit")}
        </button>
        <Button icon="close" label={say("rule.remove", { number })} onClick={onRemove} />
      </div>
      <div id={id} class="stack" hidden={!isChosen && !hiddenBy}>
        {hiddenBy && (
          <Notice>
            {hiddenBy.length > 0
              ? say("rule.hidden", { rules: hiddenBy.map((one) => one + 1).join(", ") })
              : say("rule.dead")}
          </Notice>
        )}
        {isChosen && <RuleForm {...props} />}
      </div>
    </section>
  );
}
