import { familyOf, kinds } from "@bylaw/holders/internal";
import type { Budget } from "./budget";
import { candidatesFor, freshValue } from "./candidates";
import { type Fact, isList, type Scalar, type Value, type Values, type Variable, valueIn } from "./probe";
import { likelyTexts, noTextFits } from "./texts";

export interface Setting {
  /** Values that are settled, such as a configured holder's. */
  readonly fixed: Values;
  /** Leaves out null, and values that are not loaded or missing. */
  readonly plain: boolean;
  /** The date that examples keep near. */
  readonly today: number;
  readonly budget: Budget;
}

/**
 * Looks for values that meet some facts. A `lenient` search lets pass whatever it cannot reason about, so its failure
 * proves that there are none. A strict one asks every probe, so its success is an example.
 */
class ValueSearch {
  readonly values: Map<string, Value>;
  /** Set when a variable had values that no candidate stands for. */
  incomplete = false;
  readonly #free: Variable[];
  readonly #literals = new Map<string, Set<Scalar>>();
  readonly #offsets = new Set([0]);
  readonly #byVariable = new Map<string, Fact[]>();

  constructor(
    readonly facts: readonly Fact[],
    readonly setting: Setting,
    readonly lenient: boolean,
  ) {
    this.values = new Map(setting.fixed);
    const free = new Map<string, Variable>();
    // The newest fact is the likeliest to conflict, so its variables come first.
    for (const fact of facts.toReversed()) {
      const { key, variables, literals, type } = fact.probe;
      setting.budget.spend(1 + literals.length);
      const normalize = kinds[familyOf(key) as "string"];
      this.#note(key, type === "custom" ? literals.flatMap((literal) => normalize(literal) ?? []) : literals);
      for (const variable of variables) {
        if (variable.offset) this.#offsets.add(variable.offset);
        if (setting.fixed.has(variable.name)) this.#note(variable, setting.fixed.get(variable.name));
        else free.set(variable.name, variable);
        if (!this.#byVariable.get(variable.name)?.push(fact)) this.#byVariable.set(variable.name, [fact]);
      }
    }
    this.#free = [...free.values()];
    // With offsets the clock stands for several dates, among which the others are then placed.
    if (this.#offsets.size > 1) this.#free.sort((a, b) => Number(b.source === "now") - Number(a.source === "now"));
  }

  #note(variable: Variable, value: Value): void {
    const literals = this.#literals.get(familyOf(variable)) ?? new Set();
    for (const item of [value ?? []].flat()) literals.add(item);
    this.#literals.set(familyOf(variable), literals);
  }

  #known(variable: Variable): Set<Scalar> {
    const family = familyOf(variable);
    const shifted = (value: Scalar, sign: number) => Array.from(this.#offsets, (by) => Number(value) + sign * by);
    const given = this.#free.flatMap((other) => {
      const value = familyOf(other) === family ? (this.values.get(other.name) ?? []) : [];
      return other.source === "now" && typeof value === "number" ? shifted(value, 1) : value;
    });
    const all = [...given, ...(this.#literals.get(family) ?? [])];
    const known = new Set(variable.source === "now" ? all.flatMap((value) => shifted(value, -1)) : all);
    this.setting.budget.spend(known.size);
    return known;
  }

  #isMadeUp = ({ name }: Variable): boolean => {
    const value = this.values.get(name);
    return typeof value === "string" && !this.#literals.get("string")?.has(value);
  };

