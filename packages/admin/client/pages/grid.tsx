/** @jsxImportSource preact */
import type { SubjectWords } from "../../src/wire";
import type { Output } from "../api";
import { app, say } from "../app";
import { useDraft, usePropose } from "../hooks";
import { hrefOf } from "../route";
import { Button, Notice } from "../ui/basics";
import { cellOf, stepsFor, type Tick } from "./grid-model";

export function Grid({ group, role }: { group: string; role: Output<"role"> }) {
  const propose = usePropose();
  const [ticks = [], setTicks] = useDraft<readonly Tick[]>(`role:${group}`);
  const subjects = app.vocabulary.subjects.filter(({ actions }) => actions.length > 0);
  const steps = stepsFor(role, group, subjects, ticks);

  function cell(subject: SubjectWords, action: string) {
    const { isTicked, others } = cellOf(role, subject, action);
    const isHere = ([name, one]: Tick) => name === subject.name && one === action;
    const isOn = ticks.find(isHere)?.[2] ?? isTicked;
    return (
      <div class={`cell ${isOn ? "on" : ""} ${isOn === isTicked ? "" : "changed"}`}>
        <label>
          <input
            type="checkbox"
            aria-label={`${subject.name}: ${action}`}
            checked={isOn}
            onChange={() => setTicks([...ticks.filter((tick) => !isHere(tick)), [subject.name, action, !isOn]])}
          />
          {action}
        </label>
        {others.map(({ policy, says }) => (
          <a class={says} href={hrefOf("policies", policy)}>
            {say(`grid.${says}`, { policy })}
          </a>
        ))}
      </div>
    );
  }

  const review = () =>
    propose({ title: say("grid.review_title", { name: group }), steps, onDone: () => setTicks(undefined) });
  return (
    <>
      <table class="grid">
        <tbody>
          {subjects.map((subject) => (
            <tr>
              <th scope="row">{subject.name}</th>
              <td>
                <div class="cells">{subject.actions.map((action) => cell(subject, action))}</div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {role.more && <Notice>{say("grid.more")}</Notice>}
      <div class={steps.length > 0 ? "savebar dirty" : "savebar"}>
        <span class="grow quiet">{steps.length > 0 && say("common.unsaved")}</span>
        {steps.length > 0 && <Button onClick={() => setTicks(undefined)}>{say("common.discard")}</Button>}
        <Button kind="primary" disabled={steps.length === 0} onClick={review}>
          {say("common.review")}
        </Button>
      </div>
    </>
  );
}
