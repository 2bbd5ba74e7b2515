export { checkMapping, type MappingProblem, type MappingReport } from "./checking/check-mapping";
export type { ColumnType } from "./column-types";
export { type Fragment, fragment } from "./fragment";
export type { ComparatorTwin, SqlMapping, SubjectMapping } from "./options";
export { type SourceMapping, type SqlSourceOptions, sqlSource } from "./source/source";
export { type NamedSqlCondition, type SqlCondition, type ToSqlOptions, toSql } from "./to-sql";
