import { type BoundPermissions, DefinitionError, DeniedError, type Translate } from "@bylaw/core";
import { tracked } from "@bylaw/core/internal";
import type { Reader } from "./language";
import type { AnyPermissions, RouteScope } from "./types";

/** What a route says of itself before its handler runs. */
export interface RouteMark {
  readonly action?: string | undefined;
  readonly skip?: boolean | undefined;
}

/** One request behind the middleware: what its route gets, and whether it may answer. */
export class Visit<P extends AnyPermissions, T extends Translate> {
  action: string | undefined;
  /** Whether the route has authorized, opted out or failed. */
  cleared = false;
  /** The last denial that was thrown, until an error handler has made a problem. */
  denial: DeniedError | undefined;
  readonly scope: RouteScope<P, T>;

  constructor(given: P, { t, locale }: Reader<T>, readBody: () => Promise<unknown>) {
    const clear = () => {
      this.cleared = true;
    };
    const failed = (error: unknown) => {
      if (error instanceof DeniedError) this.denial = error;
    };
    const permissions = tracked(given, clear, failed);
    const action = () => this.action;
    let body: Promise<unknown> | undefined;

    const bound = (): BoundPermissions => {
      if (this.action !== undefined) return permissions.at(this.action as never);
      // Guessing it from the method would take POST /posts/1/delete for "create".
      throw new DefinitionError("This route has no current action: name one before its handler runs.");
    };

    this.scope = {
      get action() {
        return action();
      },
      permissions,
      t,
      locale,
      skipAuthorization: clear,
      body: () => (body ??= readBody()),
      can: (...question) => bound().can(...question),
      cannot: (...question) => bound().cannot(...question),
      explain: (...question) => bound().explain(...question),
      authorize: (...question) => bound().authorize(...question),
      canAsync: async (...question) => bound().canAsync(...question),
      explainAsync: async (...question) => bound().explainAsync(...question),
      authorizeAsync: (...question) => bound().authorizeAsync(...question),
    };
  }

  begin({ action = this.action, skip }: RouteMark): void {
    this.action = action;
    this.cleared ||= skip === true;
  }

  /** A redirect or a 304 tells as much as a 200, and often follows a write. */
  mayAnswer(status: number): boolean {
    return this.cleared || status >= 400;
  }
}
