export const COLUMN_TYPES = [
  "smallint",
  "integer",
  "bigint",
  "numeric",
  "real",
  "double precision",
  "uuid",
  "text",
  "citext",
  "char",
  "collated text",
  "json",
  "jsonb",
  "timestamp",
  "unix seconds",
  "unix milliseconds",
] as const;

/**
 * The type of a column, or of the items of an array column. A list gives the labels of a PostgreSQL enum.
 *
 * @example
 * ```ts
 * const types: Record<string, ColumnType> = { id: "uuid", status: ["draft", "published"], tags: "jsonb" };
 * ```
 */
export type ColumnType = (typeof COLUMN_TYPES)[number] | readonly string[];

export const bitsOf = (type: ColumnType | undefined): number | undefined =>
  type === "smallint" ? 16 : type === "integer" ? 32 : type === "bigint" ? 64 : undefined;

/** Whether PostgreSQL takes some different texts of this type as equal. */
export const isLoose = (type: ColumnType | undefined): boolean =>
  type === "citext" || type === "char" || type === "collated text";

export const isJson = (type: ColumnType | undefined): boolean => type === "json" || type === "jsonb";
