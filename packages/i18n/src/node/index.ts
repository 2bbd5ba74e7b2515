export { type LoadOptions, loadLocales } from "./load";
