export { default } from "postgres";
