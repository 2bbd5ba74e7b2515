export { detached, withContext } from "./ambient";
export type { ServiceAuthorizeOptions } from "./authorize-types";
export { type ServiceBuilder, service } from "./builder";
export type { ServiceCall } from "./call";
export type { CallbackEvent } from "./callbacks";
export { ServiceFailure, TransactionError } from "./errors";
export {
  aroundHandler,
  aroundRun,
  type LayerChanges,
  type LayerOutcome,
  type LayerResult,
  type NextLayer,
  type ServiceLayer,
} from "./layer";
export { defaults } from "./layers/defaults";
export type { DefaultsLayer } from "./layers/defaults-types";
export { executionCache } from "./layers/execution-cache";
export { falsyFails } from "./layers/falsy-fails";
export { mustAuthorize } from "./layers/must-authorize";
export { type RequireUserLayer, requireUser } from "./layers/require-user";
export { rescue } from "./layers/rescue";
export type { FailureOutcome, NamedSuccess, ServiceOutcome, SuccessOutcome } from "./outcome";
export type { PreparedExecution, Service } from "./service";
export { type Carrying, carrying } from "./statuses";
export type { ServiceTrace } from "./tracing";
export { currentTransaction } from "./transaction/current";
export type { IsolationLevel, TransactionDriver } from "./transaction/driver";
export { type TransactionalOptions, transactional } from "./transaction/transactional";
export type { ServiceTypes } from "./types";
