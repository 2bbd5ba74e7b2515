import type { AskOptions } from "@bylaw/core";
import type {
  ActionName,
  FieldOrParent,
  PermissionName,
  RecordOf,
  SubjectName,
  SubjectOfInstance,
} from "./declaration";

/** A literal name must be declared. One that is known only at run time is checked then. */
export type Known<Name, Names> = string extends Name ? Name : Name extends Names ? Name : Names;
export type Named<D, Name> = Known<Name, SubjectName<D> | PermissionName<D>>;
export type Options<D, Name> =
  { readonly field?: FieldOrParent<D, Name> | undefined; readonly changes?: object | undefined } | undefined;

/** The same action for each of several subjects. */
export type Action<D, Name> = (Name extends unknown ? (action: ActionName<D, Name>) => void : never) extends (
  action: infer Common,
) => void
  ? Common & string
  : never;

export type Maybe<D, Name> = RecordOf<D, Name> | null | undefined;

/** The subject that a question names, or whose class its instance fits. */
export type NameOf<D, About> = About extends string ? About : SubjectOfInstance<D, About>;

/** An instance of a class that several subjects share may be asked the actions of any. */
export type ActionFor<D, About> =
  string extends SubjectName<D>
    ? string
    : [About] extends [string]
      ? Action<D, About>
      : ActionName<D, SubjectOfInstance<D, About>>;

/** `About` itself where it is right, and else the names that would be. */
export type Checked<D, About, Names> =
  string extends SubjectName<D> ? About : About extends string ? Known<About, Names> : About;

/** What follows the subject: a record, or for an instance the options. */
export type Third<D, About> =
  string extends SubjectName<D>
    ? object | null | undefined
    : [About] extends [string]
      ? Maybe<D, About>
      : Options<D, NameOf<D, About>>;

/** A question in either form. As one signature, and not two overloads, a mistake in it is an error of one line. */
export type Asking<D, About, Given> = [
  action: ActionFor<D, About>,
  subject: Checked<D, About, SubjectName<D> | PermissionName<D>>,
  record?: Given,
  options?: string extends SubjectName<D> ? AskOptions : Options<D, NameOf<D, About>>,
];
