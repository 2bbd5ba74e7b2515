export { default } from "pg-oldest";
