export { createAuthority } from "./authority";
export type { Pack } from "./client/format";
export type { CompiledPolicy } from "./deciding/policy";
export type {
  AuthorityDeclaration,
  DecidedBy,
  DecisionEvent,
  HolderId,
  RelationDeclaration,
  SubjectDeclaration,
} from "./declaration";
export type { PolicyConditions, PolicyDocument, PolicyTarget } from "./document/format";
export type {
  Filter,
  FilterAttribute,
  FilterComparison,
  FilterLink,
  FilterPair,
  FilterQuantifier,
  FilterRule,
  Source,
  SourceProbe,
  SourceRequest,
} from "./filters/types";
export type { Holder } from "./holding/holder";
export type { Decision } from "./questions/decision";
export type { Needs } from "./readers/needs";
export type { Grant } from "./readers/way";
export type { Authority, HolderPermissions, PolicyOf } from "./types";
export type { AttributeKind } from "./values/kinds";
