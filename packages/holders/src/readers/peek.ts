// V8 makes `row[name]` fast at a place in the code that only ever sees one name, and hashes the name everywhere else.
// Generated code would give each name its place. Stored text never becomes code, so there is a stock of places instead.
const PLACES = 24;
const places = new Map<string, number>();

/** The first names that checks read get a place each. Later ones share the last. */
export function placeOf(name: string): number {
  if (places.size < PLACES && !places.has(name)) places.set(name, places.size);
  return places.get(name) ?? PLACES;
}

/** A member of a record, or undefined if reading it throws. */
export function peek(record: object | undefined, name: string, place: number): unknown {
  const row = record as Record<string, unknown>;
  try {
    // biome-ignore format: the cases are alike on purpose
    switch (place) {
      case 0: return row[name]; case 1: return row[name]; case 2: return row[name]; case 3: return row[name];
      case 4: return row[name]; case 5: return row[name]; case 6: return row[name]; case 7: return row[name];
      case 8: return row[name]; case 9: return row[name]; case 10: return row[name]; case 11: return row[name];
      case 12: return row[name]; case 13: return row[name]; case 14: return row[name]; case 15: return row[name];
      case 16: return row[name]; case 17: return row[name]; case 18: return row[name]; case 19: return row[name];
      case 20: return row[name]; case 21: return row[name]; case 22: return row[name]; case 23: return row[name];
      default: return row[name];
    }
  } catch {
    return undefined;
  }
}
