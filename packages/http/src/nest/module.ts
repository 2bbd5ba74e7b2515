import { DefinitionError } from "@bylaw/core";
import { type DynamicModule, type FactoryProvider, Module } from "@nestjs/common";
import { APP_FILTER, APP_INTERCEPTOR } from "@nestjs/core";
import type { Awaitable } from "../types";
import { Bylaw, BylawInterceptor, type NestOptions } from "./bylaw";
import { BylawExceptionFilter } from "./filter";

/** For options that need other providers, such as the one that holds the store. */
export interface NestAsyncOptions<Req> extends Pick<DynamicModule, "imports">, Pick<FactoryProvider, "inject"> {
  readonly useFactory: (...injected: never[]) => Awaitable<NestOptions<Req>>;
}

/**
 * Guards every HTTP route of the application: each gets the request's permissions and language, and must authorize.
 *
 * @example
 * ```ts
 * import { createAuthority } from "@bylaw/holders";
 * import { Module } from "@nestjs/common";
 *
 * const authority = createAuthority({ subjects: {} });
 *
 * @Module({ imports: [BylawModule.forRoot({ permissions: () => authority.for({}) })] })
 * class AppModule {}
 * ```
 */
// biome-ignore lint/complexity/noStaticOnlyClass: NestJS knows a module by its class
export class BylawModule {
  static forRoot<Req>(options: NestOptions<Req>): DynamicModule {
    const bylaw = new Bylaw(options);
    return providing({ provide: Bylaw, useFactory: () => bylaw });
  }

  static forRootAsync<Req>({ imports, inject, useFactory }: NestAsyncOptions<Req>): DynamicModule {
    if (typeof useFactory !== "function")
      throw new DefinitionError("forRootAsync takes { imports, inject, useFactory }.");
    const make = async (...injected: never[]) => new Bylaw(await useFactory(...injected));
    return { ...providing({ provide: Bylaw, inject, useFactory: make as never }), imports };
  }
}

Module({})(BylawModule);

const providing = (provider: FactoryProvider): DynamicModule => ({
  module: BylawModule,
  global: true,
  providers: [
    provider,
    { provide: APP_INTERCEPTOR, useClass: BylawInterceptor },
    { provide: APP_FILTER, useClass: BylawExceptionFilter },
  ],
  exports: [Bylaw],
});
