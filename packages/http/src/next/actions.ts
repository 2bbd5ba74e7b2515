import { fieldErrors } from "@bylaw/inspector";
import type { ServiceRouteOptions } from "../mount";
import type { Problem } from "../problem";

/** What a server action resolves to. It is plain data, as `useActionState` needs. */
export type ActionState<Value> =
  | {
      readonly ok: true;
      readonly value: Value;
      readonly problem?: undefined;
      readonly errors?: undefined;
      readonly values?: undefined;
    }
  | {
      readonly ok: false;
      readonly value?: undefined;
      readonly problem: Problem;
      /** Sentences by the name of their input. Those about the whole form are under `""`. */
      readonly errors: Partial<Record<string, string[]>>;
      /** The text that was sent, for `defaultValue`, since React empties a form after its action. No passwords. */
      readonly values: Partial<Record<string, string>>;
    };

/** The options of a service as a form's action. */
export interface FormActionOptions<Value, Output> extends Pick<ServiceRouteOptions, "statuses" | "skipAuthorization"> {
  /** What to send of the service's value. It may call `revalidatePath` and `redirect`. */
  readonly output?: ((value: Value) => Output) | undefined;
}

/** The form among an action's arguments, without the fields that React adds to find the action. */
export function formIn(given: readonly unknown[]): FormData | undefined {
  const sent = given.at(-1);
  if (!(sent instanceof FormData)) return undefined;
  const form = new FormData();
  for (const [name, value] of sent) if (!name.startsWith("$ACTION_")) form.append(name, value);
  return form;
}

export function failedState(problem: Problem, form: FormData | undefined): ActionState<never> {
  const typed = [...(form ?? [])].filter(
    (entry): entry is [string, string] => typeof entry[1] === "string" && !/passw|passphrase/i.test(entry[0]),
  );
  // React sends no object that lacks a prototype.
  return { ok: false, problem, errors: { ...fieldErrors(problem) }, values: Object.fromEntries(typed) };
}
