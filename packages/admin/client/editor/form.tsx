/** @jsxImportSource preact */
import type { PolicyDocument, PolicyTarget } from "@bylaw/holders";
import { useState } from "preact/hooks";
import type { Fault } from "../../src/wire";
import type { Output } from "../api";
import { app, contextText, say } from "../app";
import { Button } from "../ui/basics";
import { type Choice, Faults, Field, Input, plainly, Select } from "../ui/fields";
import { amended, faultsAt } from "./faults";
import { Priority, Rule } from "./rule";

interface FormProps {
  document: PolicyDocument;
  isNew: boolean;
  faults: readonly Fault[];
  dead: Output<"check">["dead"];
  onEdit(document: PolicyDocument): void;
}

export function PolicyForm({ document, isNew, faults, dead, onEdit }: FormProps) {
  const { name, description, context, priority, targets = [] } = document;
  const edit = (parts: Partial<PolicyDocument>) => onEdit(amended(document, parts));
  const setTargets = (edited: readonly PolicyTarget[]) => edit({ targets: edited });
  // Whether a rule is open follows it when one before it is removed.
  const [removed, setRemoved] = useState<readonly number[]>([]);
  const keyOf = (index: number) => removed.reduceRight((key, gone) => (key >= gone ? key + 1 : key), index);
  const contexts: Choice[] = [
    ...plainly(app.vocabulary.subjects.map((subject) => subject.name)),
    ["*", contextText("*")],
    ...(app.vocabulary.permissions?.length === 0 ? [] : [["", contextText(null)] as Choice]),
  ];
  const shown = [
    ["description"],
    ["context"],
    ["priority"],
    ...(isNew ? [["name"]] : []),
    ...targets.map((_, i) => ["targets", i]),
  ];
  return (
    <>
      <div class="columns">
        {isNew && (
          <Field label={say("editor.name")} faults={faultsAt(faults, ["name"])}>
            {(ties) => <Input {...ties} value={name ?? ""} onValue={(text) => edit({ name: text })} />}
          </Field>
        )}
        <Field label={say("editor.context")} faults={faultsAt(faults, ["context"])}>
          {(ties) => (
            <Select
              {...ties}
              value={context ?? ""}
              choices={contexts}
              onValue={(one) => edit({ context: one || undefined })}
            />
          )}
        </Field>
        <Field
          label={say("editor.priority")}
          hint={say("editor.priority_hint")}
          faults={faultsAt(faults, ["priority"])}
        >
          {(ties) => <Priority {...ties} value={priority} onValue={(one) => edit({ priority: one })} />}
        </Field>
      </div>
      <Field label={say("editor.description")} faults={faultsAt(faults, ["description"])}>
        {(ties) => (
          <Input {...ties} value={description ?? ""} onValue={(text) => edit({ description: text || undefined })} />
        )}
      </Field>
      <Faults faults={faultsAt(faults, [], shown)} />
      {targets.map((target, index) => (
        <Rule
          key={keyOf(index)}
          {...{ target, index, context, faults }}
          hiddenBy={dead.find((one) => one.target === index)?.hiddenBy}
          startsOpen={targets.length === 1 || target.actions?.length === 0}
          onEdit={(edited) => setTargets(targets.with(index, edited))}
          onRemove={() => {
            setRemoved([...removed, index]);
            setTargets(targets.toSpliced(index, 1));
          }}
        />
      ))}
      <div>
        <Button icon="add" onClick={() => setTargets([...targets, { actions: [] }])}>
          {say("editor.add_rule")}
        </Button>
      </div>
    </>
  );
}
