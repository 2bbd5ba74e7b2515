import type { AttributeKind } from "./values/kinds";

/** Leads to at most one record of a subject, or to many. `on` pairs my attributes with theirs. */
export type RelationDeclaration = (
  | { readonly one: string; readonly many?: undefined }
  | { readonly many: string; readonly one?: undefined }
) & { readonly on?: Readonly<Record<string, string>> };

export interface DecidedBy {
  /** The id of the holder or group that holds the policy. */
  readonly holder: HolderId | null | undefined;
  readonly policy: string;
  /** The index of the target in the policy's document. */
  readonly target: number;
}

/** What `onDecision` is told about a question. */
export interface DecisionEvent {
  readonly holder: HolderId | null | undefined;
  /** The id of each limit, where there are any. */
  readonly limitedTo?: readonly (HolderId | null | undefined)[];
  readonly action: string;
  /** A subject or a string permission. */
  readonly subject: string;
  readonly field?: string;
  /** The fields that were to change, without their values. */
  readonly changes?: readonly string[];
  readonly allowed: boolean;
  readonly decidedBy: DecidedBy | null;
  /** Only with `withRecord`. */
  readonly record?: object | undefined;
}

export interface SubjectDeclaration {
  /** Without it, any action may be asked. */
  readonly actions?: readonly string[];
  /** Names that a stored target may use for several actions at once. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** What conditions may compare and `fields` may list: names or dotted paths. An opaque one cannot be compared. */
  readonly attributes?: Readonly<Record<string, AttributeKind | "opaque">>;
  /** What `some`, `every` and `none` may follow. A record has each under its name. */
  readonly relations?: Readonly<Record<string, RelationDeclaration>>;
  /** For each scope that a holder's `within` may name, the id attribute that puts a record in it. */
  readonly scopes?: Readonly<Record<string, string>>;
  /** Values worked out from the record. A document names them with a star: `*owner`. */
  readonly conditions?: Readonly<
    Record<string, { readonly kind: AttributeKind; readonly get: (record: never) => unknown }>
  >;
  /** Lets a question give an instance, of this class or a subclass, in place of the subject's name. */
  readonly class?: abstract new (
    ...args: never
  ) => object;
}

/** The names that policies and questions may use. */
export interface AuthorityDeclaration {
  readonly holder?: { readonly attributes?: Readonly<Record<string, AttributeKind>> };
  readonly subjects?: Readonly<Record<string, SubjectDeclaration>>;
  /** Without it, any string permission may be asked. */
  readonly permissions?: readonly string[];
  /** `actual` may be null. Any result but a boolean, and an exception, make the condition unknown. */
  readonly comparators?: Readonly<Record<string, (actual: never, expected: never) => boolean>>;
  /** The clock behind `*now`. */
  readonly now?: () => Date;
  /**
   * For rolling deploys: `compile` and `for` skip unknown contexts and actions, and take a condition with an unknown
   * key or comparator as unknown. `validate` stays strict.
   */
  readonly allowUnknownNames?: boolean;
  /** Is told of each decision, for an audit log. It cannot change an answer, and its errors go to the console. */
  readonly onDecision?:
    | ((event: DecisionEvent) => unknown)
    | { readonly report: (event: DecisionEvent) => unknown; readonly withRecord?: boolean };
}

/** Text, an integer, or an object whose class gives it a `toString`. */
export type HolderId = string | number | bigint | object;

interface ScalarInputs {
  id: HolderId;
  string: string;
  number: number | bigint | string | { readonly e: number | null; toFixed(): string };
  opaque: unknown;
  date: Date | string;
  boolean: boolean | number;
}

type Input<Kind> = Kind extends `${infer Item}[]`
  ? readonly Input<Item>[] | ReadonlySet<Input<Item>>
  : ScalarInputs[Kind & keyof ScalarInputs] | null;

type Head<Name> = Name extends `${infer First}.${string}` ? First : Name;
type Below<Attributes, Parent> = {
  [Name in keyof Attributes as Name extends `${Parent & string}.${infer Rest}` ? Rest : never]: Attributes[Name];
};

