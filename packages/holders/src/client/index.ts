export type { Pack } from "./format";
export type { ClientPermissions, Denial, UnpackOptions } from "./types";
export { unpack } from "./unpack";
