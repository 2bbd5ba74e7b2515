export { createPermissionsContext } from "./context";
export type { CanProps, PermissionsContext, PermissionsProviderProps } from "./types";
