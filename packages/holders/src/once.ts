/** What is known under a key, made when it is first asked for. */
export function once<Key, Made>(known: Map<Key, Made>, key: Key, make: () => Made): Made {
  let made = known.get(key);
  if (made === undefined && !known.has(key)) {
    made = make();
    known.set(key, made);
  }
  return made as Made;
}
