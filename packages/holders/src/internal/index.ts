// What the Bylaw packages share among themselves. Applications should not import it: it is not public API.
export { componentsOf } from "../deciding/components";
export { negativeCycles } from "../deciding/cycles";
export type { Policy, Rule } from "../deciding/policy";
export { type Locate, type Origin, SOURCE } from "../document/reading";
export { toApplication } from "../engine/compare";
export { counts, INHERITED, WHOLE } from "../engine/decide";
export { getterOf, unawaited } from "../engine/reading";
export { scopeOf } from "../engine/types";
export { gather } from "../holding/gather";
export { TENANTS, type TenantHolders } from "../holding/tenants";
export { QUIET } from "../questions/audit";
export { testOf } from "../readers/tests";
export { subjectsOf } from "../schema";
export type { Schema, SubjectChoices, SubjectsOf } from "../schema-types";
export {
  type Can,
  type Comparison,
  type Condition,
  FOREVER,
  isVariable,
  type Key,
  type Quantifier,
  type Relation,
  termsOf,
} from "../tree/tree";
export { keysOf, nodesIn } from "../tree/walk";
export { order } from "../values/decimal";
export { glob } from "../values/glob";
export { familyOf, kinds } from "../values/kinds";
export { askAbout, fieldsNamed } from "../vocabulary/layout";
