// What the Bylaw packages share among themselves. Applications should not import it: it is not public API.

export { joined } from "../fragment";
export { operandsOf, SUITS } from "../operands";
export { checkNode } from "../read-filter";
export { type Selection, type Tables, tablesOf } from "../source/tables";
