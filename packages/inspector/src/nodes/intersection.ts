import type { Reason } from "@bylaw/core";
import { isPlainObject, jsonSafe, type Steps, setOwn } from "@bylaw/core/internal";
import { Node } from "../engine/node";
import type { Step } from "../engine/paths";
import type { Rule } from "../engine/rule";
import { MAX_DEPTH, type Run } from "../engine/run";
import { visit } from "../engine/visit";
import { compositeReason } from "../messages";
import type { ObjectNode } from "./object";
import { constrainOutput } from "./pipe";

const own = (record: Record<string, unknown>, key: string) => (Object.hasOwn(record, key) ? record[key] : undefined);

/** Two outputs as one. Where they disagree, as after different transforms, it reports that. */
function merged(a: unknown, b: unknown, path: readonly Step[], run: Run): unknown {
  if (a === undefined || b === undefined) return a === undefined ? b : a;
  if (Object.is(a, b) || (a instanceof Date && b instanceof Date && a.getTime() === b.getTime())) return a;
  if (path.length < MAX_DEPTH && !run.halted) {
    if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
      return a.map((item, index) => merged(item, b[index], [...path, index], run));
    }
    if (isPlainObject(a) && isPlainObject(b)) {
      const record = {};
      for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
        setOwn(record, key, merged(own(a, key), own(b, key), [...path, key], run));
      }
      return record;
    }
  }
  run.add(compositeReason("inspector.conflict", undefined, [...path]));
  return undefined;
}

const identityOf = ({ key, path, params, message }: Reason) => JSON.stringify([key, path, jsonSafe(params), message]);

/** A value that every part accepts. */
export class IntersectionNode extends Node {
  readonly kind = "intersection";

  constructor(readonly parts: readonly Node[]) {
    super();
  }

  constrain(rules: readonly Rule[]): Node {
    return constrainOutput(this, rules);
  }

  protected mayWait(): boolean {
    return this.parts.some((part) => part.waits);
  }

  *walk(value: unknown, run: Run): Steps<unknown> {
    const start = run.reasons.length;
    const outputs: unknown[] = [];
    for (const part of this.parts) {
      const before = run.reasons.length;
      outputs.push(yield* visit(part, value, run));
      if (run.halted) return undefined;
      if (before === start) continue;
      // What two parts both find, such as a missing value, is said once.
      const said = new Set(run.reasons.slice(start, before).map(identityOf));
      run.reasons.push(...run.reasons.splice(before).filter((reason) => !said.has(identityOf(reason))));
    }
    return run.reasons.length > start ? undefined : outputs.reduce((all, next) => merged(all, next, [], run));
  }
}

const isObject = (node: Node): node is ObjectNode => node.kind === "object" && !(node as ObjectNode).keyed;

/** Two objects become one, which is quicker, and lets a strict one know the fields of the other. */
export function intersected(a: Node, b: Node): Node {
  if (!isObject(a) || !isObject(b)) return new IntersectionNode([a, b]);
  const fields = new Map(a.fields);
  for (const [name, field] of b.fields) {
    const held = fields.get(name);
    fields.set(name, held && held !== field ? intersected(held, field) : field);
  }
  const checks = [...a.checks, ...b.checks];
  return a.with({ fields, checks, rules: [...a.rules, ...b.rules], strict: a.strict || b.strict, notes: undefined });
}
