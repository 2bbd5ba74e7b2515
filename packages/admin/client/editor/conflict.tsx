/** @jsxImportSource preact */
import type { PolicyDocument } from "@bylaw/holders";
import { say } from "../app";
import { Difference } from "../review/entries";
import { Button, Notice } from "../ui/basics";
import { merge } from "./merge";

interface ConflictProps {
  base: PolicyDocument | null;
  mine: PolicyDocument;
  /** Null if it has been deleted. */
  theirs: PolicyDocument | null;
  onSettle(document: PolicyDocument): void;
}

/** Someone else saved while this draft was open. Their version is in the history whichever way this is settled. */
export function Conflict({ base, mine, theirs, onSettle }: ConflictProps) {
  const merged = theirs && merge(base, mine, theirs);
  return (
    <Notice kind="warning">
      <strong>{say(theirs ? "conflict.changed" : "conflict.deleted")}</strong>
      {theirs && <Difference before={base} after={theirs} />}
      {merged?.clashes && <p>{say("conflict.clash")}</p>}
      <div class="row">
        {merged && (
          <Button kind="primary" onClick={() => onSettle(merged.document)}>
            {say("conflict.combine")}
          </Button>
        )}
        <Button onClick={() => onSettle(mine)}>{say("conflict.keep")}</Button>
      </div>
    </Notice>
  );
}
