// What the Bylaw packages share among themselves. Applications should not import it: it is not public API.

export { counts } from "../deciding/decide";
export type { Policy, Rule } from "../deciding/policy";
export { type Locate, type Origin, SOURCE } from "../document/reading";
export { toApplication } from "../readers/closures";
export { type Comparison, type Condition, isVariable, termsOf } from "../tree/tree";
export { glob } from "../values/glob";
export { familyOf, kinds } from "../values/kinds";
export { getterOf, unawaited } from "../vocabulary/keys";
