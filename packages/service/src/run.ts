import { DefinitionError } from "@bylaw/core";
import { callerFrame, endWith, extend, type Frame, frameWith, type Owner, within } from "./ambient";
import type { ServiceCall } from "./call";
import { type Callbacks, callbackLayer, type Progress } from "./callbacks";
import { checkFunction, checkOptions } from "./errors";
import type { AnyLayer, CallbackScheduler, LayerChanges, NextLayer } from "./layer";
import { failure, isOutcome, noted, outcomeOf, type ServiceOutcome } from "./outcome";
import type { Statuses } from "./statuses";
import { type Shared, Step } from "./step";
import { watched } from "./watching";

/** A service, ready to run. */
export interface Plan extends Callbacks {
  readonly name: string;
  readonly action: string;
  readonly statuses: Statuses;
  /** The layers outside the callbacks, and those inside, each in the order in which they run. */
  readonly outer: readonly AnyLayer[];
  readonly inner: readonly AnyLayer[];
  readonly watchesChecks: boolean;
  readonly handler: (call: ServiceCall) => unknown;
}

const ANY_STATUS: Statuses = {};
const CHANGES = ["input", "context", "aroundNested", "deferCallbacks"];
const NO_CHANGES: LayerChanges = {};
const NO_LAYERS: readonly AnyLayer[] = [];
const NO_SCHEDULERS: readonly CallbackScheduler[] = [];

function attempt(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return Promise.reject(error);
  }
}

function checkChanges(changes: LayerChanges): void {
  checkOptions(changes, CHANGES, "next");
  for (const name of ["aroundNested", "deferCallbacks"] as const) {
    if (changes[name] !== undefined) checkFunction(changes[name], `next's ${name}`);
  }
}

function changedFrame(frame: Frame, { context, aroundNested }: LayerChanges): Frame {
  if (context === undefined && aroundNested === undefined) return frame;
  return {
    owner: frame.owner,
    context: context === undefined ? frame.context : extend(frame.context, context),
    nested: aroundNested === undefined ? frame.nested : [...frame.nested, aroundNested],
  };
}

class Run implements Shared, Progress, Owner {
  readonly name: string;
  readonly action: string;
  readonly execution: object;
  authorized = false;
  ended = false;
  readonly run: object = this;
  reached: ServiceCall | undefined;
  schedulers = NO_SCHEDULERS;
  readonly #plan: Plan;
  readonly #layers: readonly AnyLayer[];

  constructor(plan: Plan, nested: readonly AnyLayer[], execution: object) {
    this.name = plan.name;
    this.action = plan.action;
    this.execution = execution;
    this.#plan = plan;
    const callbacks = plan.onSuccess.length + plan.onFailure.length > 0 ? [callbackLayer(plan, this)] : [];
    const bare = plan.outer.length + callbacks.length + nested.length === 0;
    this.#layers = bare ? plan.inner : [...plan.outer, ...callbacks, ...nested, ...plan.inner];
  }

  enter(index: number, input: unknown, frame: Frame): Promise<ServiceOutcome> {
    const layer = this.#layers[index];
    const context = this.#plan.watchesChecks ? watched(frame.context, this) : frame.context;
    const step = new Step(this, input, context, layer ? ANY_STATUS : this.#plan.statuses);
    this.reached = step.call;
    return within(frame, () => (layer ? this.#pass(layer, step, index, frame) : this.#handle(step)));
  }

  #handle(step: Step): Promise<ServiceOutcome> {
    const { handler } = this.#plan;
    const result = attempt(() => handler(step.call));
    return step.settle(result, outcomeOf);
  }

  #pass(layer: AnyLayer, step: Step, index: number, frame: Frame): Promise<ServiceOutcome> {
    const { schedulers } = this;
    let rest: Promise<ServiceOutcome> | undefined;
    let authorized: boolean | undefined;

    const proceed = (changes: LayerChanges) => {
      // A layer that calls `next` again, to retry, starts the rest afresh.
      authorized ??= this.authorized;
      this.authorized = authorized;
      this.schedulers = changes.deferCallbacks ? [...schedulers, changes.deferCallbacks] : schedulers;
      return this.enter(index + 1, "input" in changes ? changes.input : step.call.input, changedFrame(frame, changes));
    };

    const next = (changes?: LayerChanges) => {
      if (changes !== undefined) checkChanges(changes);
      // Nothing may run, and be committed, behind a failure that the layer caught or a question that it left open.
      const clear = !step.failed && !step.asking;
      rest = clear ? proceed(changes ?? NO_CHANGES) : step.settle(null, () => proceed(changes ?? NO_CHANGES));
      return rest;
    };

    const result = attempt(() => layer(step.call, next as NextLayer));
    // Most layers hand back the promise of `next`. Not wrapping it matters: with async context, promises are the cost.
    if (rest !== undefined && result === rest && !step.failed && !step.asking) return rest;
    return step.settle(result, (value) => {
      if (isOutcome(value))
        return value.ok || value.reasons.length > 0 ? noted(value) : failure(value.status, [], value.response);
      if (value === undefined && rest !== undefined) return rest;
      const advice = typeof value === "function" ? " Call what makes the layer, as in use(requireUser())." : "";
      throw new DefinitionError(
        `${this.name}: a layer must return what next() gives or another outcome, or fail.${advice}`,
      );
    });
  }
}

export function execute(plan: Plan, input: unknown, context: unknown, execution: object): Promise<ServiceOutcome> {
  try {
    const caller = callerFrame();
    const run = new Run(plan, caller?.nested ?? NO_LAYERS, execution);
    return endWith(run, run.enter(0, input, frameWith(caller, context, run)));
  } catch (error) {
    return Promise.reject(error);
  }
}
