export type { RoleTable } from "../types";
export { loadRoleTables } from "./load";
export { roleTable } from "./role-table";