/** An object with those attributes, any of which may be left unloaded. */
export type Shape<Attributes> = string extends keyof Attributes
  ? object
  : object & {
      readonly [Name in Head<keyof Attributes> & string]?:
        | (Name extends keyof Attributes ? Input<Attributes[Name]> : Shape<Below<Attributes, Name>> | HolderId)
        | null
        | undefined;
    };

/** A part of a declaration that may have been left out. */
export type Part<Whole, Name extends string, Otherwise = Record<never, never>> = Name extends keyof Whole
  ? NonNullable<Whole[Name]>
  : Otherwise;

type ItemOf<List> = List extends readonly (infer Item extends string)[] ? Item : string;

export type SubjectName<D> = keyof Part<D, "subjects"> & string;
export type Declared<D, Name> = Part<D, "subjects">[Name & SubjectName<D>];
export type HolderAttributes<D> = Part<Part<D, "holder">, "attributes">;
export type PermissionName<D> = ItemOf<Part<D, "permissions", unknown>>;

export type ActionName<D, Name> =
  Name extends SubjectName<D> ? ItemOf<Part<Declared<D, Name>, "actions", unknown>> : string;

export type AttributesOf<D, Name> = Part<Declared<D, Name>, "attributes">;
export type RelationsOf<D, Name> = Part<Declared<D, Name>, "relations">;
export type RelatedName<Relation> = Relation extends { readonly one: infer Name extends string }
  ? Name
  : Relation extends { readonly many: infer Name extends string }
    ? Name
    : string;

export type FieldName<D, Name> = Name extends SubjectName<D> ? keyof AttributesOf<D, Name> & string : string;

type Parents<Path> = Path extends `${infer First}.${infer Rest}` ? First | `${First}.${Parents<Rest>}` : never;

/** An attribute, or a name that stands for the paths below it. */
export type FieldOrParent<D, Name> = FieldName<D, Name> | Parents<FieldName<D, Name>>;

type ScopesOf<Subject> = Subject extends unknown ? keyof Part<Subject, "scopes"> & string : never;
export type ScopeName<D> = ScopesOf<Part<D, "subjects">[SubjectName<D>]>;

type Related<D, Name, Loaded> = Loaded extends null
  ? null
  : Loaded extends Iterable<infer Item>
    ? Redacted<D, Name, Item>[]
    : Redacted<D, Name, Loaded>;

type Kept<Attributes, Given> = Given extends object
  ? {
      -readonly [Member in keyof Given & Head<keyof Attributes>]?: Member extends keyof Attributes
        ? Given[Member]
        : Kept<Below<Attributes, Member>, Given[Member]>;
    }
  : Extract<Given, null>;

/** What `redact` leaves of a record: its declared attributes and relations, any of which may be missing. */
export type Redacted<D, Name, Given> = string extends keyof AttributesOf<D, Name> | SubjectName<D>
  ? Partial<Given>
  : {
      -readonly [Member in keyof Given &
        (Head<keyof AttributesOf<D, Name>> | keyof RelationsOf<D, Name>)]?: Member extends keyof RelationsOf<D, Name>
        ? Related<D, RelatedName<RelationsOf<D, Name>[Member]>, Exclude<Given[Member], undefined>>
        : Member extends keyof AttributesOf<D, Name>
          ? Given[Member]
          : Kept<Below<AttributesOf<D, Name>, Member>, Given[Member]>;
    };

/** A string permission takes no record; a name known only at run time takes any. */
export type RecordOf<D, Name> =
  Name extends SubjectName<D> ? Shape<Part<Declared<D, Name>, "attributes">> : string extends Name ? object : never;

/** The subjects whose class an instance fits. */
export type SubjectOfInstance<D, Instance> = {
  [Name in SubjectName<D>]: Part<Declared<D, Name>, "class", unknown> extends abstract new (
    ...args: never
  ) => infer Own
    ? Instance extends Own
      ? Name
      : never
    : never;
}[SubjectName<D>];
