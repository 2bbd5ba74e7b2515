// What the Bylaw packages share among themselves. Applications should not import it: it is not public API.
export { type Selection, type Tables, tablesOf } from "../source/tables";
