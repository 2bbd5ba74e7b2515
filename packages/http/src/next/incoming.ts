import { headers } from "next/headers.js";
import { bodyOf } from "../body";
import type { Framework } from "../guard";
import type { RequestParts } from "../mount";

/** What `permissions` and the other options get: a route handler's request, or the headers of a page or an action. */
export interface NextRequestLike {
  readonly headers: Headers;
}

/** One run of a route handler, a page or a server action. */
export interface Incoming {
  readonly request: NextRequestLike;
  /** For messages. */
  readonly method: string;
  readonly url: string;
  readonly params: RequestParts["params"];
}

export const next: Framework<Incoming, NextRequestLike> = {
  given: ({ request }) => request,
  line: (incoming) => incoming,
  header: ({ request }, name) => request.headers.get(name) ?? undefined,
  params: ({ params }) => params,
  body: ({ request }) => ("bodyUsed" in request ? bodyOf(request as Request) : { parsed: undefined }),
};

export const fromHeaders = async (what: string, name: string): Promise<Incoming> => ({
  request: { headers: await headers() },
  method: what,
  url: name,
  params: {},
});

/**
 * Turbopack finds the server's version of this module only under the name without an extension. Node, which runs an
 * application's unit tests, knows only the other.
 */
export const navigation = (): Promise<
  Pick<typeof import("next/navigation"), "notFound" | "redirect" | "unstable_rethrow">
> => import("next/navigation").catch(() => import(/* webpackIgnore: true */ "next/navigation.js"));

/** What Next.js throws to steer, if the error is or wraps that: a redirect, `notFound()`, the end of prerendering. */
export async function signalIn(error: unknown): Promise<unknown> {
  const { unstable_rethrow } = await navigation();
  try {
    unstable_rethrow(error);
  } catch (signal) {
    return signal;
  }
  return undefined;
}

export const isRedirect = (signal: unknown) =>
  String((signal as { digest?: unknown }).digest).startsWith("NEXT_REDIRECT");
