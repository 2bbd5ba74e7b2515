import type { Reason } from "@bylaw/core";
import { amend, type Steps } from "@bylaw/core/internal";
import { Node } from "../engine/node";
import { copy } from "../engine/paths";
import type { Rule } from "../engine/rule";
import { COSTLY, type Run } from "../engine/run";
import { visit } from "../engine/visit";
import { compositeReason, inspectorReason } from "../messages";
import { bareOf, choicesOf, fits, forBare } from "./glance";
import type { ObjectNode } from "./object";
import { constrainOutput } from "./pipe";

const objectOf = (option: Node) => bareOf(option) as ObjectNode;

function choicesAt(option: Node, name: string): readonly unknown[] | undefined {
  const field = objectOf(option).fields.get(name);
  return field && choicesOf(field);
}

function fitsAt(option: Node, name: string, value: unknown): boolean {
  const object = objectOf(option);
  return fits(object.fields.get(name) as Node, object.read(forBare(option, value) as object, name));
}

const isObjectFor = (option: Node, value: unknown) =>
  bareOf(option).kind === "object" && objectOf(option).isKind(forBare(option, value));

export class UnionNode extends Node {
  readonly kind = "union";

  constructor(readonly options: readonly Node[]) {
    super();
  }

  constrain(rules: readonly Rule[]): Node {
    return constrainOutput(this, rules);
  }

  protected mayWait(): boolean {
    return this.options.some((option) => option.waits);
  }

  /**
   * For a value that fits no option: the one that was meant, or else why none was. The fixed fields that all the objects
   * have narrow them down in order, and the first that tells them apart but matches none is to blame.
   */
  private misfit(value: unknown): Node | Reason {
    if (value === undefined) return inspectorReason("inspector.required", undefined, []);
    let objects = this.options.filter((option) => isObjectFor(option, value));
    let blamed: Reason | undefined;
    for (const name of objects[0] ? objectOf(objects[0]).fields.keys() : []) {
      if (objects.length === 1) break;
      if (!objects.every((option) => choicesAt(option, name))) continue;
      const fitting = objects.filter((option) => fitsAt(option, name, value));
      if (fitting.length > 0) objects = fitting;
      else {
        const values = [...new Set(objects.flatMap((option) => choicesAt(option, name)))];
        const reason = inspectorReason("inspector.should.be_one_of", { values }, [name]);
        if (objects.some((option) => new Set(choicesAt(option, name)).size < values.length)) return reason;
        blamed ??= reason;
      }
    }
    return objects.length === 1
      ? (objects[0] as Node)
      : (blamed ?? compositeReason("inspector.no_match", undefined, []));
  }

  *walk(value: unknown, run: Run): Steps<unknown> {
    const candidates = this.options.filter((option) => fits(option, value));
    if (candidates.length <= 1) {
      const meant = candidates[0] ?? this.misfit(value);
      if ("walk" in meant) return yield* visit(meant, value, run);
      run.work += COSTLY;
      return run.add(meant);
    }

    const { limit, reasons } = run;
    const start = reasons.length;
    const causes: Reason[] = [];
    for (const option of candidates) {
      run.limit = start + 1;
      const output = yield* visit(option, value, run);
      if (run.limit === 0) return undefined;
      run.limit = limit;
      if (reasons.length === start) return output;
      // Causes of causes would double with each level of a recursive union.
      causes.push(copy(amend(reasons.pop() as Reason, { causes: [] })));
    }
    run.work += COSTLY;
    run.add(compositeReason("inspector.no_match", undefined, [], causes));
    return undefined;
  }
}
