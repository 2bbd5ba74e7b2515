export type { PrismaField, PrismaModel, PrismaModels, PrismaRelation } from "./models";
export { prismaSource } from "./source";
export type { PrismaSelect, PrismaSource, PrismaSourceOptions, PrismaWhere } from "./source-types";
export { subjectsFrom } from "./subjects";
