import { member, paramText } from "@bylaw/core/internal";
import type { i18n as I18next } from "i18next";
import { DIRECTIVE, sprintf } from "./sprintf";
import type { TextOptions } from "./text-options";

export type Params = Readonly<Record<string, unknown>>;

/** How an instance writes placeholders, and what it does with their values. */
export interface Syntax {
  readonly prefix: string;
  /** Patterns: a placeholder, with its inside as a group, and a nested key, with its key, options and formats. */
  readonly variable: string;
  readonly nesting: string;
  readonly formatSeparator: string;
  readonly variables: Params;
  /** Without a format, it changes only what the instance always formats. */
  format(value: unknown, format: string | undefined, locale: string, options: object): unknown;
  /** What stands for a placeholder without a value, if the instance has a word on that. */
  missing(template: string, match: readonly string[]): string | undefined;
  /** Whether a parameter that is null or undefined shows as nothing. */
  readonly hidesNull?: boolean;
}

export interface Scope {
  readonly locale: string;
  readonly formatParams: TextOptions["formatParams"];
  /** A placeholder's value, boxed so that `undefined` can be one. */
  lookUp(name: string): { readonly value: unknown } | undefined;
  /** The sentence for `$t(key, options)`. */
  nested(key: string, options: Params): string | undefined;
}

export const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

export function syntaxOf({ options, services }: I18next): Syntax {
  const { prefix = "{{", suffix = "}}", formatSeparator = ",", ...marks } = options.interpolation ?? {};
  const { unescapePrefix = "-", unescapeSuffix, nestingPrefix = "$t(", nestingSuffix = ")" } = marks;
  const [before, after] = unescapeSuffix ? ["", unescapeSuffix] : [unescapePrefix, ""];
  const [comma, end] = [escaped(formatSeparator), escaped(nestingSuffix)];
  const nestedOptions = String.raw`(?:${escaped(marks.nestingOptionsSeparator ?? ",")}\s*(\{.*?\})\s*)?`;
  const nestedFormats = String.raw`((?:${comma}\s*\w+(?:\([^()]*\))?\s*)*)`;
  return {
    prefix,
    variable: `${escaped(prefix)}(?:${escaped(before)})?(.+?)(?:${escaped(after)})?${escaped(suffix)}`,
    nesting: `${escaped(nestingPrefix)}([^(),]+?)${nestedOptions}${nestedFormats}${end}`,
    formatSeparator,
    variables: marks.defaultVariables ?? {},
    format(value, format, locale, more) {
      if (format === undefined && !marks.alwaysFormat) return value;
      try {
        return services.formatter?.format(value, format, locale, more) ?? value;
      } catch {
        return value;
      }
    },
    missing(template, match) {
      const handler = options.missingInterpolationHandler;
      if (!handler) return marks.skipOnVariables === false ? "" : undefined;
      const said: unknown = handler(template, match, {});
      return typeof said === "string" ? said : "";
    },
  };
}

function resolve(name: string, scope: Scope): { readonly value: unknown } | undefined {
  const whole = scope.lookUp(name);
  if (whole !== undefined || !name.includes(".")) return whole;
  const [first = "", ...steps] = name.split(".");
  let value = scope.lookUp(first)?.value;
  for (const step of steps) value = typeof value === "object" && value !== null ? member(value, step) : undefined;
  return value === undefined ? undefined : { value };
}

/**
 * Fills Rails' `%{name}` and `%<name>.2f`, and i18next's `{{name}}`, `{{name, format}}` and `$t(key)`. It makes one pass
 * over the template, so what a parameter holds is never read as syntax. A placeholder without a value stays as written.
 */
export function interpolator(syntax: Syntax): (template: string, scope: Scope) => string {
  const { variable, nesting, formatSeparator } = syntax;
  const marks = new RegExp(String.raw`%%|%<(\w+)>(${DIRECTIVE})|%\{([^{}]+)\}|${variable}|${nesting}`, "g");
  const variables = new RegExp(variable, "g");
  const optionParts = new RegExp(String.raw`"((?:[^"\\]|\\.)*)"|'([^']*)'|${variable}`, "g");

  function shown(name: string, value: unknown, formats: readonly string[], { locale, formatParams }: Scope): string {
    const format = formats.join(formatSeparator).trim() || undefined;
    // A date that came through JSON is text by now.
    const isDate = typeof value === "string" && /^datetime/i.test(format ?? "") && Date.parse(value) > -Infinity;
    const result = syntax.format(isDate ? new Date(value) : value, format, locale, {
      formatParams,
      interpolationkey: name,
    });
    return paramText(syntax.hidesNull ? (result ?? "") : result);
  }

  function formatted(expression: string, scope: Scope): string | undefined {
    const [name = "", ...formats] = expression.split(formatSeparator);
    const found = resolve(name.trim(), scope);
    return found && shown(name.trim(), found.value, formats, scope);
  }

  const filled = (text: string, scope: Scope) =>
    text.replace(variables, (whole, expression) => formatted(expression, scope) ?? whole);

  /** Each text is filled by itself and then quoted, so that a parameter cannot add an option. */
  function optionsOf(options: string, scope: Scope): Params {
    const json = options.replace(optionParts, (whole, double?: string, single?: string) =>
      JSON.stringify(filled(double === undefined ? (single ?? whole) : JSON.parse(whole), scope)),
    );
    return JSON.parse(json);
  }

  function nested(key: string, options: string | undefined, formats: string, scope: Scope): string | undefined {
    try {
      const text = scope.nested(filled(key.trim(), scope), options ? optionsOf(options, scope) : {});
      return text && formats ? shown(key.trim(), text, formats.split(formatSeparator).slice(1), scope) : text;
    } catch {
      return undefined;
    }
  }

  return (template, scope) =>
    template.replace(marks, (whole, ...groups: (string | undefined)[]) => {
      const [name, directive = "", rails, expression, key, options, formats = ""] = groups;
      if (key !== undefined) return nested(key, options, formats, scope) ?? whole;
      const placeholder = rails ?? expression;
      if (placeholder !== undefined) {
        return formatted(placeholder, scope) ?? syntax.missing(template, [whole, placeholder]) ?? whole;
      }
      // Only Rails doubles a percent sign.
      if (name === undefined) return /%[{<]/.test(template) ? "%" : whole;
      const found = scope.lookUp(name);
      return found ? sprintf(directive, found.value) : whole;
    });
}
