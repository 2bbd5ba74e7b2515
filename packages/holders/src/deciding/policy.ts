import type { PolicyTree } from "../document/read";
import type { Test } from "../engine/types";
import { testOf } from "../readers/tests";
import type { Can, Condition, Target } from "../tree/tree";
import { cansIn } from "../tree/walk";
import type { Action, Subject } from "../vocabulary/subject";
import type { Vocabulary } from "../vocabulary/vocabulary";
import { patternIndex } from "./patterns";

/** A target of a policy. Its tests are made when a question first reaches it. */
export class Rule implements Target {
  readonly index: number;
  readonly actions: Target["actions"];
  readonly allow: boolean;
  readonly priority: number;
  readonly requires: Condition;
  readonly after: Target["after"];
  readonly fields: Target["fields"];
  readonly reason: Target["reason"];
  /** The questions that it asks in turn. */
  readonly cans: readonly Can[];
  #test: Test | undefined;

  constructor(
    readonly policy: Policy,
    { index, actions, allow, priority, requires, after, fields, reason }: Target,
  ) {
    this.index = index;
    this.actions = actions;
    this.allow = allow;
    this.priority = priority;
    this.requires = requires;
    this.after = after;
    this.fields = fields;
    this.reason = reason;
    this.cans = after ? cansIn(after, cansIn(requires)) : cansIn(requires);
  }

  /** Whether `requires` holds. */
  get test(): Test {
    this.#test ??= testOf(this.requires);
    return this.#test;
  }

  get afterTest(): Test | undefined {
    return this.after && testOf(this.after);
  }
}

/** What `authority.compile` gives: checked, indexed, and safe to share between holders and requests. */
export interface CompiledPolicy {
  readonly name: string;
  readonly context: string | null;
  readonly priority: number;
  /** Tells it from a document. */
  readonly compiled: true;
}

const byPrecedence = (a: Rule, b: Rule) =>
  b.priority - a.priority || Number(a.allow) - Number(b.allow) || a.index - b.index;

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else if (list.at(-1) !== item) list.push(item);
}

const NONE: readonly Rule[] = [];
let serials = 1;

export class Policy implements CompiledPolicy {
  readonly name: string;
  readonly context: string | null;
  readonly priority: number;
  readonly compiled = true;
  /** For the tables of holders' policies: a number of its own, and the last table that it was put in. */
  readonly serial = serials++ & 0xfffffff;
  mark = 0;
  readonly subject: Subject | undefined;
  /** In the order in which they are tried: the first that matches is the policy's opinion. */
  readonly rules: readonly Rule[];
  /** Whether it has a `can`, and whether it has a negative one. */
  readonly asks: boolean;
  readonly negates: boolean;
  readonly #byName = new Map<string, Rule[]>();
  readonly #byPattern: ((action: string) => Rule[]) | undefined;
  readonly #byDeclaredAction: (readonly Rule[] | undefined)[] = [];

  constructor(
    readonly vocabulary: Vocabulary,
    tree: PolicyTree,
  ) {
    this.name = tree.name;
    this.context = tree.context;
    this.priority = tree.priority;
    this.subject = tree.subject;
    this.rules = tree.targets.map((target) => new Rule(this, target)).sort(byPrecedence);
    this.asks = this.rules.some(({ cans }) => cans.length > 0);
    this.negates = this.rules.some(({ cans }) => cans.some(({ negated }) => negated));
    vocabulary.negates ||= this.negates;

    const patterns: [string, Rule][] = [];
    for (const rule of this.rules) {
      for (const action of rule.actions) {
        if (action.includes("*")) patterns.push([action, rule]);
        else append(this.#byName, action, rule);
      }
    }
    this.#byPattern = patterns.length > 0 ? patternIndex(patterns) : undefined;
  }

  /** Kept for the declared actions of the policy's own subject. Of other actions there may be no end. */
  rulesFor(subject: Subject, action: Action | string): readonly Rule[] {
    if (typeof action === "string") return this.#find(action, []);
    if (subject !== this.subject) return this.#find(action.name, action.aliases);
    this.#byDeclaredAction[action.index] ??= this.#find(action.name, action.aliases);
    return this.#byDeclaredAction[action.index] as readonly Rule[];
  }

  #find(action: string, aliases: readonly string[]): readonly Rule[] {
    const named = this.#byName.get(action) ?? NONE;
    let others = this.#byPattern?.(action) ?? NONE;
    for (const alias of aliases) others = others.concat(this.#byName.get(alias) ?? NONE);
    if (others.length === 0) return named;
    return named.length + others.length === 1 ? others : [...new Set([...named, ...others])].sort(byPrecedence);
  }

  /** Its insides are no document: storing them in place of one must not seem to work. */
  toJSON(): CompiledPolicy {
    return { name: this.name, context: this.context, priority: this.priority, compiled: true };
  }
}
