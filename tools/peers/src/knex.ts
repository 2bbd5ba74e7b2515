export { default } from "knex";
