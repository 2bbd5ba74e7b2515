/** @jsxImportSource preact */
import { useEffect, useState } from "preact/hooks";
import { ask, type Output, Refused } from "../api";
import { messageOf, say, timeOf } from "../app";
import type { Proposal } from "../hooks";
import { Button, Dialog, Notice } from "../ui/basics";
import { Entries } from "./entries";
import { Impact } from "./impact";
import { Meaning } from "./meaning";

type Reviewed = Output<"review">;

function LockOut({
  lockOut,
  isAccepted,
  onAccept,
}: {
  lockOut: NonNullable<Reviewed["lockOut"]>;
  isAccepted: boolean;
  onAccept(is: boolean): void;
}) {
  const { isCertain, lost, at } = lockOut;
  const rights = lost.slice(0, 6).map(({ action, subject }) => `${action} ${subject}`);
  return (
    <Notice kind="warning">
      <strong>
        {say(isCertain ? "review.lock_out" : "review.own_loss", {
          rights: rights.join(", ") + (lost.length > 6 ? ", …" : ""),
        })}
      </strong>
      {at && <p>{say("review.lock_out_at", { time: timeOf(at) })}</p>}
      <label class="check">
        <input
          type="checkbox"
          required
          checked={isAccepted}
          onChange={(event) => onAccept(event.currentTarget.checked)}
        />
        {say("review.accept")}
      </label>
    </Notice>
  );
}

/** Every change passes through here: what it is, what it means, and whom it touches. Nothing is kept until it is saved. */
export function Review({
  title,
  steps,
  onDone,
  onConflict,
  onClose,
}: Proposal & { onClose(versions?: readonly number[]): void }) {
  const [reviewed, setReviewed] = useState<Reviewed>();
  const [error, setError] = useState<string>();
  const [isAccepted, setAccepted] = useState(false);
  const [isSaving, setSaving] = useState(false);

  function fail(thrown: unknown): void {
    setSaving(false);
    if (thrown instanceof Refused && thrown.isConflict && onConflict) {
      onClose();
      onConflict();
    } else setError(messageOf(thrown));
  }

  useEffect(() => {
    const stop = new AbortController();
    ask("review", { steps }, stop.signal).then(setReviewed, (thrown) => stop.signal.aborted || fail(thrown));
    return () => stop.abort();
  }, []);

  async function save(): Promise<void> {
    setSaving(true);
    const { versions } = await ask("apply", { steps, despiteLockOut: isAccepted });
    onClose(versions);
    onDone?.();
  }

  const { entries = [], names = [], lockOut, audiences = [], total = 0 } = reviewed ?? {};
  const edits = entries.filter((entry) => "after" in entry);
  const footer = (
    <Button kind={lockOut ? "danger" : "primary"} disabled={entries.length === 0 || isSaving}>
      {say("common.save")}
    </Button>
  );
  return (
    <Dialog isWide title={title} footer={footer} onSubmit={() => save().catch(fail)} onClose={() => onClose()}>
      {error && (
        <Notice kind="error">
          <strong>{say("review.refused")}</strong>
          <p class="sentence">{error}</p>
        </Notice>
      )}
      {!reviewed && !error && <p class="loading">{say("common.loading")}</p>}
      {reviewed && entries.length === 0 && <Notice>{say("review.nothing")}</Notice>}
      {lockOut && <LockOut lockOut={lockOut} isAccepted={isAccepted} onAccept={setAccepted} />}
      {entries.length > 0 && (
        <>
          <section aria-label={say("review.change")}>
            <h3>{say("review.change")}</h3>
            <Entries entries={entries} names={names} total={total} />
          </section>
          <Impact
            steps={steps}
            audiences={audiences}
            hasAfter={edits.some(({ before, after }) =>
              [before, after].some((one) => one?.targets?.some((target) => target.after)),
            )}
          />
          {edits.length > 0 && <Meaning edits={edits} />}
        </>
      )}
    </Dialog>
  );
}
