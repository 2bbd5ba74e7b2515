import { defineConfig, type Options } from "tsup";
import shared from "../../tsup.config";
import { inlineAssets } from "./bundle.mjs";

export default defineConfig((given) => ({
  ...(shared as (given: Options) => Options)(given),
  esbuildPlugins: [inlineAssets],
}));
