export { createAuthority } from "./authority";
export type { CompiledPolicy } from "./deciding/policy";
export type { AuthorityDeclaration, HolderId, SubjectDeclaration } from "./declaration";
export type { PolicyConditions, PolicyDocument, PolicyTarget } from "./document/format";
export type { DecidedBy, Decision } from "./readers/explain";
export type { Filter, FilterComparison } from "./readers/filter";
export type { Authority, Holder, HolderPermissions, PolicyOf } from "./types";
export type { AttributeKind } from "./values/kinds";
