import type { SubjectDeclaration } from "./declaration";

/** The tables of an ORM's schema, as far as subjects are made from them. */
export type Schema = Readonly<
  Record<
    string,
    {
      readonly fields: Readonly<
        Record<string, { readonly kind: NonNullable<SubjectDeclaration["attributes"]>[string] }>
      >;
      readonly relations: Readonly<
        Record<string, { readonly to: string; readonly many: boolean; readonly on: Readonly<Record<string, string>> }>
      >;
    }
  >
>;

/** What is declared by hand about a table: a subject's declaration, whose attributes and relations are additions. */
export type SubjectChoice<Names = string> = SubjectDeclaration & {
  /** The fields and relations that are no part of the subject. */
  readonly omit?: readonly Names[];
};

/** `Chosen` itself if its tables and what it omits are in the schema, or else what would have been right. */
export type SubjectChoices<S extends Schema, Chosen> = {
  readonly [Name in keyof Chosen]: Name extends keyof S
    ? SubjectChoice<keyof S[Name]["fields"] | keyof S[Name]["relations"]>
    : { readonly "is not one of": keyof S };
};

type Part<Whole, Name extends string> = Name extends keyof Whole ? NonNullable<Whole[Name]> : Record<never, never>;
type Omitted<Choice> = Choice extends { readonly omit: readonly (infer Name)[] } ? Name : never;
type ScopePaths<Choice> = Part<Choice, "scopes">[keyof Part<Choice, "scopes">] & string;

/** `"Project.orgId"` for the path `"project.orgId"` of an issue. */
type EndOf<S extends Schema, Name extends keyof S, Path> = Path extends `${infer First}.${infer Rest}`
  ? First extends keyof S[Name]["relations"]
    ? EndOf<S, S[Name]["relations"][First]["to"] & keyof S, Rest>
    : never
  : `${Name & string}.${Path & string}`;

type ScopeEnds<S extends Schema, Chosen> = {
  [Name in keyof Chosen & keyof S]: EndOf<S, Name, ScopePaths<Chosen[Name]>>;
}[keyof Chosen & keyof S];

type Attributes<Name extends string, Fields extends Schema[string]["fields"], Choice, Ends> = {
  readonly [Key in
    | Exclude<keyof Fields, Omitted<Choice>>
    | keyof Part<Choice, "attributes">
    | ScopePaths<Choice>]: Key extends keyof Part<Choice, "attributes">
    ? Part<Choice, "attributes">[Key]
    : Key extends keyof Fields
      ? `${Name}.${Key & string}` extends Ends
        ? "id"
        : Fields[Key]["kind"]
      : "id";
};

type Relations<Known extends Schema[string]["relations"], Choice, Subjects> = {
  readonly [Key in keyof Known as Key extends Omitted<Choice> | keyof Part<Choice, "relations">
    ? never
    : Known[Key]["to"] extends Subjects
      ? Key
      : never]: Known[Key]["many"] extends true
    ? { readonly many: Known[Key]["to"] }
    : { readonly one: Known[Key]["to"] };
} & Part<Choice, "relations">;

/** The declarations of the chosen tables. */
export type SubjectsOf<S extends Schema, Chosen, Ends = ScopeEnds<S, Chosen>> = {
  readonly [Name in keyof Chosen & keyof S & string]: Omit<Chosen[Name], "omit" | "attributes" | "relations"> & {
    readonly attributes: Attributes<Name, S[Name]["fields"], Chosen[Name], Ends>;
    readonly relations: Relations<S[Name]["relations"], Chosen[Name], keyof Chosen>;
  };
};
