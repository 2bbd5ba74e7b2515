import type { Steps } from "@bylaw/core/internal";
import type { Run } from "./run";

const DESCEND = "descend";

/**
 * Runs `steps` as `yield*` would. Where the interpreter does all the recurring, it hands them to `unstacked` instead:
 * it takes several frames for each modifier, and 256 levels of those would overflow the stack.
 */
export function* descend(steps: Steps<unknown>, run: Run): Steps<unknown> {
  if (run.sync && run.settings?.compile !== false) return yield* steps;
  // Only the outermost descent keeps the list, and it is the one whose shape alone is open.
  return run.open?.length === 1 ? yield* unstacked(steps) : yield { result: steps, what: DESCEND };
}

/** The same steps, with every descent kept in a list rather than on the stack. */
function* unstacked(root: Steps<unknown>): Steps<unknown> {
  const open = [root];
  let sent: unknown;
  for (let steps = open.at(-1); steps; steps = open.at(-1)) {
    const step = steps.next(sent);
    if (step.done) {
      open.pop();
      sent = step.value;
    } else if (step.value.what === DESCEND) open.push(step.value.result as Steps<unknown>);
    else sent = yield step.value;
  }
  return sent;
}
