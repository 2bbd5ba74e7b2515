/** @jsxImportSource preact */
import { useEffect, useRef, useState } from "preact/hooks";
import type { Audience, Shift, Step } from "../../src/wire";
import { messageOf, rowsText, rowText, say, sayWith } from "../app";
import { names } from "../editor/sentence";
import { Badge, Button, Notice } from "../ui/basics";
import { Survey } from "./survey";

const KINDS = { loses: "no", gains: "yes", differs: "maybe" } as const;
const [AT_FIRST, MORE] = [4, 50];

/** Everyone who gains, or loses, one thing. */
function Finding({ shifts, people }: { shifts: readonly Shift[]; people: ReadonlyMap<string, string> }) {
  const [shown, setShown] = useState(AT_FIRST);
  const { way, action, subject, field, isPermission } = shifts[0] as Shift;
  const largest = shifts.toSorted((one, other) => (other.count?.rows ?? 0) - (one.count?.rows ?? 0));
  return (
    <li>
      <Badge kind={KINDS[way]}>{say(`impact.${way}`, { count: shifts.length })}</Badge>
      <div class="grow">
        {names([action])}
        {sayWith("sentence.on", { subject: names([subject]) })}
        {field !== undefined && sayWith("sentence.fields", { fields: names([field]) })}
        <ul class="people">
          {largest.slice(0, shown).map(({ user, count, examples = [] }) => (
            <li>
              <span>{user === null ? say("impact.guests") : (people.get(user) ?? user)}</span>
              {!isPermission && <span>{count ? rowsText(count) : say("impact.uncounted")}</span>}
              <small>
                {examples.map(rowText).join(", ") +
                  (count && count.rows > examples.length && examples.length > 0 ? ", …" : "")}
              </small>
            </li>
          ))}
        </ul>
        {shifts.length > shown && (
          <button type="button" class="link" onClick={() => setShown(shown + MORE)}>
            {say("common.and_more", { count: shifts.length - shown })}
          </button>
        )}
      </div>
    </li>
  );
}

/** Losses come first. */
function grouped(shifts: readonly Shift[]): [string, Shift[]][] {
  const groups = new Map<string, Shift[]>();
  for (const shift of shifts) {
    const key = JSON.stringify([Object.keys(KINDS).indexOf(shift.way), shift.subject, shift.action, shift.field]);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(shift);
  }
  return [...groups].sort(([one], [other]) => one.charCodeAt(1) - other.charCodeAt(1));
}

export function Impact({
  steps,
  audiences,
  hasAfter,
}: {
  steps: readonly Step[];
  audiences: readonly Audience[];
  hasAfter: boolean;
}) {
  const [survey] = useState(() => new Survey(steps, audiences));
  const [state, setState] = useState<{ isRunning?: true; error?: string }>({ isRunning: true });
  const stop = useRef<AbortController>();

  function run(): void {
    stop.current = new AbortController();
    const { signal } = stop.current;
    setState({ isRunning: true });
    survey
      .round(signal, () => setState({ isRunning: true }))
      .then(
        () => setState({}),
        (error) => setState(signal.aborted ? {} : { error: messageOf(error) }),
      );
  }
  useEffect(() => {
    run();
    return () => stop.current?.abort();
  }, []);

  const { done, found, shifts, isComplete, hasMoreToFind } = survey;
  const progress = say(hasMoreToFind ? "impact.progress_more" : "impact.progress", { done, found });
  const outcome =
    found === 0
      ? shifts.length === 0 && say("impact.nobody")
      : say(shifts.length > 0 ? "impact.complete" : "impact.none", { count: found });
  return (
    <section aria-label={say("impact.title")}>
      <h3>{say("impact.title")}</h3>
      {isComplete && !state.isRunning ? (
        <p class="quiet">{outcome}</p>
      ) : (
        <div class="progress">
          <progress aria-label={say("impact.title")} value={done} max={found || 1} />
          <span class="grow">{state.isRunning ? progress : `${progress} ${say("impact.partial")}`}</span>
          <Button onClick={() => (state.isRunning ? stop.current?.abort() : run())}>
            {say(state.isRunning ? "impact.stop" : "impact.go_on")}
          </Button>
        </div>
      )}
      {state.error && <Notice kind="error">{state.error}</Notice>}
      <ul class="findings">
        {grouped(shifts).map(([key, group]) => (
          <Finding key={key} shifts={group} people={survey.names} />
        ))}
      </ul>
      {shifts.some(({ count, isPermission }) => !count && !isPermission) && (
        <Notice>{say("impact.uncounted_why")}</Notice>
      )}
      {hasAfter && <Notice>{say("impact.after")}</Notice>}
    </section>
  );
}
