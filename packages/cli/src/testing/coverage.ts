import type { Decision, PolicyDocument } from "@bylaw/holders";
import type { Policy } from "@bylaw/holders/internal";
import type { Engine } from "../project/engine";
import { askerOf } from "../project/holders";
import type { Expectation } from "./tables";

export interface Asked {
  readonly expectation: Expectation;
  readonly decision: Decision;
}

/** A target that no test reaches. */
export interface Unreached {
  readonly policy: string;
  readonly target: number;
  readonly file: string;
  readonly line: number;
}

export function ask(engine: Engine, expectation: Expectation, standIn?: Policy): Decision {
  const { holder, holders, action, subject, record, options, now } = expectation;
  engine.now = now;
  const permissions = engine.permissionsOf(askerOf(holder.value, holder.name), holders, standIn);
  return permissions.explain(action, subject, record?.value, options);
}

/**
 * A target is reached when it decides a test, is on the way to a grant, or when an answer would be another without it.
 * The last finds those that count only for a `can`, a limit, or one field of an update.
 */
export function unreached(engine: Engine, asked: readonly Asked[]): Unreached[] {
  const named = asked.flatMap(({ decision }) => [...decision.way, decision.decidedBy ?? []].flat());
  const reached = new Set(named.map(({ policy, target }) => `${target} ${policy}`));
  const asks = [...engine.policies.values()].some((policy) => policy.asks);
  // In any other test, only the target that decides can matter to the answer.
  const indirect = asked.filter(
    ({ expectation }) =>
      asks || expectation.options.changes || expectation.options.field || expectation.holder.value.limitedTo,
  );

  return [...engine.documents].flatMap(([policy, document]) => {
    const targets = document.targets ?? [];
    const matters = (target: number) => {
      if (indirect.length === 0) return false;
      const without = engine.compile({ ...document, targets: targets.toSpliced(target, 1) } as PolicyDocument);
      return indirect.some(({ expectation, decision }) => ask(engine, expectation, without).ok !== decision.ok);
    };
    return [...targets.keys()]
      .filter((target) => !reached.has(`${target} ${policy}`) && !matters(target))
      .map((target) => ({ policy, target, ...engine.locate(policy, ["targets", target]) }));
  });
}