  #meets({ probe, answer, holds }: Fact): boolean {
    this.setting.budget.spend();
    const { type, key, variables } = probe;
    if (this.lenient && type !== "exact" && variables.every((one) => valueIn(this.values, one) !== undefined)) {
      if (type === "custom" || (this.values.get(key.name) !== null && variables.some(this.#isMadeUp))) {
        // Whatever it answers, it cannot be both true and false; and only a custom one can be neither.
        const isTwin = (other: Fact) => other.probe.id === probe.id && other.answer !== answer && other.holds === holds;
        return (type === "custom" && !holds) || !this.#byVariable.get(key.name)?.some(isTwin);
      }
    }
    return (probe.ask(this.values) === answer) === holds;
  }

  #candidates(variable: Variable): Value[] {
    const absent =
      variable.source === "record" ? [null, undefined] : variable.source === "holder" ? [undefined, null] : [];
    const last = this.setting.plain ? [] : absent;
    if (isList(variable)) return [[], ...last];
    const { values, complete } = candidatesFor(variable, this.#known(variable), this.setting.today);
    this.incomplete ||= !complete;
    if (this.lenient) return [...values, ...last];

    const isText = familyOf(variable) === "string";
    const texts = isText ? this.#free.flatMap((one) => likelyTexts(this.facts, one)) : [];
    const longer = isText ? values.map((value) => `${value}x`) : [];
    const numbers = variable.kind === "number" ? Array.from({ length: 30 }, (_, i) => i + 1) : [];
    const [first, ...others] = values;
    return [...new Set([first, ...texts, ...others, ...longer, ...numbers]), ...last];
  }

  /** Lists start empty, and are filled once every other variable has its value. */
  assign(index = 0): boolean {
    const variable = this.#free[index];
    if (variable === undefined) return this.#fillLists();
    const isSettled = (one: Variable) => this.values.has(one.name) && !this.#isOpenList(one);
    const facts = this.#byVariable.get(variable.name) ?? [];
    for (const value of this.#candidates(variable)) {
      this.values.set(variable.name, value);
      if (this.lenient && variable.kind === "string" && this.#isMadeUp(variable) && noTextFits(facts, variable))
        continue;
      const fits = facts.every((fact) => !fact.probe.variables.every(isSettled) || this.#meets(fact));
      if (fits && this.assign(index + 1)) return true;
    }
    this.values.delete(variable.name);
    return false;
  }

  #isOpenList = ({ name }: Variable): boolean => Array.isArray(this.values.get(name)) && !this.setting.fixed.has(name);

  /** Each way to make a key and its operand share an item: the item, and the lists that it goes into. */
  *#additions({ key, operands, literals }: Fact["probe"]): Generator<[Scalar, Variable[]]> {
    const itemsOf = ({ name }: Variable) => [this.values.get(name) ?? []].flat();
    const open = operands.filter(this.#isOpenList);
    if (this.#isOpenList(key)) {
      const settled = operands.filter((operand) => !open.includes(operand)).flatMap(itemsOf);
      for (const item of [...literals, ...settled]) yield [item, [key]];
      for (const list of open) yield [freshValue(key, this.#known(key)), [key, list]];
    } else for (const list of open) for (const item of itemsOf(key)) yield [item, [list]];
  }

  /** An added item can only make a comparison true, so one that is true and should not be is a dead end. */
  #fillLists(): boolean {
    const unmet = this.facts.filter((fact) => !this.#meets(fact));
    const [first] = unmet;
    if (first === undefined) return true;
    const canGrow = ({ probe, answer, holds }: Fact) => answer === holds && probe.ask(this.values) === false;
    if (!unmet.every(canGrow)) return false;
    for (const [item, lists] of this.#additions(first.probe)) {
      const before = lists.map(({ name }) => [name, this.values.get(name) as Scalar[]] as const);
      for (const [name, items] of before) this.values.set(name, [...items, item]);
      if (this.#meets(first) && this.#fillLists()) return true;
      for (const [name, items] of before) this.values.set(name, items);
    }
    return false;
  }
}

/** False only when it is certain that no values meet the facts. */
export function mayHold(facts: readonly Fact[], setting: Setting): boolean {
  const search = new ValueSearch(
    facts.filter(({ probe }) => probe.type !== "fence"),
    setting,
    true,
  );
  return search.assign() || search.incomplete;
}

/** Values that meet the facts, if some can be found. */
export function valuesFor(facts: readonly Fact[], setting: Setting): Values | undefined {
  const search = new ValueSearch(facts, setting, false);
  return search.assign() ? search.values : undefined;
}
