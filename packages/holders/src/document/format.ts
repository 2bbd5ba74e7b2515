import type {
  ActionName,
  Declared,
  FieldOrParent,
  HolderAttributes,
  Part,
  PermissionName,
  RelatedName,
  RelationsOf,
  SubjectName,
} from "../declaration";

/** A comparator with its `{ key: value }` pairs, or `any`, `all`, `not`, `some`, `every`, `none` or `can`. Every entry must hold. */
export type PolicyConditions = { readonly [comparator: string]: unknown };

export interface PolicyTarget<Action = string, Conditions = PolicyConditions, Field = string> {
  /** A `*` in one stands for any run of characters. */
  readonly actions: readonly Action[];
  /** Without them, the target always matches. */
  readonly conditions?: Conditions | null | undefined;
  /** What must hold of the record as a change would leave it, in place of `conditions`. */
  readonly after?: Conditions | undefined;
  /** True unless given. */
  readonly allow?: boolean | undefined;
  readonly priority?: number | undefined;
  readonly fields?: readonly Field[] | undefined;
  /** The key of the denial: when a denying target matches, or an allowing one is missed. */
  readonly reason?: string | undefined;
  readonly description?: string | null | undefined;
}

/** A policy as it is stored, in format 1. `PolicyOf` is the same with the names of one authority. */
export interface PolicyDocument<Context = string | null, Target = PolicyTarget> {
  readonly name: string;
  /** A subject, "*" for every subject, or none for string permissions. */
  readonly context?: Context | undefined;
  readonly priority?: number | undefined;
  readonly targets?: readonly Target[] | undefined;
  readonly description?: string | null | undefined;
  readonly format?: number | undefined;
  readonly $schema?: string | undefined;
}

interface Literals {
  id: string | number;
  string: string;
  number: number | `${number}`;
  date: string | Date;
  boolean: boolean;
}

type Prefixed<Prefix extends string, Keys> = { [Name in keyof Keys & string as `${Prefix}${Name}`]: Keys[Name] };
type Variables<D> = { "*holder": "id"; "*now": "date" } & Prefixed<"*holder.", HolderAttributes<D>>;
type NamesOf<Keys, Kinds> = { [Name in keyof Keys]: Keys[Name] extends Kinds ? Name : never }[keyof Keys];

type ItemKind<Kind> = Kind extends `${infer Item}[]` ? Item : Kind;
type Alike<Kind> = Kind extends "id" | "string" ? "id" | "string" : Kind;
type One<D, Kind> = Kind extends { literal: infer Literal }
  ? Literal
  : Literals[ItemKind<Kind> & keyof Literals] | NamesOf<Variables<D>, Alike<ItemKind<Kind>>>;
type ListVariable<D, Kind> = NamesOf<Variables<D>, `${Alike<ItemKind<Kind>> & string}[]`>;

interface Operands<D, Kind> {
  one: One<D, Kind>;
  nullable: One<D, Kind> | null;
  list: readonly (One<D, Kind> | ListVariable<D, Kind> | null)[] | ListVariable<D, Kind>;
  text: string;
}

type Pairs<D, Keys, Kinds, Operand extends keyof Operands<D, unknown>> = {
  readonly [Name in NamesOf<Keys, Kinds>]?:
    | Operands<D, Keys[Name]>[Operand]
    | (Operand extends "one" | "nullable" ? `*record.${NamesOf<Keys, Keys[Name]> & string}` : never);
};

type Text = "string" | { literal: string };
type List = `${string}[]`;
type Single = keyof Literals | Text;

type Through<D, Name> = {
  readonly [Relation in keyof RelationsOf<D, Name>]?: ConditionsFor<D, RelatedName<RelationsOf<D, Name>[Relation]>>;
};

/** The words that a custom comparator may have taken. `Name` is never where the context is no one subject. */
interface Words<D, Keys, Name> {
  readonly some?: [Name] extends [never] ? never : Through<D, Name>;
  readonly every?: [Name] extends [never] ? never : Through<D, Name>;
  readonly none?: [Name] extends [never] ? never : Through<D, Name>;
  readonly can?: ActionName<D, Name>;
  readonly is_null?: { readonly [Key in NamesOf<Keys, Single | List>]?: boolean };
}

type ConditionsFor<D, Name> = Conditions<D, Variables<D> & SubjectKeys<Declared<D, Name>>, Name>;

type Conditions<D, Keys, Name = never> = Omit<Words<D, Keys, Name>, keyof Part<D, "comparators">> & {
  readonly all?: readonly Conditions<D, Keys, Name>[];
  readonly any?: readonly Conditions<D, Keys, Name>[];
  readonly not?: Conditions<D, Keys, Name>;
  readonly equals?: Pairs<D, Keys, Single, "nullable">;
  readonly not_equals?: Pairs<D, Keys, Single, "nullable">;
  readonly in?: Pairs<D, Keys, Single, "list">;
  readonly not_in?: Pairs<D, Keys, Single, "list">;
  readonly starts_with?: Pairs<D, Keys, Text, "text">;
  readonly matches?: Pairs<D, Keys, Text, "text">;
  readonly includes?: Pairs<D, Keys, "string" | List, "one"> & Pairs<D, Keys, { literal: string }, "text">;
  readonly overlaps?: Pairs<D, Keys, List, "list">;
} & {
  readonly [Word in "greater_than" | "less_than" | "at_least" | "at_most"]?: Pairs<D, Keys, "number" | "date", "one">;
} & { readonly [Word in keyof Part<D, "comparators">]?: { readonly [Key in keyof Keys]?: unknown } };

type Computed<Declarations> = { [Name in keyof Declarations]: Part<Declarations[Name], "kind"> };
type SubjectKeys<Subject> = Part<Subject, "attributes"> & Prefixed<"*", Computed<Part<Subject, "conditions">>>;

type TargetAction<D, Name> =
  | `${string}*${string}`
  | (Name extends unknown ? ActionName<D, Name> | keyof Part<Declared<D, Name>, "aliases"> : never);

type TargetFor<D, Name, Own> = PolicyTarget<TargetAction<D, Name>, Own, FieldOrParent<D, Name>>;

/** The targets of a context. One that is known only at run time is left to `validate`. */
export type TargetIn<D, Context> = string extends Context | SubjectName<D>
  ? PolicyTarget
  : Context extends SubjectName<D>
    ? TargetFor<D, Context, ConditionsFor<D, Context>>
    : Context extends "*"
      ? TargetFor<D, SubjectName<D>, Conditions<D, Variables<D>>>
      : PolicyTarget<string, Conditions<D, Variables<D> & { "*target_name": { literal: PermissionName<D> } }>, never>;

export type KnownContext<D> = SubjectName<D> | "*" | null;

export type DocumentIn<D, Context> = Context extends string
  ? PolicyDocument<Context, TargetIn<D, Context>> & { readonly context: Context }
  : PolicyDocument<null, TargetIn<D, null>>;
