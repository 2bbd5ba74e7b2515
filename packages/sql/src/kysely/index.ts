export { kyselySource } from "./source";
export { type KyselyWhereOptions, where } from "./where";
