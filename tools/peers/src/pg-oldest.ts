// @ts-expect-error It has no declarations.
export { default } from "pg-oldest";
