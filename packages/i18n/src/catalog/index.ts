import type { Messages } from "@bylaw/core/internal";
import { access } from "./access";
import { core } from "./core";
import { english } from "./english";
import { holders } from "./holders";
import { holdersDocuments } from "./holders-documents";
import { http } from "./http";
import { inspector } from "./inspector";
import { policy } from "./policy";
import { service } from "./service";
import { store } from "./store";
import { verifier } from "./verifier";

export type ShippedLanguage = "en" | "fr" | "de" | "es";

/** The translations of each package that has a `messages.ts`. */
const catalogs: readonly Readonly<Record<Exclude<ShippedLanguage, "en">, Messages>>[] = [
  core,
  holders,
  holdersDocuments,
  http,
  inspector,
  policy,
  service,
  access,
  verifier,
  store,
];

export const messagesIn = (language: ShippedLanguage): readonly Messages[] =>
  language === "en" ? english : catalogs.map((catalog) => catalog[language]);
