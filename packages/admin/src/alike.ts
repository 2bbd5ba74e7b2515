/** Whether two values are the same JSON, whatever the order of their keys. */
export function alike(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || one === null || other === null) return one === other;
  if (Array.isArray(one) !== Array.isArray(other)) return false;
  const [mine, theirs] = [one, other].map((value) => Object.entries(value).filter(([, inner]) => inner !== undefined));
  const lookUp = new Map(theirs);
  return mine?.length === lookUp.size && mine.every(([key, inner]) => alike(inner, lookUp.get(key)));
}
