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

export type ByName<D, Name, Given> = [
  action: Action<D, Name>,
  subject: Named<D, Name>,
  record?: Given,
  options?: Options<D, Name>,
];
export type ByInstance<D, Instance, Name = SubjectOfInstance<D, Instance>> = [
  action: ActionName<D, Name>,
  instance: Instance,
  options?: Options<D, Name>,
  laterOptions?: Options<D, Name>,
];

export type Maybe<D, Name> = RecordOf<D, Name> | null | undefined;
