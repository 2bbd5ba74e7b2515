import { DefinitionError } from "@bylaw/core";
import { cycleCheck } from "../deciding/cycles";
import { type Particulars, plansOf, SubjectPolicies } from "../deciding/plans";
import type { Policy } from "../deciding/policy";
import { once } from "../once";
import type { Subject } from "../vocabulary/subject";
import type { Vocabulary } from "../vocabulary/vocabulary";
import { type Compile, type Entry, gather } from "./gather";
import type { Holder } from "./holder";
import { type Reach, reachOf } from "./reach";
import { sharedTable, type Table, tableOf } from "./tables";
import { TENANTS, type TenantHolders, Tenants } from "./tenants";
import type { Way } from "./ways";

const NONE: readonly never[] = [];

const checkOf = ({ policies }: Table) => cycleCheck(() => policies);

/** Every policy that a holder has, by itself or through its groups, sorted by context. */
export class Holdings {
  readonly #vocabulary: Vocabulary;
  readonly #byContext: Table["byContext"];
  /** The plans for undeclared actions have no end, so they are not shared. */
  #open: Map<Subject, SubjectPolicies> | undefined;
  readonly #check: Particulars["check"];
  /** The ways to each policy that is held only within bounds. */
  readonly #ways: Map<Policy, Way[]> | undefined;
  /** The policies of each holder, nearest holder first. */
  readonly entries: readonly Entry[];
  readonly tenants: Tenants | undefined;

  /** What a user holds in one tenant has the user's own holdings as `outer`. */
  constructor(vocabulary: Vocabulary, holder: Holder, compile: Compile, outer?: Holdings) {
    this.#vocabulary = vocabulary;
    this.entries = gather(vocabulary, holder, compile, outer?.entries[0]?.way);
    const isBounded = this.entries.some(({ way }) => way !== undefined);
    this.#ways = isBounded ? waysIn(this.entries) : undefined;

    const given = (holder as { [TENANTS]?: TenantHolders })[TENANTS];
    if (given !== undefined && !vocabulary.scopes.has(given.scope)) {
      throw new DefinitionError(`No subject has the tenants' scope "${given.scope}".`);
    }
    this.tenants = given?.holders.size
      ? new Tenants(given, (one) => new Holdings(vocabulary, one, compile, this))
      : undefined;
    // A table is shared only where its policies settle all that is made in it.
    const table = (isBounded || outer || this.tenants ? tableOf : sharedTable)(vocabulary, this.entries);
    this.#byContext = table.byContext;
    if (outer) this.#check = outer.#check;
    else if (this.tenants) this.#check = vocabulary.negates ? cycleCheck(() => this.#policies()) : undefined;
    else if (table.negates) this.#check = checkOf(table);
  }

  #policies(): Policy[] {
    const holdings = [this, ...(this.tenants?.all() ?? [])];
    return holdings.flatMap(({ entries }) => entries.flatMap(({ policies }) => policies));
  }

  /** For a question that comes by a subject's name. */
  named(name: string): SubjectPolicies | undefined {
    const index = this.#vocabulary.subjectIndexes[name];
    if (index === undefined) return undefined;
    const found = this.#byContext[index];
    return found instanceof SubjectPolicies ? found : this.for(this.#vocabulary.subjects.get(name) as Subject);
  }

  for(subject: Subject): SubjectPolicies {
    const found = this.#byContext[subject.index];
    if (found instanceof SubjectPolicies) return found;
    const own = this.#open?.get(subject);
    if (own !== undefined) return own;

    let policies: readonly Policy[] = found ?? NONE;
    const general = this.#byContext[this.#vocabulary.everySubject.index] as Policy[] | undefined;
    if (general !== undefined && subject.name !== null) policies = policies.concat(general);
    if (policies.length > 1) policies = policies.toSorted((a, b) => b.priority - a.priority);

    const isParticular = this.#ways || this.#check || this.tenants;
    const sorted = isParticular ? this.#particular(subject, policies) : plansOf(subject, policies);
    if (!subject.open) this.#byContext[subject.index] = sorted;
    else this.#open = (this.#open ?? new Map()).set(subject, sorted);
    return sorted;
  }

  #particular(subject: Subject, held: readonly Policy[]): SubjectPolicies {
    const reaches = new Map<Policy, Reach>();
    // The policies of one role have the same ways, and so one reach.
    let last: readonly Way[] = NONE;
    let reach: Reach | undefined;
    const policies = held.filter((policy) => {
      const ways = this.#ways?.get(policy);
      if (ways === undefined) return true;
      if (last.length !== ways.length || ways.some((way, i) => way !== last[i])) reach = reachOf(subject, ways);
      last = ways;
      return reach && reaches.set(policy, reach);
    });
    return new SubjectPolicies(subject, policies, {
      reaches,
      check: this.#check,
      tenants: this.tenants?.testsFor(subject),
    });
  }
}

function waysIn(entries: readonly Entry[]): Map<Policy, Way[]> {
  const ways = new Map<Policy, Way[]>();
  for (const { policies, way } of entries)
    if (way) for (const policy of policies) once(ways, policy, () => []).push(way);
  for (const { policies, way } of entries) if (!way) for (const policy of policies) ways.delete(policy);
  return ways;
}
