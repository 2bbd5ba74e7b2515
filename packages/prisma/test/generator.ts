import { serveGenerator } from "../src/generator/serve";

await serveGenerator();
