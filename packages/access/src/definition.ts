import type { AgentKindTest } from "./agents";
import type { AccessContext } from "./types";

export type AnyContext = AccessContext<unknown, object | undefined, unknown>;
export type AnyRule = (context: AnyContext) => unknown;

export interface StoredRule {
  /** The action that it was written for, which an alias does not change. */
  readonly action: string;
  /** One function for every agent, or one for each kind. */
  readonly test: AnyRule | ReadonlyMap<string, AnyRule>;
  readonly reason?: string | undefined;
  /** The reasons that it gives name roles, so they are kept from the top level of a denial. */
  readonly discreet?: true;
}

/** A policy with its types erased. */
export interface Definition {
  readonly subject: string;
  readonly prototype?: object | undefined;
  readonly kinds?: readonly AgentKindTest[];
  readonly role?: (agent: unknown, record: object | undefined) => unknown;
  readonly hasTable?: true;
  /** Each action's own rules. */
  readonly rules: ReadonlyMap<string, readonly StoredRule[]>;
  readonly aliases: ReadonlyMap<string, string>;
}

/** A registered symbol, so that a gate takes the policies of another build of this package. */
export const DEFINITION = Symbol.for("bylaw.access.definition");

/** An alias is followed when a gate is made, so it also gets the rules that its target gained after it was declared. */
export function rulesOf(definition: Definition, action: string): readonly StoredRule[] {
  const target = definition.aliases.get(action);
  return [...(target === undefined ? [] : rulesOf(definition, target)), ...(definition.rules.get(action) ?? [])];
}
