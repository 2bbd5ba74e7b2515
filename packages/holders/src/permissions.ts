import { type BoundPermissions, DefinitionError, type Permissions } from "@bylaw/core";
import { bindAction } from "@bylaw/core/internal";
import type { Pack } from "./client/format";
import { allows, WHOLE } from "./engine/decide";
import { scopeOf } from "./engine/types";
import type { Filter, Source } from "./filters/types";
import type { Holder } from "./holding/holder";
import { Side, sideOf } from "./holding/side";
import type { Decision } from "./questions/decision";
import { Hearing } from "./questions/hearing";
import { type About, checkNotOptions, inquire, subjectNamed } from "./questions/inquiry";
import { canSome, filterOf } from "./questions/listing";
import { type PackOptions, packOf } from "./questions/pack";
import { Remote } from "./questions/remote";
import * as tasks from "./questions/work";
import { type Needs, needsOf } from "./readers/needs";

/** Reaches the party of other permissions, also through a wrapper of the HTTP adapters. */
const PARTY = Symbol.for("bylaw.holders.party");

/** The answers for one holder. `HolderPermissions` gives these methods their types. */
export class Answers {
  readonly #party: tasks.Party;
  readonly #remote: Remote | undefined;
  /** The holder, when a plain question needs nothing else. */
  readonly #alone: Side | undefined;

  constructor(party: tasks.Party, remote?: Remote) {
    this.#party = party;
    this.#remote = remote;
    this.#alone = party.sides.length === 1 && !party.isReported && !remote ? party.sides[0] : undefined;
  }

  [PARTY](): tasks.Party {
    return this.#party;
  }

  #now<Answer>(task: tasks.Task<Answer>): Answer {
    const { sides } = this.#party;
    return (this.#remote?.now(sides, task) ?? task.run(new Hearing(sides, task.name))).finish();
  }

  async #later<Answer>(task: tasks.Task<Answer>): Promise<Answer> {
    return this.#remote ? (await this.#remote.later(this.#party.sides, task)).finish() : this.#now(task);
  }

  can(action: string, about: About, given?: unknown, options?: unknown): boolean {
    const side = this.#alone;
    if (
      side !== undefined &&
      options === undefined &&
      typeof about === "string" &&
      typeof given === "object" &&
      given !== null
    ) {
      // The usual question needs no further checks.
      const held = side.holdings.named(about);
      if (held !== undefined) {
        checkNotOptions(held.subject, given);
        return allows(held.stepsFor(action), given, scopeOf(side), WHOLE);
      }
    }
    if (side === undefined) return this.#now(tasks.can(this.#party, [action, about, given, options]));

    const { name, subject, trials, change } = inquire(side.vocabulary, about, given, options);
    const steps = side.holdings.for(subject).stepsFor(action);
    const scope = scopeOf(side, name);
    return !change?.refused.length && trials.every((trial) => allows(steps, trial[0], scope, trial[1]));
  }

  cannot(action: string, about: About, given?: unknown, options?: unknown): boolean {
    return !this.can(action, about, given, options);
  }

  explain(action: string, about: About, given?: unknown, options?: unknown): Decision {
    return this.#now(tasks.explain(this.#party, [action, about, given, options]));
  }

  authorize(action: string, about: About, given?: unknown, options?: unknown): unknown {
    if (this.#alone && this.can(action, about, given, options)) return typeof about === "string" ? given : about;
    return this.#now(tasks.authorize(this.#party, [action, about, given, options]));
  }

  async canAsync(action: string, about: About, given?: unknown, options?: unknown): Promise<boolean> {
    if (!this.#remote) return this.can(action, about, given, options);
    return this.#later(tasks.can(this.#party, [action, about, given, options]));
  }

  async explainAsync(action: string, about: About, given?: unknown, options?: unknown): Promise<Decision> {
    return this.#later(tasks.explain(this.#party, [action, about, given, options]));
  }

  async authorizeAsync(action: string, about: About, given?: unknown, options?: unknown): Promise<unknown> {
    return this.#later(tasks.authorize(this.#party, [action, about, given, options]));
  }

  capabilities(about: About, given?: unknown, options?: unknown): Record<string, boolean> {
    return this.#now(tasks.capabilities(this.#party, about, given, options));
  }

  async capabilitiesAsync(about: About, given?: unknown, options?: unknown): Promise<Record<string, boolean>> {
    return this.#later(tasks.capabilities(this.#party, about, given, options));
  }

  permittedFields(action: string, about: About, given?: unknown, options?: unknown): string[] {
    return this.#now(tasks.permittedFields(this.#party, [action, about, given, options]));
  }

  async permittedFieldsAsync(action: string, about: About, given?: unknown, options?: unknown): Promise<string[]> {
    return this.#later(tasks.permittedFields(this.#party, [action, about, given, options]));
  }

  redact(action: string, about: About, given?: unknown): unknown {
    return this.#now(tasks.redact(this.#party, action, about, given));
  }

  async redactAsync(action: string, about: About, given?: unknown): Promise<unknown> {
    return this.#later(tasks.redact(this.#party, action, about, given));
  }

  filter(action: string, subject: string, options?: unknown): Filter {
    const { vocabulary, sides } = this.#party;
    // A misspelt subject must not pass for a string permission.
    return filterOf(sides, inquire(vocabulary, subject, undefined, options, true), action);
  }

  canSome(action: string, subject: string, options?: unknown): boolean {
    const { vocabulary, sides } = this.#party;
    return canSome(sides, inquire(vocabulary, subject, undefined, options), action);
  }

  needs(action: string, subject: string): Needs {
    const { vocabulary, sides } = this.#party;
    return needsOf(sides, subjectNamed(vocabulary, subject, true), action);
  }

  pack(options?: PackOptions): Pack {
    return packOf(this.#party.sides, options);
  }

  using(source: Source): Answers {
    return new Answers(this.#party, new Remote(source));
  }

  limitedTo(limit: Holder | Answers): Answers {
    const { vocabulary, sides } = this.#party;
    const { values } = sides[0] as Side;
    const other = (limit as Answers | undefined)?.[PARTY]?.();
    if (other && other.vocabulary !== vocabulary)
      throw new DefinitionError("limitedTo: the permissions are of another authority.");
    const added = (other?.sides ?? [sideOf(vocabulary, limit as Holder)]).map((side, _, [first]) =>
      // A limit without an id is the holder's own, and so are its limits that have none.
      side.id === undefined && first?.id === undefined ? new Side(vocabulary, side.holdings, undefined, values) : side,
    );
    return new Answers(
      { ...this.#party, sides: [...sides, ...added] },
      this.#remote && new Remote(this.#remote.source),
    );
  }

  at(action: string): BoundPermissions {
    return bindAction(this as Permissions, action);
  }
}
