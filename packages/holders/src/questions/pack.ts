import { DefinitionError } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import type { Pack, PackContents, PackedSubject } from "../client/format";
import { nowOf } from "../engine/reading";
import { scopeOf } from "../engine/types";
import type { Side } from "../holding/side";
import { Packing } from "../readers/packing";
import { layoutOf } from "../vocabulary/layout";
import type { Subject } from "../vocabulary/subject";
import { meantSubject } from "../vocabulary/vocabulary";
import { inquire, subjectNamed } from "./inquiry";
import { actionsOf, canSome, mightAllow } from "./listing";

export interface PackOptions {
  readonly subjects?: readonly string[] | undefined;
}

function namesIn(options: PackOptions | undefined): readonly string[] | undefined {
  const { subjects, ...others } = options ?? {};
  const isList =
    subjects === undefined || (Array.isArray(subjects) && subjects.every((name) => typeof name === "string"));
  if ((options === undefined || isPlainObject(options)) && isList && Object.keys(others).length === 0) return subjects;
  throw new DefinitionError('The options of pack must be { subjects: ["Name"] }.');
}

function described(sides: readonly Side[], subject: Subject): [string, PackedSubject] {
  const name = subject.name ?? "*";
  const aliases = subject.open ? [...subject.aliases] : undefined;
  return [
    name,
    { name, actions: actionsOf(sides, subject), aliases, fields: [...subject.fields], ...layoutOf(subject) },
  ];
}

function marked(_: string, value: unknown): unknown {
  return value instanceof Map ? { $map: [...value] } : value instanceof Set ? { $set: [...value] } : value;
}

/** The questions about a subject that no record can pass, although no single rule shows it. The client has no solver. */
function contradictions(sides: readonly Side[], subject: Subject): string[] {
  const { name, fields } = subject;
  const all = sides.flatMap(({ holdings }) => [
    holdings.for(subject),
    ...(holdings.tenants?.on(subject) ?? []).map((one) => one.policies),
  ]);
  const hasFields = all.some(({ policies }) => policies.some(({ rules }) => rules.some((rule) => rule.fields)));
  return actionsOf(sides, subject).flatMap((action) => {
    const isNever = (field?: string) => {
      const inquiry = inquire((sides[0] as Side).vocabulary, name as string, undefined, { field });
      return mightAllow(sides, inquiry, action) && !canSome(sides, inquiry, action);
    };
    const whole = isNever();
    const never = [...fields].filter((field) => (hasFields ? isNever(field) : whole));
    return [...(whole ? [""] : []), ...never].map((field) => `${name}*${action}*${field}`);
  });
}

export function packOf(sides: readonly Side[], options: PackOptions | undefined): Pack {
  const { vocabulary } = sides[0] as Side;
  const { subjects, strings, permissions } = vocabulary;
  const names = namesIn(options);
  const asked = names
    ? [...new Set(names.map((name) => subjectNamed(vocabulary, name, meantSubject(vocabulary, name) !== undefined)))]
    : [...subjects.values(), strings];
  const packings = sides.map((side) => new Packing(side));
  const packed = packings.map((packing) => packing.pack(asked));
  const now = nowOf(scopeOf(sides[0] as Side)) ?? -Infinity;
  const contents: PackContents = {
    format: 1,
    subjects: new Map(asked.map((subject) => described(sides, subject))),
    permissions: names ? names.filter((name) => !subjects.has(name)) : permissions ? [...permissions] : undefined,
    sides: packed,
    ends: [...new Set(packings.flatMap(({ ends }) => [...ends]))].filter((end) => end > now).sort((a, b) => a - b),
    never: asked.flatMap((subject) => (subject === strings ? [] : contradictions(sides, subject))),
  };
  // A copy shares nothing with the authority, and has only what survives the way to a browser.
  return JSON.parse(JSON.stringify(contents, marked));
}
