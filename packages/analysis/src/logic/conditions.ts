import {
  type Can,
  type Comparison,
  type Condition,
  type Key,
  keysOf,
  type Policy,
  type Quantifier,
  type Relation,
  type Rule,
} from "@bylaw/holders/internal";
import { FALSE, type Formula, Formulas, TRUE } from "./formula";
import { type Place, relatedOf, type Subject, writableIn } from "./places";
import { NULL, type Probe, probeOf, type Values, type Variable, variableAt } from "./probe";

/** The holder whose rules are read. */
export interface Asker {
  /** What the names of its variables begin with: `*holder`, but for a limit with an id of its own. */
  readonly holder: string;
  /** Whether to consider what an example may be unable to show, such as a new parent that a source would look up. */
  readonly thorough: boolean;
  /** That the holder is allowed the action on the record, with the reading's `hope`. */
  can(can: Can, at: Reading): Formula;
  /** That the rule's policy has a say about the record. */
  reaches(rule: Rule, at: Reading): Formula;
}

/** How a condition is read. */
export interface Reading {
  readonly place: Place;
  /** What an unknown is taken for: false, but true while `not: { can }` looks for a certain no. */
  readonly hope: boolean;
  readonly fixed: Values;
  readonly asker: Asker;
  /** The questions that are open about this record. Undefined right after a step along a relation. */
  readonly asking: readonly string[] | undefined;
}

/** Alternatives that exclude each other. `undefined` is unknown. */
type Cases<T> = (readonly [when: Formula, then: T | undefined])[];

const constant = (value: boolean) => (value ? TRUE : FALSE);

/** Says in formulas when the engine takes a condition to hold. */
export class Conditions extends Formulas {
  readonly #probes = new WeakMap<Comparison, Map<string, Probe>>();

  constructor(readonly vocabulary: Policy["vocabulary"]) {
    super();
  }

