export { subjectsFrom } from "./subjects";
export { type DrizzleWhereOptions, where } from "./where";
