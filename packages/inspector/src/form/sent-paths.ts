import type { Reason } from "@bylaw/core";
import type { Steps } from "@bylaw/core/internal";
import type { Node } from "../engine/node";
import type { Step } from "../engine/paths";
import type { Run } from "../engine/run";
import { ReadNode } from "../nodes/read";
import type { Gatherer } from "./readers";

/** The run owns these paths, so they are changed in place. */
function rename(reasons: readonly Reason[], sentAs: (step: Step) => Step | undefined): void {
  for (const { path, causes } of reasons) {
    const step = path[0] === undefined ? undefined : sentAs(path[0]);
    if (step !== undefined) (path as Step[])[0] = step;
    rename(causes, sentAs);
  }
}

/** Reports each part under the name or index that it was sent with. */
class SentPathsNode extends ReadNode {
  constructor(
    private readonly gatherer: Gatherer,
    inner: Node,
  ) {
    super(gatherer.read, inner, true);
  }

  override *walk(value: unknown, run: Run): Steps<unknown> {
    const start = run.reasons.length;
    const output = yield* super.walk(value, run);
    if (run.reasons.length > start) rename(run.reasons.slice(start), this.gatherer.sentAs(value));
    return output;
  }
}

/** Generated code writes whole paths at once, so a node that renames a step is left to the interpreter. */
export const gathering = (gatherer: Gatherer, inner: Node, keepsPaths: boolean): Node =>
  keepsPaths ? new SentPathsNode(gatherer, inner).with({ emit: undefined }) : new ReadNode(gatherer.read, inner, true);
