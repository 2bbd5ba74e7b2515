import { DefinitionError } from "@bylaw/core";
import { hint } from "@bylaw/core/internal";
import { checkOptions, nameList, someNames } from "./definitions";

/**
 * Where a rule applies. `except` wins, and a rule with `only` does not run without one of its contexts. A call that
 * names none is in the context `all`.
 */
export interface ContextFilter {
  readonly only?: string | readonly string[] | undefined;
  readonly except?: string | readonly string[] | undefined;
}

export interface PolicySettings {
  /** Every context that it may be asked in. With this list a misspelt context throws, rather than skip a rule. */
  readonly contexts?: readonly string[] | undefined;
}

/** A policy or follower, as errors name it, and the contexts that it declared. */
export interface Owner {
  readonly name: string;
  readonly title: string;
  readonly contexts?: readonly string[] | undefined;
}

const NO_CONTEXT = "all";

export type Applies = (contexts: readonly string[]) => boolean;

export function declaredContexts(settings: PolicySettings, title: string): readonly string[] | undefined {
  checkOptions(settings, ["contexts"], title);
  return settings.contexts === undefined ? undefined : nameList(settings.contexts, `${title}: contexts`);
}

export function knownContexts(names: readonly string[], { title, contexts }: Owner): readonly string[] {
  const unknown = contexts && names.find((name) => name !== NO_CONTEXT && !contexts.includes(name));
  if (unknown === undefined) return names;
  throw new DefinitionError(`${title} has no context "${unknown}".${hint(unknown, contexts ?? [])}`);
}

export function contextFilter({ only, except = [] }: ContextFilter, owner: Owner, where: string): Applies {
  const wanted = only === undefined ? undefined : knownContexts(someNames(only, `${where}: only`), owner);
  const unwanted = knownContexts(nameList(except, `${where}: except`), owner);
  return (given) => {
    const contexts = given.length === 0 ? [NO_CONTEXT] : given;
    const isIn = (names: readonly string[]) => contexts.some((name) => names.includes(name));
    return !isIn(unwanted) && (!wanted || isIn(wanted));
  };
}
