import { DefinitionError } from "@bylaw/core";
import type { StandardSchema } from "@bylaw/core/internal";
import { addAttributes } from "./attributes";
import type { NamedBy } from "./authorize-types";
import type { NamedCall, ServiceCall } from "./call";
import type { CallbackEvent, Callbacks, Reporter } from "./callbacks";
import { checkFunction, refuseExtra } from "./errors";
import { type AnyLayer, type LayerOutcome, type NextLayer, placeOf } from "./layer";
import { inputLayer } from "./layers/input";
import { watchesChecks } from "./layers/must-authorize";
import type { FailureOutcome, SuccessOutcome } from "./outcome";
import type { Plan } from "./run";
import { callbackMethods, createService, type Service } from "./service";
import { addStatuses, type Statuses, type StatusList } from "./statuses";
import type { AfterInput, AfterLayer, ByName, Carried, Change, InitialTypes, ServiceTypes, SuccessesOf } from "./types";

type AttributeName<T extends ServiceTypes> = unknown extends T["given"] ? string : keyof T["given"] & string;

type AfterAttributes<T extends ServiceTypes, Names extends readonly string[]> = Change<
  T,
  { attributes: Names } & (T["shaped"] extends true
    ? unknown
    : { given: ByName<Names, unknown>; input: ByName<Names, unknown> })
>;

/** A base for services. Every method returns a new builder, so a base is safe to share. */
export interface ServiceBuilder<T extends ServiceTypes = ServiceTypes> {
  /** Never set. `define` infers from it, which works for a generic context too. */
  readonly "~context"?: T["context"];
  /** Adds a layer. Layers run in the order written. */
  use<Effect = unknown>(
    layer: (
      call: ServiceCall<T["input"], T["context"], T["successes"], T["failures"]>,
      next: NextLayer,
    ) => LayerOutcome<Effect> | PromiseLike<LayerOutcome<Effect> | undefined>,
  ): ServiceBuilder<AfterLayer<T, Effect>>;
  /** Adds a layer that passes on what a Standard Schema makes of the input, or fails as `invalid`. */
  input<Given, Input>(schema: StandardSchema<Given, Input>): ServiceBuilder<AfterInput<T, Given, Input>>;
  /** States the input's type and checks nothing: for input that comes from your own code. */
  input<Input>(): ServiceBuilder<AfterInput<T, Input, Input>>;
  /** Declares the statuses that handlers may use besides the built-in ones. */
  statuses<
    const Success extends StatusList = Record<never, never>,
    const Failure extends StatusList = Record<never, never>,
  >(statuses: {
    readonly success?: Success;
    readonly failure?: Failure;
  }): ServiceBuilder<
    Change<T, { successes: T["successes"] & Carried<Success>; failures: T["failures"] & Carried<Failure> }>
  >;
  /** Names the members of the input, in the order in which `prepare` takes them. */
  attributes<const Names extends readonly AttributeName<T>[]>(
    ...names: Names
  ): ServiceBuilder<AfterAttributes<T, [...T["attributes"], ...Names]>>;
  /** These three are as on a service, for every service of this base. */
  onSuccess(callback: (event: CallbackEvent<SuccessOutcome, unknown, T["context"]>) => unknown): ServiceBuilder<T>;
  onFailure(callback: (event: CallbackEvent<FailureOutcome, unknown, T["caller"]>) => unknown): ServiceBuilder<T>;
  onCallbackError(report: Reporter): ServiceBuilder<T>;
  /** Makes the service. The last part of its dotted name is the action that `authorize` asks about. */
  define<Result, Names = unknown>(
    this: NamedBy<Names>,
    name: string,
    handler: (call: NamedCall<ServiceCall<T["input"], T["context"], T["successes"], T["failures"]>, Names>) => Result,
  ): Service<T, SuccessesOf<Awaited<Result>>>;
}

interface Draft extends Callbacks {
  readonly layers: readonly AnyLayer[];
  readonly statuses: Statuses;
  readonly attributes: readonly string[];
}

function define({ layers, attributes, ...draft }: Draft, name: unknown, handler: Plan["handler"]): Service {
  if (typeof name !== "string" || name.split(".").includes("")) {
    throw new DefinitionError('define takes a name such as "transfers.create", then the handler.');
  }
  const at = (place: ReturnType<typeof placeOf>) => layers.filter((layer) => placeOf(layer) === place);
  const plan: Plan = {
    ...draft,
    name,
    action: name.slice(name.lastIndexOf(".") + 1),
    outer: at("run"),
    inner: [...at(undefined), ...at("handler")],
    watchesChecks: layers.some(watchesChecks),
    handler: checkFunction(handler, `define("${name}")`),
  };
  return createService(plan, attributes);
}

function builder(draft: Draft): object {
  function use(layer: AnyLayer, extra?: unknown): object {
    refuseExtra(extra, "use and input take one layer or schema each. Chain them: .use(first).use(second).");
    return builder({ ...draft, layers: [...draft.layers, checkFunction(layer, "use")] });
  }
  return Object.freeze({
    use,
    // Counted rather than compared with undefined: a schema lost to an import cycle must not turn the check off.
    input: (...schema: unknown[]) => (schema.length === 0 ? builder(draft) : use(inputLayer(schema[0]), schema[1])),
    statuses: (added: object) => builder({ ...draft, statuses: addStatuses(draft.statuses, added) }),
    attributes: (...names: string[]) => builder({ ...draft, attributes: addAttributes(draft.attributes, names) }),
    define(name: unknown, handler: Plan["handler"], extra?: unknown) {
      refuseExtra(extra, "define takes a name and a handler. Layers go before it, in .use().");
      return define(draft, name, handler);
    },
    ...callbackMethods(draft, builder),
  });
}

/**
 * Starts a base for services. `Context` is what their callers supply.
 *
 * @example
 * ```ts
 * const app = service<{ user: string | null }>().use(requireUser());
 * const greet = app.define("users.greet", ({ context }) => `Hello, ${context.user}`);
 * await greet.run(undefined, { user: "Ada" });
 * ```
 */
export function service<Context extends object = Record<string, unknown>>(): ServiceBuilder<InitialTypes<Context>>;
export function service(...unexpected: unknown[]): object {
  if (unexpected.length > 0) {
    throw new DefinitionError("service() takes no arguments: chain .use(), .define() and so on.");
  }
  return builder({ layers: [], statuses: {}, attributes: [], onSuccess: [], onFailure: [], onCallbackError: [] });
}
