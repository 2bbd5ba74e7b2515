import type {
  ActionName,
  AuthorityDeclaration,
  Declared,
  FieldName,
  Part,
  PermissionName,
  SubjectName,
} from "../declaration";
import type { Action, Known, Maybe, Options } from "../question-types";

/** An authority, of which only the type is needed: `typeof authority`. */
export interface Declaring {
  readonly declaration: AuthorityDeclaration;
}

/** Why a question was refused, as far as a client may know. */
export interface Denial {
  /** The `reason` of the target that denied, or of the first allowing one that was missed. */
  readonly reason: string | undefined;
}

/** Where no string permissions are declared, a name with a capital is taken for a subject, so a misspelt one is caught. */
type Named<D, Name extends string> = Known<
  Name,
  SubjectName<D> | (string extends PermissionName<D> ? Exclude<Name, Capitalize<Name>> : PermissionName<D>)
>;

type ByName<D, Name extends string, Given> = [
  action: Action<D, Name>,
  subject: Named<D, Name>,
  record?: Given,
  options?: Options<D, Name>,
];

interface Questions<D> {
  can<Name extends string, Given extends Maybe<D, Name>>(...question: ByName<D, Name, Given>): boolean;
  cannot<Name extends string, Given extends Maybe<D, Name>>(...question: ByName<D, Name, Given>): boolean;
  /** Null when it is allowed. */
  denial<Name extends string, Given extends Maybe<D, Name>>(...question: ByName<D, Name, Given>): Denial | null;
  canSome<Name extends string>(action: Action<D, Name>, subject: Named<D, Name>, options?: Options<D, Name>): boolean;
  capabilities<Name extends string, Given extends Maybe<D, Name>>(
    subject: Named<D, Name>,
    record?: Given,
  ): Record<ActionName<D, Name>, boolean>;
  permittedFields<Name extends string, Given extends Maybe<D, Name>>(
    action: Action<D, Name>,
    subject: Known<Name, SubjectName<D>>,
    record?: Given,
  ): FieldName<D, Name>[];
  /** When the next role runs out, in milliseconds, or `Infinity`. */
  validUntil(): number;
}

/** The questions that a browser can answer. They need no `this`. */
export type ClientPermissions<A extends Declaring = Declaring> = Questions<A["declaration"]>;

/** A question as an object, such as the props of a component. */
export type QuestionParts<A extends Declaring, Name extends string> = NonNullable<Options<A["declaration"], Name>> & {
  readonly action: Action<A["declaration"], Name>;
  readonly subject: Named<A["declaration"], Name>;
  /** Loose, since a record's further members are not an excess. */
  readonly record?: Maybe<A["declaration"], Name> | (Maybe<A["declaration"], Name> & Record<string, unknown>);
};

type Computed<D> = {
  readonly [Name in SubjectName<D>]?: {
    readonly [Key in keyof Part<Declared<D, Name>, "conditions">]?: (record: never) => unknown;
  };
};

/** The application's own code, which a pack cannot hold. What is not given is unknown. */
export interface UnpackOptions<A extends Declaring = Declaring> {
  /** The `get` of each computed condition, by subject and name. */
  readonly conditions?: Computed<A["declaration"]> | undefined;
  readonly comparators?: Partial<Part<A["declaration"], "comparators">> | undefined;
  /** The clock behind `*now` and `until`. */
  readonly now?: (() => Date) | undefined;
}
