import { DefinitionError } from "@bylaw/core";
import type { FastifyInstance, FastifyRequest, RouteShorthandOptions } from "fastify";
import type { RouteMark } from "../visit";

type LoggerFactory = NonNullable<RouteShorthandOptions["childLoggerFactory"]>;

/** One plugin's side of its routes' options. */
export interface Marking {
  /** What each request's route has said of itself, by its raw request. */
  readonly marks: WeakMap<object, RouteMark>;
  /** The decorator that the plugin's scope has. */
  readonly scope: symbol;
  begin(request: FastifyRequest, mark: RouteMark): void;
}

type Hook = (request: FastifyRequest) => Promise<void>;

/** Options to spread among a route's own. */
export interface RouteOptions extends Pick<RouteShorthandOptions, "childLoggerFactory" | "onTimeout"> {
  /** `preHandler` does the same from a list of hooks. A spread leaves it out, which a plain member could not say. */
  readonly [name: `preHandler${string}`]: Hook;
}

/**
 * Route options that can be spread among a route's own, in any order. So they hold no `preHandler`, other hook of a
 * request or `config`, which would replace the route's. Nor can `onRoute` read a key of ours: it misses the routes that
 * follow a `register` that was not awaited. That leaves the logger's factory, which Fastify calls for each request.
 */
export function routeOptions({ marks, scope, begin }: Marking, mark: RouteMark): RouteOptions {
  const childLoggerFactory: LoggerFactory = function (logger, bindings, options, raw) {
    marks.set(raw, mark);
    return this.childLoggerFactory(logger, bindings, options, raw);
  };
  // As it starts, Fastify binds each hook to the route's scope: the moment to refuse a route that nothing guards.
  const onTimeout = Object.assign(async () => {}, {
    bind(app: FastifyInstance) {
      if (app.hasDecorator(scope)) return async () => {};
      throw new DefinitionError("A route uses Bylaw's options outside the scope that registers its plugin.");
    },
  });
  const preHandler: Hook = async (request) => begin(request, mark);
  return Object.defineProperty({ childLoggerFactory, onTimeout }, "preHandler", { value: preHandler });
}
