// @ts-expect-error It has no declarations.
export { default } from "sql.js";