  condition(condition: Condition, at: Reading): Formula {
    switch (condition.type) {
      case "unknown":
        return constant(at.hope);
      case "all":
      case "any":
        return this[condition.type](condition.of.map((one) => this.condition(one, at)));
      case "compare":
        return this.#compare(condition, keysOf(condition), [], at);
      case "some":
      case "every":
        return this.#either(this.#follow(at.place, condition.relation, at), at, (place) =>
          this.#quantify(condition, place, at),
        );
      case "can":
        return condition.negated ? -at.asker.can(condition, { ...at, hope: !at.hope }) : at.asker.can(condition, at);
      case "within":
        throw new Error("A document has no condition of the type within.");
    }
  }

  /** A comparison by a built-in comparator. */
  comparison(key: Key, name: string, operand: Comparison["operand"]): Comparison {
    const comparator = this.vocabulary.comparators.get(name) as Comparison["comparator"];
    return { type: "compare", key, comparator, operand, negated: false };
  }

  changed(field: string): Formula {
    return this.flag(`changed ${field}`, { type: "changed", field });
  }

  /** That a change gives a key another value, or leads its path to another record. */
  alters(subject: Subject, { name, via }: Pick<Key, "name" | "via">): Formula {
    const names = via?.[0]?.on.map(({ mine }) => mine) ?? [name];
    const fields = writableIn(subject).filter((field) => names.some((one) => `${field}.`.startsWith(`${one}.`)));
    return this.any(fields.map((field) => this.changed(field)));
  }

  #either<T>(cases: Cases<T>, { hope }: Reading, then: (value: T) => Formula): Formula {
    const each = cases.map(([when, value]) =>
      when === FALSE ? FALSE : this.all([when, value === undefined ? constant(hope) : then(value)]),
    );
    return this.any(each);
  }

  #follow(place: Place, relation: Relation, { asker }: Reading): Cases<Place> {
    const from = (start: Place) => relatedOf(start, relation, this.vocabulary.subjects.get(relation.to) as Subject);
    if (!place.stored) return [[TRUE, from(place)]];
    const moved = this.alters(place.subject, { name: relation.name, via: [relation] });
    return [
      [-moved, from(place.stored)],
      [moved, asker.thorough ? from(place) : undefined],
    ];
  }

  /** A related record whose key differs from the one that leads to it would be unknown. */
  #link = (related: Place): Formula => {
    const { place, relation } = related.from as NonNullable<Place["from"]>;
    const agree = relation.on.map(({ mine, theirs }) => {
      const [near, far] = [place.subject.keys.get(mine) as Key, related.subject.keys.get(theirs) as Key];
      const ends = [variableAt(place, mine, near), variableAt(related, theirs, far)];
      return -this.atom({ probe: probeOf(this.comparison(near, "equals", far), ends), answer: false });
    });
    return place.stored ? TRUE : this.all(agree);
  };

  #open = (place: Place): Formula => this.flag(`open ${place.id}`, { type: "open", place });

  there(place: Place): Formula {
    return this.flag(`there ${place.id}`, { type: "there", place, link: () => this.#link(place) });
  }

  #quantify({ type, relation, where }: Quantifier, place: Place, at: Reading): Formula {
    // `every` is the lack of a record that fails.
    const sign = type === "some" ? 1 : -1;
    const meets = (one: Place) => sign * this.condition(where, { ...at, place: one, asking: undefined });
    const open = this.#open(place);
    const guessed = at.hope === (type === "some") ? open : FALSE;
    if (!relation.many) return sign * this.any([guessed, this.all([-open, this.there(place), meets(place)])]);
    const inner = meets(place);
    const flag = { type: "exists", place, where: meets, link: this.#link } as const;
    return sign * this.any([guessed, inner === FALSE ? FALSE : this.flag(`exists ${place.id} ${inner}`, flag)]);
  }

  #read(key: Key, place: Place, steps: number, at: Reading): Cases<Variable> {
    const relation = key.via?.[steps];
    if (relation) {
      return this.#follow(place, relation, at).flatMap(([when, next]): Cases<Variable> => {
        if (!next) return [[when, undefined]];
        const [open, there] = [this.#open(next), this.there(next)];
        const inner = this.#read(key, next, steps + 1, at);
        return [
          [this.all([when, open]), undefined],
          [this.all([when, -open, -there]), { ...NULL, kind: key.kind }],
          ...inner.map(([guard, variable]) => [this.all([when, -open, there, guard]), variable] as const),
        ];
      });
    }
    const attribute = steps === 0 ? key.name : key.name.split(".").slice(steps).join(".");
    const own = variableAt(place, attribute, key);
    if (!place.stored) return [[TRUE, own]];
    // There is no telling what a computed condition reads.
    const isNew = key.get ? constant(at.asker.thorough) : this.alters(place.subject, key);
    return [
      [isNew, own],
      [-isNew, variableAt(place.stored, attribute, key)],
    ];
  }

  #compare(comparison: Comparison, keys: readonly Key[], variables: readonly Variable[], at: Reading): Formula {
    const key = keys[variables.length];
    if (key === undefined) return this.#ask(comparison, variables, at);
    const next = (variable: Variable) => this.#compare(comparison, keys, [...variables, variable], at);
    const { name, kind, source, offset } = key;
    if (source === "record") return this.#either(this.#read(key, at.place, 0, at), at, next);
    return next({ name: source === "now" ? "*now" : name.replace("*holder", at.asker.holder), kind, source, offset });
  }

  #ask(comparison: Comparison, variables: readonly Variable[], { hope, fixed }: Reading): Formula {
    const probes = this.#probes.get(comparison) ?? new Map<string, Probe>();
    const names = variables.map(({ name, place }) => place?.id ?? name).join("\n");
    const probe = probes.get(names) ?? probeOf(comparison, variables);
    this.#probes.set(comparison, probes.set(names, probe));
    // In hope, it holds unless the opposite is known.
    const answer = comparison.negated === hope;
    const isOpen = probe.type === "custom" || !probe.variables.every(({ name }) => fixed.has(name));
    const known = isOpen ? this.atom({ probe, answer }) : constant(probe.ask(fixed) === answer);
    return hope ? -known : known;
  }
}
