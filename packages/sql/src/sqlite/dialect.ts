import type { Dialect } from "../dialect";
import { fragment as sql } from "../fragment";
import { recursiveQuery, standard } from "../standard";
import { comparisons } from "./comparisons";

export const sqlite: Dialect = {
  ...comparisons,
  ...standard,
  mostParameters: 32_766,
  hasArrays: false,
  walksFromRow: true,
  copiesNamed: true,
  fence: "",
  noTable: "",
  recursive: (name, columns, starts, steps) => recursiveQuery(name, columns, [starts, ...steps(name)]),
  jsonList: (items) => sql`json_array(${items})`,
};
