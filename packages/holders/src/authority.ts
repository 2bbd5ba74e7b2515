import { Verdict } from "@bylaw/core";
import { compile, faultsOf } from "./deciding/compile";
import type { AuthorityDeclaration, SubjectDeclaration } from "./declaration";
import type { Holder } from "./holding/holder";
import { sideOf } from "./holding/side";
import { Answers } from "./permissions";
import { QUIET } from "./questions/audit";
import type { Authority, HolderPermissions } from "./types";
import type { AttributeKind } from "./values/kinds";
import { vocabularyOf } from "./vocabulary/vocabulary";

/** Gives the parameter of a computed condition the type of its subject's class. */
type WithRecords<Records> = {
  readonly subjects?: {
    readonly [Name in keyof Records]: Omit<SubjectDeclaration, "actions" | "aliases" | "class" | "conditions"> & {
      // `D` checks these lists. Typed here too, each makes the compiler compare every method of an array.
      readonly actions?: unknown;
      readonly aliases?: unknown;
      readonly class?: abstract new (...args: never) => Records[Name];
      readonly conditions?: Readonly<
        Record<string, { readonly kind: AttributeKind; readonly get: (record: Records[Name]) => unknown }>
      >;
    };
  };
};

/**
 * Declares what policies may speak of. A mistake in the declaration throws `DefinitionError`.
 *
 * @example
 * ```ts
 * const authority = createAuthority({ subjects: { Post: { actions: ["edit"], attributes: { authorId: "id" } } } });
 * const authors = authority.compile({
 *   name: "authors",
 *   context: "Post",
 *   targets: [{ actions: ["edit"], conditions: { equals: { authorId: "*holder" } } }],
 * });
 * authority.for({ id: 7, policies: [authors] }).can("edit", "Post", { authorId: 7 });
 * ```
 */
export function createAuthority<const D extends AuthorityDeclaration, Records>(
  declaration: D & WithRecords<Records>,
): Authority<D> {
  const vocabulary = vocabularyOf(declaration);
  return {
    declaration,
    validate: (document) => Verdict.of(faultsOf(vocabulary, document)),
    compile: (document) => compile(vocabulary, document),
    for(holder) {
      const sides = [sideOf(vocabulary, holder as Holder)];
      const isReported = vocabulary.audit !== undefined && !(QUIET in holder);
      return new Answers({ vocabulary, sides, isReported }) as unknown as HolderPermissions<D>;
    },
  };
}
