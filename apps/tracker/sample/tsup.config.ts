import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["sample/main.ts"],
  format: "esm",
  clean: true,
  removeNodeProtocol: false,
  noExternal: ["@bylaw/test-kit"],
});
