import type { calls } from "../src/calls";
import type { Failure } from "../src/wire";

type Calls = typeof calls;
export type CallName = keyof Calls;
export type Input<Name extends CallName> = NonNullable<Calls[Name]["input"]>;
export type Output<Name extends CallName> = Awaited<ReturnType<Calls[Name]["run"]>>;

/** The server's refusal, in the reader's language. */
export class Refused extends Error {
  readonly isConflict: boolean;

  constructor({ message, conflict }: Failure) {
    super(message);
    this.isConflict = conflict === true;
  }
}

/** The page's own address, with whatever query the application gave it. */
export function addressOf(name: string): string {
  const query = new URLSearchParams(location.search);
  query.set("bylaw", name);
  return `?${query}`;
}

export async function ask<Name extends CallName>(
  name: Name,
  input: Input<Name>,
  signal?: AbortSignal,
): Promise<Output<Name>> {
  const response = await fetch(addressOf(name), {
    method: "POST",
    headers: {
      "content-type": "application/json",
      "x-bylaw-console": "1",
      "x-bylaw-language": document.documentElement.lang,
    },
    body: JSON.stringify(input),
    // A session that has ended may be sent to a page for signing in.
    redirect: "error",
    signal,
  });
  const answer = await response.json();
  if (response.ok) return answer;
  throw typeof answer?.message === "string" ? new Refused(answer) : new Error(`HTTP ${response.status}`);
}
