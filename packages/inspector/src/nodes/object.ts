import type { Path } from "@bylaw/core";
import { member, type Steps, setOwn } from "@bylaw/core/internal";
import type { Code } from "../engine/code";
import type { Node } from "../engine/node";
import { prefix } from "../engine/paths";
import { emitRecord } from "../engine/record";
import { emitRule, nameOf, type Rule, reportBroken, upholds } from "../engine/rule";
import { COSTLY, type Run } from "../engine/run";
import { visitChild } from "../engine/visit";
import { inspectorReason } from "../messages";
import { mayStayMissing } from "./absent";
import { KindedNode } from "./kinded";

/** A rule across fields. */
export interface FieldCheck {
  readonly rule: Rule;
  readonly needs: readonly string[];
  /** The author named no fields, so it needs all that there were. */
  readonly whole: boolean;
  /** Fields that it counts on, which `partial` has since made optional. */
  readonly given: readonly string[];
}

function recordOf(names: Iterable<string>, outputs: ReadonlyMap<string, unknown>): object {
  const record = {};
  for (const name of names) if (outputs.get(name) !== undefined) setOwn(record, name, outputs.get(name));
  return record;
}

export class ObjectNode extends KindedNode {
  readonly kind = "object";
  readonly strict: boolean = false;
  readonly checks: readonly FieldCheck[] = [];

  constructor(
    type: Rule,
    readonly fields: ReadonlyMap<string, Node>,
    /** `properties` reads the entries of a plain object or Map, where `object` reads members. */
    readonly keyed: boolean,
  ) {
    super(type);
  }

  override get heavy(): boolean {
    return this.rules.length > 0;
  }

  protected override mayWait(): boolean {
    return super.mayWait() || this.checks.length > 0 || [...this.fields.values()].some((field) => field.waits);
  }

  read(source: object, name: string): unknown {
    return this.keyed && source instanceof Map ? source.get(name) : member(source, name);
  }

  /** Reports the keys that are not fields, and says whether to stop. */
  reportUnknown(source: object, run: Run, path: Path): boolean {
    for (const key of this.keyed && source instanceof Map ? source.keys() : Object.keys(source)) {
      if (this.fields.has(key)) continue;
      const reason = inspectorReason("inspector.unknown_key", undefined, []);
      prefix([reason], 0, [...path, typeof key === "string" ? key : `(${typeof key})`], this.keyed);
      run.work += COSTLY;
      if (run.add(reason)) break;
    }
    return run.halted;
  }

  *walk(value: unknown, run: Run): Steps<unknown> {
    if (!(yield* this.admit(value, run))) return undefined;
    const valid = new Map<string, unknown>();
    for (const [name, field] of this.fields) {
      const start = run.reasons.length;
      const output = yield* visitChild(field, () => this.read(value as object, name), name, run, this.keyed);
      if (run.halted) return undefined;
      if (run.reasons.length === start) valid.set(name, output);
    }
    if (this.strict) this.reportUnknown(value as object, run, []);
    for (const { rule, needs, given } of this.checks) {
      if (run.halted) return undefined;
      if (!needs.every((name) => valid.has(name)) || given.some((name) => valid.get(name) === undefined)) continue;
      const result = yield* run.ask(rule.test, recordOf(needs, valid), nameOf(rule));
      if (!upholds(rule, result)) reportBroken(rule, result, run, []);
    }
    return recordOf(this.fields.keys(), valid);
  }

  override emit(code: Code, value: string, path: readonly string[]): string {
    if (this.checks.length > 0 && !code.reports) return code.call(this, value, path);
    const output = code.declare();
    this.emitAdmit(code, value, path, () => {
      const outputs = new Map<string, string>();
      const valid = new Map<string, string>();
      for (const [name, field] of this.fields) {
        const text = code.text(name);
        const read = name in Object.prototype ? `${code.constant(member)}(${value}, ${text})` : `${value}[${text}]`;
        const clean = this.checks.length > 0 && code.clean();
        outputs.set(name, code.node(field, code.declare(read), [...path, text]));
        if (clean) valid.set(name, code.declare(clean));
      }
      if (this.strict) this.emitStrict(code, value, path);
      const record = (names: readonly string[]) =>
        emitRecord(
          code,
          names.map((name) => [
            name,
            outputs.get(name) as string,
            !mayStayMissing(this.fields.get(name) as Node, true),
          ]),
        );
      for (const { rule, needs, given } of this.checks) {
        const ready = [
          ...needs.map((name) => valid.get(name)),
          ...given.map((name) => `${outputs.get(name)} !== undefined`),
        ];
        code.line(`if (${ready.join(" && ") || "true"}) {`);
        emitRule(rule, code, record(needs), path);
        code.line("}");
      }
      if (code.reports) code.line(`${output} = ${record([...this.fields.keys()])};`);
    });
    return output;
  }

  private emitStrict(code: Code, value: string, path: readonly string[]): void {
    const key = code.variable();
    const unknown = [
      ...Array.from(this.fields.keys(), (name) => `${key} !== ${code.text(name)}`),
      `Object.hasOwn(${value}, ${key})`,
    ];
    const report = code.fault(`${code.constant(this)}.reportUnknown(${value}, run, [${path}])`);
    code.line(`for (const ${key} in ${value}) if (${unknown.join(" && ")}) { ${report} break; }`);
  }
}
