/** @jsxImportSource preact */
import type { PolicyDocument } from "@bylaw/holders";
import { useState } from "preact/hooks";
import { ask } from "../api";
import { messageOf, say } from "../app";
import { usePropose } from "../hooks";
import { go, hrefOf } from "../route";
import { Button, Card, Notice } from "../ui/basics";
import { type Choice, Switch } from "../ui/fields";
import { Conflict } from "./conflict";
import { isBlank } from "./faults";
import { PolicyForm } from "./form";
import { type Stored, usePolicyDraft } from "./state";
import { YamlView } from "./yaml";

export function Editor({ name, stored }: { name: string | undefined; stored: Stored }) {
  const propose = usePropose();
  const { draft, setDraft, isDirty, settled, faults, dead, latest, error } = usePolicyDraft(name, stored);
  const [hasTried, setTried] = useState(false);
  const [problem, setProblem] = useState<string>();
  const isStale = draft.base?.revision !== stored?.revision;

  /** Does something that asks the server, and shows the text that it gives, or its failure. */
  const attempt = (work: () => Promise<string | undefined>) => work().catch(messageOf).then(setProblem);

  async function toYaml(): Promise<undefined> {
    const { text } = await ask("toYaml", { document: draft.document, previous: draft.text });
    setDraft({ ...draft, text, yaml: "shown" });
  }

  async function toForm(): Promise<string | undefined> {
    const { document } = await settled();
    if (document === null) return say("editor.mend_yaml");
    setDraft({ ...draft, document, yaml: undefined });
  }

  async function review(): Promise<string | undefined> {
    setTried(true);
    const { document, faults: found } = await settled();
    if (document === null || found.length > 0) return say("editor.mend", { count: found.length });
    propose({
      title: say("editor.review_title", { name: document.name }),
      steps: [{ type: "save", document, revision: draft.base?.revision ?? 0 }],
      // A new policy has no newer revision to show: its name is taken, which the review says.
      onConflict: name === undefined ? undefined : () => scrollTo(0, 0),
      onDone() {
        setDraft(undefined);
        setTried(false);
        if (name === undefined) go(hrefOf("policies", document.name));
      },
    });
  }

  const edit = (document: PolicyDocument, base = draft.base) => {
    setProblem(undefined);
    setDraft({ base, document, text: draft.text });
  };
  const views: Choice[] = [
    ["form", say("editor.form")],
    ["yaml", "YAML"],
  ];
  const view = (
    <Switch
      label={say("editor.view")}
      value={draft.yaml ? "yaml" : "form"}
      choices={views}
      onValue={(one) => attempt(one === "yaml" ? toYaml : toForm)}
    />
  );
  const settle = (document: PolicyDocument) =>
    document === latest ? setDraft({ ...draft, base: stored }) : edit(document, stored);
  return (
    <Card title={say("editor.rules")} lead={say("editor.lead")} actions={view}>
      {isStale && (
        <Conflict
          base={draft.base?.document ?? null}
          mine={latest}
          theirs={stored?.document ?? null}
          onSettle={settle}
        />
      )}
      {draft.yaml ? (
        <YamlView
          text={draft.text ?? ""}
          faults={faults}
          onText={(text) => setDraft({ ...draft, text, yaml: "typed" })}
        />
      ) : (
        <PolicyForm
          document={draft.document}
          isNew={name === undefined}
          faults={hasTried ? faults : faults.filter((fault) => !isBlank(fault, draft.document))}
          dead={dead}
          onEdit={edit}
        />
      )}
      {(problem ?? error) && <Notice kind="error">{problem ?? error}</Notice>}
      <div class={isDirty ? "savebar dirty" : "savebar"}>
        <span class="grow quiet">{isDirty && say("common.unsaved")}</span>
        {isDirty && (
          <Button onClick={() => attempt(async () => void setDraft(undefined))}>{say("common.discard")}</Button>
        )}
        <Button kind="primary" disabled={isStale || (!isDirty && name !== undefined)} onClick={() => attempt(review)}>
          {say("common.review")}
        </Button>
      </div>
    </Card>
  );
}
