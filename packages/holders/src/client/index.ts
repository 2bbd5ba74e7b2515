export type { Pack } from "./format";
export type { ClientPermissions, Declaring, Denial, QuestionParts, UnpackOptions } from "./types";
export { unpack } from "./unpack";
