import { member } from "@bylaw/core/internal/objects";
import { toTest } from "../engine/closures";
import { allows, link } from "../engine/decide";
import type { Ask, Asker, Compiled, Step, Test } from "../engine/types";
import type { Condition } from "../tree/tree";
import { type ComparatorName, comparisons } from "../values/comparators";
import { glob } from "../values/glob";
import type { Mark, Pack, PackContents, PackedPolicy, PackedSide } from "./format";

/** Passes for core's error of that name, whose classes would weigh a twentieth of the client. */
export function refuse(message: string, name = "Definition"): never {
  const marks = {
    code: name.toLowerCase(),
    [Symbol.for(`bylaw.${name}Error`)]: true,
    [Symbol.for("bylaw.BylawError")]: true,
  };
  throw Object.assign(new Error(message), marks);
}

/** Code that was not given gives no answer, which makes its condition unknown. */
export const revive = (pack: Pack, code: object): PackContents =>
  JSON.parse(JSON.stringify(pack), (_, value: Mark | null) => {
    const { $map, $set, $test, $code } = value ?? {};
    if ($code) return $code.reduce((table: unknown, name) => table && member(table, name), code) ?? (() => {});
    return $map ? new Map($map) : $set ? new Set($set) : $test ? comparisons[$test as ComparatorName] : value;
  });

export interface ClientRule extends Compiled {
  readonly reason?: string | undefined;
  /** Those of a tenant. */
  readonly steps: Steps | undefined;
}

export type Steps = Step<ClientRule> | null;

export interface ClientSide extends Asker {
  stepsFor(subject: string, action: string): Steps;
}

const compile = (condition?: Condition) => condition && toTest(condition);

/** Rules become steps when their action is first asked about. */
export function sideOf({ values, reaches, policies }: PackedSide, clock: () => unknown): ClientSide {
  const stepsOf = (held: readonly PackedPolicy[], action: string): Steps =>
    link(
      held.map(({ priority, rules, reach }) => {
        const [inside, outside] = (reaches[reach as number] ?? []).map(compile) as [Test, Test];
        return {
          priority,
          reach: { inside, outside },
          rules: rules
            .filter(({ actions }) => actions.some((pattern) => glob(pattern, false)(action)))
            .map((rule): ClientRule => {
              const steps = rule.policies && stepsOf(rule.policies, action);
              const test =
                compile(rule.requires) ?? ((record, scope, ask) => allows(steps as Steps, record, scope, ask as Ask));
              return { ...rule, test, afterTest: compile(rule.after), steps };
            }),
        };
      }),
    );

  const known: Record<string, Record<string, Steps>> = Object.create(null);
  return {
    values,
    clock,
    giveUp: () => refuse("Too many records", "Limit"),
    stepsFor(subject, action) {
      const byAction: Record<string, Steps> = known[subject] ?? Object.create(null);
      let steps = byAction[action];
      if (steps === undefined) {
        steps = stepsOf(policies.get(subject) ?? [], action);
        byAction[action] = steps;
        known[subject] = byAction;
      }
      return steps;
    },
  };
}
