import { DefinitionError, type Permissions } from "@bylaw/core";
import {
  applyDecorators,
  createParamDecorator,
  type ExecutionContext,
  Req,
  Res,
  SetMetadata,
  UseGuards,
} from "@nestjs/common";
import { encodable } from "../answer";
import { checkAction } from "../checks";
import { checkMount, type MountableService, type ServiceRouteOptions } from "../mount";
import { BylawGuard, coreOf, METADATA } from "./bylaw";
import { httpOf, type NestRequest, type NestResponse } from "./platforms";

function scopeOf(context: ExecutionContext) {
  const [request] = httpOf(context);
  return coreOf(request).visitOf(request).scope;
}

/**
 * Names the current action of a route, or of each route of a controller.
 *
 * @example
 * ```ts
 * class Reports {
 *   @Action("view") list() {}
 * }
 * ```
 */
export function Action(name: string): ClassDecorator & MethodDecorator {
  checkAction(name);
  return SetMetadata(METADATA.action, name);
}

/**
 * Says that a route, or each route of a controller, needs no authorization.
 *
 * @example
 * ```ts
 * class Health {
 *   @SkipAuthorization() check() {}
 * }
 * ```
 */
export const SkipAuthorization = (): ClassDecorator & MethodDecorator => SetMetadata(METADATA.skip, true);

/**
 * A check without a record, made by a guard before the handler runs. Where there are several, all must pass.
 *
 * @example
 * ```ts
 * class Reports {
 *   @Authorize("view", "reports") list() {}
 * }
 * ```
 */
export function Authorize(action: string, subject: string): ClassDecorator & MethodDecorator {
  checkAction(action);
  if (typeof subject !== "string") throw new DefinitionError("Authorize takes an action and the name of a subject.");
  async function canActivate(context: ExecutionContext): Promise<boolean> {
    await (scopeOf(context).permissions as unknown as Permissions).authorizeAsync(action, subject);
    return true;
  }
  return applyDecorators(UseGuards(BylawGuard, { canActivate }));
}

const scopeParameter = createParamDecorator((_: unknown, context: ExecutionContext) => scopeOf(context));

/**
 * Gives a handler's parameter what a route gets: `authorize`, `permissions`, `t` and the rest.
 *
 * @example
 * ```ts
 * class Reports {
 *   @Action("view") list(@Authorization() { authorize }: RouteScope) {
 *     authorize("reports");
 *   }
 * }
 * ```
 */
export const Authorization = (): ParameterDecorator => scopeParameter();

interface Metadata {
  getOwnMetadataKeys(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/**
 * Makes an empty method run the service. The route's guards and interceptors apply as to any handler.
 *
 * @example
 * ```ts
 * import { service } from "@bylaw/service";
 *
 * const viewReports = service().define("reports.view", ({ authorize }) => authorize("reports"));
 * class Reports {
 *   @MountService(viewReports) list() {}
 * }
 * ```
 */
export function MountService<Value, Request = never>(
  service: MountableService<never, Value>,
  options: ServiceRouteOptions<Request, Value> = {},
): MethodDecorator {
  checkMount(service, options);
  return (target, name, descriptor: PropertyDescriptor) => {
    const handler = async (request: NestRequest, response: NestResponse) => {
      const { status, value } = await coreOf(request).mount(service, options as never)(request);
      response.status(status);
      if (value !== undefined) response.header("content-type", "application/json");
      return encodable(value);
    };
    // The decorators below this one have put their metadata on the empty method.
    const metadata = Reflect as unknown as Metadata;
    for (const key of metadata.getOwnMetadataKeys(descriptor.value)) {
      metadata.defineMetadata(key, metadata.getOwnMetadata(key, descriptor.value), handler);
    }
    descriptor.value = Object.defineProperty(handler, "name", { value: name });
    Req()(target, name, 0);
    Res({ passthrough: true })(target, name, 1);
  };
}
