export { access } from "./access";
export { createGate } from "./gate";
export type { AccessPermissions, BoundAccessPermissions, Gate } from "./gate-types";
export type { AccessContext, AccessPolicy, AccessRule, AccessRuleOptions, AnyAccessPolicy, RoleTable } from "./types";
