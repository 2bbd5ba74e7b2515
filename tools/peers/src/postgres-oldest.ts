export { default } from "postgres-oldest";
