import { member, setOwn } from "@bylaw/core/internal";
import { WHOLE } from "../engine/decide";
import { fitsOf, relatedOf } from "../engine/reading";
import { once } from "../once";
import type { Relation } from "../tree/tree";
import { kinds } from "../values/kinds";
import { askAbout, isBelow } from "../vocabulary/layout";
import type { Subject } from "../vocabulary/subject";
import type { Vocabulary } from "../vocabulary/vocabulary";
import type { Hearing } from "./hearing";

type Copy = Record<string, unknown>;

/** Copies one path, making its parents as plain objects. A null parent stays null. */
function copyPath(record: object, copy: Copy, path: string, keeps: (value: unknown) => boolean): void {
  const steps = path.split(".");
  const values: unknown[] = [];
  try {
    for (let from: unknown = record; typeof from === "object" && from !== null && values.length < steps.length; ) {
      from = member(from, steps[values.length] as string);
      values.push(from);
    }
  } catch {
    return;
  }
  const value = values.at(-1);
  if (value !== null && (value === undefined || values.length < steps.length || !keeps(value))) return;
  let into = copy;
  for (const step of steps.slice(0, values.length - 1)) {
    if (!Object.hasOwn(into, step)) setOwn(into, step, {});
    into = into[step] as Copy;
  }
  setOwn(into, steps[values.length - 1] as string, value);
}

/** Makes copies with only what an action allows. A record that is reached twice, as in a ring, is copied once. */
export class Redaction {
  readonly #copies = new Map<string, Map<object, Copy | undefined>>();
  readonly #unfilled: (() => void)[] = [];

  constructor(
    readonly vocabulary: Vocabulary,
    readonly hearing: Hearing,
    readonly action: string,
  ) {}

  /** Undefined for a record that is refused. `hidden` are the fields that the subjects on the way to it refused. */
  #copyOf(subject: Subject, record: object, hidden: readonly string[]): Copy | undefined {
    const { action, hearing } = this;
    const copies = once(
      this.#copies,
      JSON.stringify([subject.name, hidden]),
      () => new Map<object, Copy | undefined>(),
    );
    return once(copies, record, () => {
      const hasAction = subject.actions.has(action) || (subject.open && !subject.aliases.has(action));
      if (!hasAction || !hearing.allows(subject, action, [record, WHOLE])) return undefined;
      const copy: Copy = {};
      this.#unfilled.push(() => this.#fill(subject, record, copy, hidden));
      return copy;
    });
  }

  #fill(subject: Subject, record: object, copy: Copy, hidden: readonly string[]): void {
    const fields = [...subject.fields];
    const allows = (field: string) => this.hearing.allows(subject, this.action, [record, askAbout(subject, field)]);
    const refused = [...new Set([...hidden, ...fields.filter((field) => !allows(field))])].sort();

    const whole: string[] = [];
    for (const field of fields.sort((a, b) => a.split(".").length - b.split(".").length)) {
      const isRelated = subject.relations.has(field.split(".")[0] as string);
      if (isRelated || refused.includes(field) || whole.some((parent) => isBelow(field, parent))) continue;
      const kind = subject.keys.get(field)?.kind;
      copyPath(record, copy, field, (value) => {
        // An object that is not of its kind, such as a row in an id's place, or that has a refused part, would show more.
        const isSafe = (!kind || kinds[kind](value) !== undefined) && !refused.some((other) => isBelow(other, field));
        return (typeof value !== "object" || isSafe) && whole.push(field) > 0;
      });
    }
    for (const relation of subject.relations.values()) this.#relate(relation, record, copy, refused);
  }

  #relate(relation: Relation, record: object, copy: Copy, refused: readonly string[]): void {
    const { name, to, many } = relation;
    const loaded = relatedOf(relation)(record);
    if (loaded === undefined) return;
    const subject = this.vocabulary.subjects.get(to) as Subject;
    const hidden = refused.filter((field) => isBelow(field, name)).map((field) => field.slice(name.length + 1));
    const fits = fitsOf(relation);
    const copies = loaded.flatMap((one) => (fits(record, one) && this.#copyOf(subject, one as object, hidden)) || []);
    if (many || loaded.length === copies.length) setOwn(copy, name, many ? copies : (copies[0] ?? null));
  }

  copy(subject: Subject, record: object): object | undefined {
    const copy = this.#copyOf(subject, record, []);
    // The list grows while it is walked, so a long chain needs no deep stack.
    for (const fill of this.#unfilled) fill();
    this.#unfilled.length = 0;
    return copy;
  }
}
