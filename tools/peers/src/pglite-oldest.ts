export { PGlite } from "pglite-oldest";
