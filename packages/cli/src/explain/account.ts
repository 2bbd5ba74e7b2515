import type { Reason } from "@bylaw/core";
import type { Decision, Grant } from "@bylaw/holders";
import { createI18n } from "@bylaw/i18n";
import { loadLocales } from "@bylaw/i18n/node";
import { detail, type Line, listed, targetText } from "../output";
import type { Engine } from "../project/engine";
import type { Project } from "../project/project";

interface Place {
  readonly file: string;
  readonly line: number;
}

/** A decision as plain JSON, with the place of each target that it names. */
export interface Account {
  readonly decidedBy: (Place & { holder: string | null; policy: string; target: number }) | null;
  readonly reasons: readonly (Partial<Place> & { key: string; message: string; field?: string })[];
  readonly way: readonly (Grant & Place)[];
  readonly refusedFields: readonly string[];
}

type Translate = (reason: Reason) => string;

export const translatorOf = async ({ locales }: Project, locale: string): Promise<Translate> =>
  createI18n({ resources: await loadLocales(locales) }).for(locale);

/** A named denial has the engine's own account as its cause, which is the one that points at a target. */
const withAccounts = (reason: Reason): Reason[] =>
  reason.key.startsWith("holders.") ? [reason] : [reason, ...reason.causes];

export function accountOf({ decidedBy, reasons, way }: Decision, engine: Engine, translate: Translate): Account {
  const locate = (policy: string, target: number) => engine.locate(policy, ["targets", target]);
  const holder = decidedBy?.holder ?? null;
  return {
    decidedBy: decidedBy && {
      ...decidedBy,
      holder: holder === null ? null : String(holder),
      ...locate(decidedBy.policy, decidedBy.target),
    },
    reasons: reasons.flatMap((outer) =>
      withAccounts(outer).map((reason) => {
        const { policy, target } = reason.params;
        const place = reason.key.startsWith("holders.") && typeof target === "number" && locate(`${policy}`, target);
        const field = outer.path.length > 0 && { field: outer.path.join(".") };
        return { key: reason.key, message: translate(reason), ...field, ...place };
      }),
    ),
    way: way.map((grant) => ({ ...grant, ...locate(grant.policy, grant.target) })),
    refusedFields: [...new Set(reasons.map(({ path }) => path.join(".")).filter(Boolean))],
  };
}

function stepText(step: Account["way"][number]): string {
  const path = step.through
    .map((one, i) => (typeof one === "number" ? `[${one}]` : i === 0 ? one : `.${one}`))
    .join("");
  return `${step.action} ${step.subject} by ${targetText(step)}${path && `, through ${path}`}`;
}

export function accountLines({ decidedBy, reasons, way, refusedFields }: Account): Line[] {
  const lines: Line[] = refusedFields.length > 0 ? [detail("refused", listed(refusedFields))] : [];
  lines.push(detail("decided by", decidedBy ? targetText(decidedBy) : "no policy, and that is a denial"));
  if (decidedBy && decidedBy.holder !== null) lines.push(detail("held by", decidedBy.holder));
  lines.push(...way.map((step, i) => detail(i === 0 ? "way" : "", stepText(step))));
  for (const { key, message, field, file, line } of reasons) {
    const text = field === undefined ? message : `${field}: ${message}`;
    lines.push(key === "holders.near_miss" ? detail("came near", `${text} (${file}:${line})`) : detail("reason", text));
  }
  return lines;
}

/** What a question asks, as in "edit the field title of Post". */
export function questionText(action: string, subject: string, asked: { field?: string; changes?: object }): string {
  const changed = Object.keys(asked.changes ?? {});
  if (changed.length > 0) return `${action} ${subject}, changing ${listed(changed)}`;
  return `${action} ${asked.field === undefined ? "" : `the field ${asked.field} of `}${subject}`;
}
