import { StoreError } from "../errors";

export const ignore = (): void => {};

export const pause = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));

const unanswered = (ms: number) =>
  new StoreError(
    "store_unavailable",
    `The database did not answer within ${ms} ms. If a transaction holds its only connection, use store.within(tx).`,
  );

/** Gives up waiting after `ms`. `work` is told, so that it can drop a connection that may never answer. */
export function withDeadline<T>(
  ms: number | undefined,
  work: (expired: Promise<never>) => Promise<T>,
  late: (ms: number) => Error = unanswered,
): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expired = new Promise<never>((_, reject) => {
    if (ms !== undefined) timer = setTimeout(() => reject(late(ms)), ms);
  });
  return Promise.race([expired, work(expired)]).finally(() => clearTimeout(timer));
}
