import knex from "@bylaw/peers/knex";
import { DataTypes, literal, Sequelize } from "@bylaw/peers/sequelize";
import { DataSource } from "@bylaw/peers/typeorm";
import { toSql } from "../src";
import { ids } from "./engines";

export const LIBRARIES = {
  postgres: ["typeorm", "knex", "sequelize"],
  mysql: ["typeorm", "knex", "sequelize"],
  sqlite: [],
};

/** Adds to an engine's adapters the libraries that have placeholders of their own. Gives a function that closes them. */
export async function addLibraries({ dialect, url, adapters }) {
  if (dialect === "sqlite") return () => {};
  const typeorm = await new DataSource({ type: dialect, url }).initialize();
  const builder = knex({ client: dialect === "postgres" ? "pg" : "mysql2", connection: url });
  const sequelize = new Sequelize(url, { logging: false });

  adapters.typeorm = async (table, filter, options) => {
    const { text, values } = toSql(filter, { dialect, placeholders: "typeorm", ...options });
    return ids(
      await typeorm.createQueryBuilder().select("n").from(table, table).where(text, values).orderBy("n").getRawMany(),
    );
  };
  adapters.knex = async (table, filter, options) => {
    const { text, values } = toSql(filter, { dialect, placeholders: "knex", ...options });
    return ids(await builder(table).select("n").whereRaw(text, values).orderBy("n"));
  };
  adapters.sequelize = async (table, filter, options) => {
    const { text, values } = toSql(filter, { dialect, placeholders: "sequelize", ...options });
    const n = { type: DataTypes.INTEGER, primaryKey: true };
    const model = sequelize.define(table, { n }, { tableName: table, timestamps: false });
    return ids(await model.findAll({ where: literal(text), bind: values, order: ["n"] }));
  };
  return () => Promise.all([typeorm.destroy(), builder.destroy(), sequelize.close()]);
}
