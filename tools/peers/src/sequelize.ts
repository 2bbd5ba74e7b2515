export { DataTypes, literal, Op, Sequelize } from "sequelize";
