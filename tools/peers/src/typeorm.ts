export { DataSource, EntitySchema } from "typeorm";
