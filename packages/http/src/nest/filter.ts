import { type ArgumentsHost, Catch, HttpException } from "@nestjs/common";
import { BaseExceptionFilter, HttpAdapterHost } from "@nestjs/core";
import { BODY_HEADERS, setHeaders } from "../answer";
import { Bylaw, coreOf } from "./bylaw";
import { injecting, type NestRequest, type NestResponse, rawOf } from "./platforms";

/**
 * Answers with a problem. `BylawModule` installs it. An `HttpException` was written for clients, and stays NestJS's own.
 *
 * @example
 * ```ts
 * import { UseFilters } from "@nestjs/common";
 *
 * const WithProblems = UseFilters(BylawExceptionFilter);
 * ```
 */
export class BylawExceptionFilter {
  readonly #bylaw: Bylaw;
  readonly #adapters: HttpAdapterHost;

  constructor(bylaw: Bylaw, adapters: HttpAdapterHost) {
    this.#bylaw = bylaw;
    this.#adapters = adapters;
  }

  catch(error: unknown, host: ArgumentsHost): void {
    if (host.getType() !== "http") throw error;
    if (error instanceof HttpException) {
      new BaseExceptionFilter(this.#adapters.httpAdapter).catch(error, host);
      return;
    }
    const response = host.switchToHttp().getResponse<NestResponse>();
    const answer = coreOf(this.#bylaw).refuse(error, host.switchToHttp().getRequest<NestRequest>());
    const raw = rawOf(response);
    if (raw.headersSent) {
      // Closing the connection is the only way left to say that the body is not whole.
      if (!raw.writableEnded) raw.destroy();
      return;
    }
    // Middleware on Fastify has only Node's response.
    const [setHeader, end] = response.raw ? [response.header, response.send] : [raw.setHeader, raw.end];
    for (const name of BODY_HEADERS) response.removeHeader(name);
    setHeaders(answer, response.getHeader.bind(response), setHeader.bind(response));
    if (response.raw) response.status(answer.status);
    else raw.statusCode = answer.status;
    Reflect.apply(end, response, [answer.body]);
  }
}

Catch()(BylawExceptionFilter);
injecting(BylawExceptionFilter, Bylaw, HttpAdapterHost);
