import type { Policy, Rule } from "@bylaw/holders/internal";
import { anyone } from "../logic/anyone";
import { readingOf, type Translator } from "../logic/translate";

/** One policy on both sides of the change. An added or removed one is on one side only. */
export interface Pair {
  readonly name: string;
  readonly before: Policy | undefined;
  readonly after: Policy | undefined;
}

export interface Pairing {
  readonly pairs: readonly Pair[];
  /** The rules that the other side of their pair does not have. Only through them can a decision differ. */
  readonly changed: ReadonlySet<Rule>;
}

/** Pairs policies by name. One that is gone is taken as renamed when a new one has the very same rules. */
export function pairUp(logic: Translator, before: readonly Policy[], after: readonly Policy[]): Pairing {
  const [asker, fixed] = [anyone(logic), new Map()];
  const hopes = [...before, ...after].some(({ negates }) => negates) ? [false, true] : [false];
  const signatures = new Map<Rule, string>();
  const signatureOf = (rule: Rule) => {
    const { policy, priority, allow, actions, fields, requires, after, cans } = rule;
    const read = (hope: boolean) => {
      const at = readingOf(policy.subject ?? logic.vocabulary.everySubject, asker, fixed, hope);
      return [logic.condition(requires, at), after && logic.condition(after, at)];
    };
    const signature =
      signatures.get(rule) ??
      JSON.stringify([
        [policy.context, policy.priority, priority, allow],
        actions.toSorted(),
        fields && [...fields].sort(),
        hopes.map(read),
        cans,
      ]);
    signatures.set(rule, signature);
    return signature;
  };
  const contentOf = ({ rules }: Policy) => rules.map(signatureOf).sort().join();

  const unpaired = new Map(before.map((policy) => [policy.name, policy]));
  const namesakes = after.map(({ name }) => unpaired.get(name));
  for (const { name } of after) unpaired.delete(name);
  const contents = new Map(Array.from(unpaired.values(), (policy) => [policy, contentOf(policy)]));
  const pairs = after.map((policy, index): Pair => {
    const content = namesakes[index] ? undefined : contentOf(policy);
    const old = namesakes[index] ?? [...unpaired.values()].find((one) => contents.get(one) === content);
    if (old) unpaired.delete(old.name);
    return { name: policy.name, before: old, after: policy };
  });
  for (const policy of unpaired.values()) pairs.push({ name: policy.name, before: policy, after: undefined });

  const onlyIn = (ours: Policy | undefined, theirs: Policy | undefined) => {
    const kept = new Set(theirs?.rules.map(signatureOf));
    return ours?.rules.filter((rule) => !kept.has(signatureOf(rule))) ?? [];
  };
  const changed = pairs.flatMap((pair) => [...onlyIn(pair.before, pair.after), ...onlyIn(pair.after, pair.before)]);
  return { pairs, changed: new Set(changed) };
}
