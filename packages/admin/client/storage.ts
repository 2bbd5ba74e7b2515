// A browser may refuse storage, or have none left. The console then works without it.

export function recall<Value>(area: "localStorage" | "sessionStorage", key: string): Value | undefined {
  try {
    return JSON.parse(window[area].getItem(`bylaw:${key}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function keep(area: "localStorage" | "sessionStorage", key: string, value: unknown): void {
  try {
    if (value === undefined) window[area].removeItem(`bylaw:${key}`);
    else window[area].setItem(`bylaw:${key}`, JSON.stringify(value));
  } catch {
    // See above.
  }
}
