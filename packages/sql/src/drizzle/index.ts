export type { DrizzleSourceOptions, DrizzleWhereOptions } from "./options";
export { drizzleSource } from "./source";
export { subjectsFrom } from "./subjects";
export { where } from "./where";
