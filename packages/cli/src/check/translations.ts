import { relative } from "node:path";
import type { PolicyDocument } from "@bylaw/holders";
import { createI18n } from "@bylaw/i18n";
import { loadLocales } from "@bylaw/i18n/node";
import { listed } from "../output";
import { type Finding, findingOf } from "../project/findings";
import { placeOf } from "../project/policies";
import type { Project } from "../project/project";

export async function checkTranslations(
  { locales, cwd }: Project,
  documents: Iterable<PolicyDocument>,
): Promise<{ faults: Finding[]; warnings: Finding[] }> {
  if (locales[0] === undefined) return { faults: [], warnings: [] };
  let resources: Awaited<ReturnType<typeof loadLocales>>;
  try {
    resources = await loadLocales(locales);
  } catch (error) {
    const errors = [error, ...((error as { others?: unknown[] }).others ?? [])];
    const faults = errors.map((one) => findingOf("unreadable_locale", one, locales[0] as string));
    return { faults: faults.map((fault) => ({ ...fault, file: relative(cwd, fault.file) })), warnings: [] };
  }

  const places = new Map<string, Pick<Finding, "file" | "line">>();
  for (const document of documents) {
    for (const [index, { reason }] of (document.targets ?? []).entries()) {
      if (reason && !places.has(reason)) places.set(reason, placeOf(document, ["targets", index, "reason"]));
    }
  }
  const i18n = createI18n({ resources });
  const named = i18n.missing({ keys: places.keys(), locales: Object.keys(resources).length > 0 ? undefined : ["en"] });
  const lacking = new Map<string, Set<string>>();
  for (const { key, locale } of [...named, ...i18n.missing()]) {
    lacking.set(key, (lacking.get(key) ?? new Set<string>()).add(locale));
  }
  const elsewhere = { file: relative(cwd, locales[0]), line: null };
  const warnings = Array.from(lacking, ([key, where]) => ({
    code: "missing_translation",
    ...(places.get(key) ?? elsewhere),
    message: `"${key}" has no translation in ${listed([...where])}`,
  }));
  return { faults: [], warnings };
}
