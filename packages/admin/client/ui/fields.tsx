/** @jsxImportSource preact */
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import type { Fault } from "../../src/wire";

/** Ties a control to its label, its hint and its faults. */
export interface Ties {
  id?: string;
  "aria-label"?: string;
  "aria-invalid"?: boolean;
  "aria-describedby"?: string;
}

export const Faults = ({ id, faults }: { id?: string; faults: readonly Fault[] }) => (
  <div id={id} class="faults" aria-live="polite">
    {faults.map(({ message }) => (
      <p class="sentence">{message}</p>
    ))}
  </div>
);

interface FieldProps {
  label: string;
  hint?: string | undefined;
  faults?: readonly Fault[];
  children(ties: Ties): ComponentChildren;
}

export function Field({ label, hint, faults = [], children }: FieldProps) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, "aria-invalid": faults.length > 0, "aria-describedby": `${id}-notes` })}
      <div id={`${id}-notes`}>
        {hint && <small>{hint}</small>}
        <Faults faults={faults} />
      </div>
    </div>
  );
}

interface InputProps extends Ties {
  value: string;
  type?: "text" | "search" | "date" | "datetime-local" | "number";
  placeholder?: string;
  required?: boolean;
  min?: string;
  onValue(value: string): void;
}

export const Input = ({ onValue, type = "text", ...rest }: InputProps) => (
  <input {...rest} type={type as "text"} autocomplete="off" onInput={(event) => onValue(event.currentTarget.value)} />
);

export type Choice = readonly [value: string, text: string, group?: string];

/** A value that is not among the choices is shown too, rather than pass for the first. */
export function Select({
  value,
  choices,
  onValue,
  ...ties
}: Ties & { value: string; choices: readonly Choice[]; onValue(value: string): void }) {
  const all = choices.some(([one]) => one === value) ? choices : [[value, value] as Choice, ...choices];
  const options = (group?: string) =>
    all
      .filter((choice) => choice[2] === group)
      .map(([one, text]) => (
        <option key={one} value={one} selected={one === value}>
          {text}
        </option>
      ));
  return (
    <select {...ties} onChange={(event) => onValue(event.currentTarget.value)}>
      {[...new Set(all.map((choice) => choice[2]))].map((group) =>
        group === undefined ? options() : <optgroup label={group}>{options(group)}</optgroup>,
      )}
    </select>
  );
}

export const plainly = (names: readonly string[]): Choice[] => names.map((name) => [name, name]);

interface TogglesProps {
  legend: string;
  choices: readonly Choice[];
  chosen: readonly string[];
  faults: readonly Fault[];
  children?: ComponentChildren;
  onChosen(chosen: string[]): void;
}

export function Toggles({ legend, choices, chosen, faults, children, onChosen }: TogglesProps) {
  const id = useId();
  const others = plainly(chosen.filter((one) => !choices.some(([value]) => value === one)));
  return (
    <fieldset class="field" aria-describedby={id}>
      <legend>{legend}</legend>
      <div class="toggles">
        {[...choices, ...others].map(([value, text]) => (
          <label key={value}>
            <input
              type="checkbox"
              checked={chosen.includes(value)}
              onChange={({ currentTarget }) =>
                onChosen(currentTarget.checked ? [...chosen, value] : chosen.filter((one) => one !== value))
              }
            />
            {text}
          </label>
        ))}
        {children}
      </div>
      <Faults id={id} faults={faults} />
    </fieldset>
  );
}

/** A few buttons of which one is pressed. */
export const Switch = ({
  label,
  value,
  choices,
  onValue,
}: {
  label: string;
  value: string;
  choices: readonly Choice[];
  onValue(value: string): unknown;
}) => (
  <fieldset class="switch" aria-label={label}>
    {choices.map(([one, text]) => (
      <button type="button" class={one} aria-pressed={one === value} onClick={() => one === value || onValue(one)}>
        {text}
      </button>
    ))}
  </fieldset>
);
