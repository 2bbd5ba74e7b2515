import { DefinitionError, type Verdict } from "@bylaw/core";
import { checkPermissions, safeReporter } from "../checks";
import { shownOfDenial } from "../disclosure";
import { translatorFor } from "../language";
import { english, worded } from "../problem";
import type { AnyPermissions } from "../types";
import { type Asked, asking, isStringPermission, isUndeclared } from "./asking";
import { NOTHING } from "./read";
import type { AuthzenAction, AuthzenEntity, AuthzenOptions, Properties } from "./types";

export interface Evaluation {
  readonly subject: AuthzenEntity;
  readonly action: AuthzenAction;
  readonly resource: AuthzenEntity;
  readonly context: Properties;
}

export interface Decision {
  readonly decision: boolean;
  readonly context?: Properties;
}

const unknown = (what: string): Decision => ({ decision: false, context: { unknown: what } });

/** Puts the questions of one HTTP request to the application. */
export class Decider {
  readonly #loaded = new Map<Properties, Map<unknown, Promise<Asked | undefined>>>();

  constructor(
    readonly options: AuthzenOptions<AnyPermissions>,
    readonly request: Request,
  ) {}

  report(error: unknown): void {
    safeReporter(this.options.onError)(error, this.request);
  }

  /** A batch loads each of its subjects once. */
  permissions(subject: AuthzenEntity, context: Properties): Promise<Asked | undefined> {
    const bySubject = this.#loaded.get(context) ?? new Map<unknown, Promise<Asked | undefined>>();
    const key = subject.properties === NOTHING ? JSON.stringify([subject.type, subject.id]) : subject;
    const loading = bySubject.get(key) ?? this.load(subject, context);
    this.#loaded.set(context, bySubject.set(key, loading));
    return loading;
  }

  async load(subject: AuthzenEntity, context: Properties): Promise<Asked | undefined> {
    const given = await this.options.permissions(subject, { context, request: this.request });
    return given === null || given === undefined ? undefined : (checkPermissions(given) as unknown as Asked);
  }

  async record(resource: AuthzenEntity, action: AuthzenAction | undefined, context: Properties) {
    const { options, request } = this;
    if (!options.record) return { ...resource.properties, id: resource.id };
    const record = (await options.record(resource, { action, context, request })) ?? undefined;
    if (record === undefined || typeof record === "object") return record;
    throw new DefinitionError('The option "record" must give an object, or null.');
  }

  async decide({ subject, action, resource, context }: Evaluation): Promise<Decision> {
    const permissions = await this.permissions(subject, context);
    if (!permissions) return unknown("subject");
    const record = await this.record(resource, action, context);
    const { type } = resource;
    if (!record && !(await isStringPermission(permissions, action.name, type))) return unknown("resource");
    const verdict = await asking(permissions, action.name, type, record, (about) =>
      permissions.explainAsync(action.name, type, about),
    );
    if (!verdict) return unknown("type_or_action");
    if (verdict.ok) return { decision: true };
    const isUnheardOf =
      verdict.reasons[0]?.key === "holders.no_rule" && (await isUndeclared(permissions, action.name, type));
    return isUnheardOf ? unknown(record ? "type_or_action" : "resource") : this.#denial(verdict);
  }

  /** A gateway may pass these on to its user, so they are those that a 403 would show. */
  async #denial(verdict: Verdict): Promise<Decision> {
    const { i18n } = this.options;
    const t = i18n ? await translatorFor(i18n, this.request.headers.get("accept-language") ?? undefined) : english;
    const reasons = worded(shownOfDenial(verdict.reasons), t);
    return reasons.length > 0 ? { decision: false, context: { reasons } } : { decision: false };
  }
}
