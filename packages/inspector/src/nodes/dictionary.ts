import { type Steps, setOwn } from "@bylaw/core/internal";
import { isKeyed, kindRule } from "../constraints/kinds";
import type { Node } from "../engine/node";
import { prefix } from "../engine/paths";
import type { Run } from "../engine/run";
import { visit, visitChild } from "../engine/visit";
import { compositeReason } from "../messages";
import { KindedNode } from "./kinded";

export class DictionaryNode extends KindedNode {
  readonly kind = "dictionary";

  constructor(
    readonly keys: Node | undefined,
    readonly values: Node,
  ) {
    super(kindRule("object", isKeyed));
  }

  override get heavy(): boolean {
    return this.rules.length > 0;
  }

  protected override mayWait(): boolean {
    return super.mayWait() || this.values.waits || this.keys?.waits === true;
  }

  /** The key as it comes out, or nothing once it is reported. */
  private *admitKey(key: unknown, run: Run): Steps<string | undefined> {
    const start = run.reasons.length;
    const output = typeof key === "string" && this.keys ? yield* visit(this.keys, key, run) : key;
    if (run.reasons.length === start && typeof output === "string") return output;
    // A key that ended the run keeps its own reason.
    if (run.limit > 0) run.add(compositeReason("inspector.invalid_key", undefined, [], run.reasons.splice(start)));
    prefix(run.reasons, start, [typeof key === "string" ? key : `(${typeof key})`], true);
    return undefined;
  }

  *walk(value: unknown, run: Run): Steps<unknown> {
    if (!(yield* this.admit(value, run))) return undefined;
    const map = value instanceof Map ? value : undefined;
    const keys = map ? [...map.keys()] : Object.keys(value as object);
    const output = {};
    run.work += keys.length;
    for (const key of keys) {
      if (run.halted) break;
      const name = map || this.keys ? yield* this.admitKey(key, run) : key;
      if (name === undefined) continue;
      const read = () => (map ? map.get(key) : (value as Record<string, unknown>)[key]);
      const item = yield* visitChild(this.values, read, key, run, true);
      if (item !== undefined) setOwn(output, name, item);
    }
    return output;
  }
}
