import { mixAttributes, namedAttributes } from "./attributes";
import type { CallbackEvent, Callbacks, Reporter } from "./callbacks";
import { checkFunction, refuseExtra, ServiceFailure } from "./errors";
import type { ServiceOutcome, SuccessOutcome } from "./outcome";
import type { Plan } from "./run";
import { traced } from "./tracing";
import type { ByName, FailuresOf, Positional, ServiceTypes } from "./types";

/** The context is optional, and may be partial, because `withContext` or a calling service can supply it. */
type RunArguments<T extends ServiceTypes> = undefined extends T["given"]
  ? [input?: T["given"], context?: Partial<T["caller"]>]
  : [input: T["given"], context?: Partial<T["caller"]>];

/** A service with its attributes filled in. */
export interface PreparedExecution<
  T extends ServiceTypes = ServiceTypes,
  Success extends SuccessOutcome = SuccessOutcome,
> {
  readonly attributes: ByName<T["attributes"], T["given"]>;
  /** Another execution, with these attributes replaced. */
  withAttributes(named: ByName<T["attributes"], T["given"]>): PreparedExecution<T, Success>;
  run(context?: Partial<T["caller"]>): Promise<Success | FailuresOf<T>>;
  call(context?: Partial<T["caller"]>): Promise<Success["value"]>;
}

/** A business operation. Its functions need no `this`, and those that add a callback return a new service. */
export interface Service<T extends ServiceTypes = ServiceTypes, Success extends SuccessOutcome = SuccessOutcome> {
  readonly name: string;
  readonly action: string;
  /** Resolves to the outcome. Only an unexpected error rejects. */
  run(...given: RunArguments<T>): Promise<Success | FailuresOf<T>>;
  /** Resolves to the value, or rejects with `ServiceFailure`. */
  call(...given: RunArguments<T>): Promise<Success["value"]>;
  prepare(
    positional?: Positional<T["attributes"], T["given"]>,
    named?: ByName<T["attributes"], T["given"]>,
  ): PreparedExecution<T, Success>;
  /** Called once after a success, and in a transaction only after the outermost commit. */
  onSuccess(callback: (event: CallbackEvent<Success, T["input"], T["context"]>) => unknown): Service<T, Success>;
  /** Called after a failure's rollback. A reason, reasons or verdict that it returns is added to the outcome. */
  onFailure(callback: (event: CallbackEvent<FailuresOf<T>, unknown, T["caller"]>) => unknown): Service<T, Success>;
  /** Gets what a callback throws, in place of `console.error`. */
  onCallbackError(report: Reporter): Service<T, Success>;
}

/** The methods that add callbacks, which builders and services share. */
export function callbackMethods<State extends Callbacks, Made>(state: State, make: (state: State) => Made) {
  const adding = (kind: keyof Callbacks) => (callback: unknown, extra?: unknown) => {
    refuseExtra(extra, `${kind} takes one callback. Chain it for more.`);
    return make({ ...state, [kind]: [...state[kind], checkFunction(callback, kind)] });
  };
  return { onSuccess: adding("onSuccess"), onFailure: adding("onFailure"), onCallbackError: adding("onCallbackError") };
}

export function createService(plan: Plan, names: readonly string[]): Service {
  const { name, action } = plan;

  function unwrap(outcome: ServiceOutcome): unknown {
    if (outcome.ok) return outcome.value;
    throw new ServiceFailure(name, outcome);
  }

  function prepared(attributes: Readonly<Record<string, unknown>>): PreparedExecution {
    const execution: PreparedExecution = Object.freeze({
      attributes: Object.freeze(attributes),
      withAttributes: (named: unknown) => prepared({ ...attributes, ...namedAttributes(name, names, named) }),
      run: (context?: object) => traced(plan, { ...attributes }, context, execution),
      call: (context?: object) => execution.run(context).then(unwrap),
    });
    return execution;
  }

  const run = (input?: unknown, context?: object) => traced(plan, input, context, {});
  return Object.freeze({
    name,
    action,
    run,
    call: (input?: unknown, context?: object) => run(input, context).then(unwrap),
    prepare: (positional: unknown = [], named: unknown = {}) => prepared(mixAttributes(name, names, positional, named)),
    ...callbackMethods(plan, (changed) => createService(changed, names)),
  });
}
