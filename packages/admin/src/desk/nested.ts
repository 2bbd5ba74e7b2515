import { isPlainObject, setOwn } from "@bylaw/core/internal";

/** The record that has these values at these dotted paths. */
export function nested(values: Iterable<readonly [path: string, value: unknown]>): object {
  const record = {};
  for (const [path, value] of values) {
    const steps = path.split(".");
    let parent: Record<string, unknown> = record;
    for (const step of steps.slice(0, -1)) {
      if (!Object.hasOwn(parent, step) || !isPlainObject(parent[step])) setOwn(parent, step, {});
      parent = parent[step] as Record<string, unknown>;
    }
    setOwn(parent, steps.at(-1) as string, value);
  }
  return record;
}
