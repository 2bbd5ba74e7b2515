export type { ActionState, FormActionOptions } from "./actions";
export { bylaw } from "./bylaw";
export type { NextBylaw, NextOptions, NextRequestLike } from "./types";
