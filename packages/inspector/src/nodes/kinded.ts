import { DefinitionError, type Path } from "@bylaw/core";
import type { Steps } from "@bylaw/core/internal";
import type { Code } from "../engine/code";
import { Node } from "../engine/node";
import { builtInHolds, emitRule, nameOf, type Rule, reasonOf, reportBroken, upholds } from "../engine/rule";
import type { Run } from "../engine/run";
import { inspectorReason } from "../messages";

/** A node with a kind and constraints of its own, which must hold before anything inside it is inspected. */
export abstract class KindedNode extends Node {
  readonly rules: readonly Rule[] = [];

  /** `type` is the kind that the shape itself stands for. `value()` has none. */
  constructor(readonly type: Rule | undefined) {
    super();
  }

  get allRules(): readonly Rule[] {
    return this.type ? [this.type, ...this.rules] : this.rules;
  }

  /** Whether the value is of the kind. */
  isKind(value: unknown): boolean {
    if (this.type && !builtInHolds(this.type, value)) return false;
    return this.rules.every((rule) => !rule.guards || builtInHolds(rule, value));
  }

  constrain(rules: readonly Rule[]): Node {
    const kind = this.type?.params?.kind;
    const unsuited = rules.find(({ suits }) => typeof kind === "string" && suits && !suits.includes(kind));
    if (unsuited) {
      throw new DefinitionError(
        `${nameOf(unsuited)} does not suit the kind ${kind}. It is for: ${unsuited.suits?.join(", ")}.`,
      );
    }
    return (this as KindedNode).with({ rules: [...this.rules, ...rules] });
  }

  protected mayWait(): boolean {
    return this.rules.some((rule) => rule.custom);
  }

  /** Reports a value that does not fit, and says whether to stop. */
  refuse(value: unknown, run: Run, path: Path): boolean {
    if (value === undefined && this.type) return run.add(inspectorReason("inspector.required", undefined, path));
    const present = value !== undefined && value !== null;
    if (present && this.type && !builtInHolds(this.type, value)) return run.add(reasonOf(this.type, path));
    for (const rule of this.allRules) {
      if (rule.custom || (present && !rule.guards) || builtInHolds(rule, value)) continue;
      if (run.add(reasonOf(rule, present ? path : [...path])) || present) break;
    }
    return run.halted;
  }

  /** Whether the kind and every constraint hold. */
  protected *admit(value: unknown, run: Run): Steps<boolean> {
    if (!this.isKind(value)) {
      this.refuse(value, run, []);
      return false;
    }
    const start = run.reasons.length;
    for (const rule of this.rules) {
      if (run.halted) break;
      if (rule.custom) {
        const result = yield* run.ask(rule.test, value, nameOf(rule));
        if (!upholds(rule, result)) reportBroken(rule, result, run, []);
      } else if (!builtInHolds(rule, value)) run.add(reasonOf(rule, []));
    }
    return run.reasons.length === start;
  }

  /** Writes the same as `admit`. What `inside` writes runs only for an admitted value. */
  protected emitAdmit(code: Code, value: string, path: readonly string[], inside?: () => void): void {
    const guards = this.allRules.filter((rule) => rule.guards).map((rule) => `${code.constant(rule.test)}(${value})`);
    const refusal = code.fault(`${code.constant(this)}.refuse(${value}, run, [${path}])`);
    code.line(`if (!(${guards.join(" && ") || "true"})) ${refusal} else {`);
    const clean = inside && this.rules.length > 0 ? code.clean() : "true";
    for (const rule of this.rules) if (!rule.guards) emitRule(rule, code, value, path);
    if (inside) {
      code.line(`if (${clean}) {`);
      inside();
      code.line("}");
    }
    code.line("}");
  }
}
