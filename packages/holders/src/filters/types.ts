import type { AttributeKind } from "../values/kinds";

export interface FilterComparison {
  readonly type: "compare";
  /** An attribute, a dotted path that goes through no relation, or a computed `*name`. */
  readonly key: string;
  readonly kind: AttributeKind;
  /** A custom one, or a built-in one. `not_equals`, `not_in` and `is_null` appear as `equals` and `in`. */
  readonly comparator: string;
  /** An id is text; a date is ISO text in UTC; a number that JSON cannot hold exactly is text. */
  readonly value: string | number | boolean | null | readonly (string | number | boolean | null)[];
  /** A record passes when the comparison is false, rather than true. When it is unknown, it passes neither way. */
  readonly negated: boolean;
}

/** A relation: the one called `name`, from a row of the subject `from` to rows of `to`. A NULL key leads to none. */
export interface FilterLink {
  readonly from: string;
  readonly name: string;
  readonly to: string;
  readonly many: boolean;
  /** Empty where no declared attribute holds the link. */
  readonly on: readonly {
    readonly mine: string;
    readonly theirs: string;
    readonly kind: AttributeKind;
    /** Stands in for `mine`, when a change gives that a new value. */
    readonly value?: string | number | boolean;
  }[];
}

/** That a related row passes `where`, or that none fails to. */
export interface FilterQuantifier {
  readonly type: "some" | "every";
  readonly link: FilterLink;
  readonly where: Filter;
}

/** A key of the row that some `one` relations lead to, usually none. Without such a row it is null. */
export interface FilterAttribute {
  readonly key: string;
  readonly kind: AttributeKind;
  readonly via: readonly FilterLink[];
}

/** Compares two attributes. Null equals null, and an order is false for it. */
export interface FilterPair {
  readonly type: "pair";
  readonly kind: AttributeKind;
  readonly comparator: "equals" | "greater_than" | "less_than" | "at_least" | "at_most";
  readonly left: FilterAttribute;
  readonly right: FilterAttribute;
  readonly negated: boolean;
}

/** What a `can` means for the rows of a subject. Rules may refer to themselves, but never through a `not`. */
export interface FilterRule {
  readonly subject: string;
  readonly action: string;
  /** The names of the policies that it comes from. */
  readonly policies: readonly string[];
  readonly where: Filter;
}

/** Which records a holder may act on, as plain data. `always` and `never` appear only as a whole filter or `where`. */
export type Filter = (
  | { readonly type: "always" | "never" }
  | { readonly type: "all" | "any"; readonly of: readonly Filter[] }
  | FilterComparison
  | FilterPair
  | FilterQuantifier
  /** Passes exactly when `filter` does not, so also where that is unknown. */
  | { readonly type: "not"; readonly filter: Filter }
  /** The row passes that rule of the nearest `rules` around it. A rule that comes round to itself proves nothing. */
  | { readonly type: "rule"; readonly rule: number }
  | { readonly type: "rules"; readonly rules: readonly FilterRule[]; readonly where: Filter }
) & {
  /** The subject that it filters. Only the outermost node has it, and only where relations are declared. */
  readonly subject?: string;
};

/** For each of some records: does the link lead from it to a row that passes `where`? */
export interface SourceProbe {
  readonly link: FilterLink;
  readonly where: Filter;
  /** Each has the link's `mine` attributes, never null. Where `on` is empty, it has all that are known. */
  readonly records: readonly Readonly<Record<string, string | number | boolean>>[];
}

export interface SourceRequest {
  /** What the `rule` nodes of the probes refer to. */
  readonly rules: readonly FilterRule[];
  readonly probes: readonly SourceProbe[];
}

/** Where `permissions.using` finds relations. `@bylaw/sql` and `@bylaw/prisma` make these. */
export interface Source {
  /** An answer for each record of each probe. It is undefined where the record lacks what the link needs. */
  lookUp(request: SourceRequest): Promise<readonly (readonly (boolean | undefined)[])[]>;
}
