// What the program `bylaw-prisma` runs. Applications should not import it: it is not public API.
export { serveGenerator } from "../generator/serve";
