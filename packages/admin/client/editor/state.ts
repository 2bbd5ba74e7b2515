import type { PolicyDocument } from "@bylaw/holders";
import { alike } from "../../src/alike";
import type { Fault } from "../../src/wire";
import { ask, type Output } from "../api";
import { app, say } from "../app";
import { useAsk, useDraft } from "../hooks";

export type Stored = Output<"policy">;

export interface Draft {
  /** The stored policy from which it began. */
  readonly base: Stored;
  readonly document: PolicyDocument;
  /** The latest YAML, whose comments and layout outlive a visit to the form. */
  readonly text?: string | undefined;
  /** Whether the YAML is shown, and whether it has been typed in since it was made from the document. */
  readonly yaml?: "shown" | "typed" | undefined;
}

function blank(): PolicyDocument {
  const context = app.vocabulary.subjects[0]?.name;
  return { name: "", ...(context && { context }), targets: [{ actions: [] }] };
}

/** The draft of one policy, in whichever view, with what the server says of it. */
export function usePolicyDraft(name: string | undefined, stored: Stored) {
  const [kept, setDraft] = useDraft<Draft>(name === undefined ? "new" : `policy:${name}`);
  const start = (base: Stored) => base?.document ?? { ...blank(), name: name ?? "" };
  const isDirty = kept !== undefined && (kept.yaml === "typed" || !alike(kept.document, start(kept.base)));
  // A draft without changes has nothing to keep from a newer revision.
  const draft: Draft =
    kept && (isDirty || kept.base?.revision === stored?.revision) ? kept : { base: stored, document: start(stored) };

  const checked = useAsk("check", draft.yaml ? null : { document: draft.document }, 250);
  const parsed = useAsk("fromYaml", draft.yaml ? { text: draft.text ?? "" } : null, 250);
  const renamed = (document: PolicyDocument | null | undefined): Fault[] =>
    document && name !== undefined && document.name !== name
      ? [{ path: ["name"], message: say("editor.renamed", { name }) }]
      : [];

  /** The document as it stands now, or null if the YAML is not one that the form can hold. */
  async function settled(): Promise<{ document: PolicyDocument | null; faults: readonly Fault[] }> {
    if (draft.yaml !== "typed")
      return { document: draft.document, ...(await ask("check", { document: draft.document })) };
    const { document, faults } = await ask("fromYaml", { text: draft.text ?? "" });
    const wrong = renamed(document);
    return { document: wrong.length > 0 ? null : document, faults: [...faults, ...wrong] };
  }

  return {
    draft,
    setDraft,
    isDirty,
    settled,
    faults: draft.yaml
      ? [...(parsed.answer?.faults ?? []), ...renamed(parsed.answer?.document)]
      : (checked.answer?.faults ?? []),
    dead: (checked.isFresh && checked.answer?.dead) || [],
    /** The latest document that could be read. */
    latest: (draft.yaml === "typed" && parsed.answer?.document) || draft.document,
    error: draft.yaml ? parsed.error : checked.error,
  };
}
