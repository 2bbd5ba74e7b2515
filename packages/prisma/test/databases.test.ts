import { describe } from "vitest";
import { agreement } from "./agreement";
import { behaviour } from "./behaviour";
import { providers, useDatabase } from "./databases";

describe.each(providers)("%s", (provider) => {
  const database = useDatabase(provider);
  describe("agreement", () => agreement(database, provider));
  describe("behaviour", () => behaviour(database, provider));
});
