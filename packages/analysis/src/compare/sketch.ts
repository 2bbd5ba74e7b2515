import { setOwn } from "@bylaw/core/internal";
import type { Key } from "@bylaw/holders/internal";
import { freshValue } from "../logic/candidates";
import { witnessOf } from "../logic/flags";
import { changedOf, labelOf, type Place, wayTo } from "../logic/places";
import { isList, type Value, type Variable, variableAt } from "../logic/probe";
import type { Solution } from "../logic/search";
import { asJson, setPath, type Tree, withComputed } from "./records";

/** The records, changes and holder's attributes that a solution describes. */
export class Sketch {
  readonly values: Map<string, Value>;
  readonly attributes: Tree = {};
  readonly changes: Tree = {};
  readonly absent: string[] = [];
  /** By the id of their place. */
  readonly records = new Map<string, { readonly place: Place; readonly tree: Tree }>();

  /** `read` get a value even if the solution leaves them open, since a reader would take a gap for the cause. */
  constructor(
    root: Place,
    readonly solution: Solution,
    read: readonly Variable[],
    readonly today: number,
  ) {
    this.values = new Map(solution.values);
    this.records.set(root.id, { place: root, tree: {} });
    const relations = this.#relate();
    const all = [...read, ...solution.facts.flatMap(({ probe }) => probe.variables)];
    const variables = [...new Map(all.map((variable) => [variable.name, variable])).values()].filter(
      ({ place }) => !place || this.records.has(place.id),
    );
    for (const variable of variables) this.#set(variable);
    for (const attach of relations) attach();
    for (const variable of variables) if (variable.get) this.#compute(variable);

    for (const { flag, holds } of solution.choices) {
      if (flag.type !== "changed" || !holds) continue;
      const variable = variableAt(changedOf(root), flag.field, root.subject.keys.get(flag.field) ?? { kind: "string" });
      const value = this.valueOf(variable);
      if (value === undefined) this.absent.push(labelOf(changedOf(root), flag.field));
      // An object stands where an operator would, whose result is unknown.
      setOwn(this.changes, flag.field, value === undefined ? {} : asJson(value, variable));
    }
  }

  valueOf(variable: Variable): Value {
    const { values, today } = this;
    if (!values.has(variable.name)) {
      const simple = isList(variable)
        ? []
        : ({ boolean: false, number: 0, date: today } as Record<string, Value>)[variable.kind];
      values.set(variable.name, simple ?? freshValue(variable, new Set([...values.values()].flat())));
    }
    return values.get(variable.name);
  }

  /** Makes the related records, and gives the steps that put them into their parents. */
  #relate(): (() => void)[] {
    const relations = new Map<string, { place: Place; isOpen: boolean; found: Place[] }>();
    for (const choice of this.solution.choices) {
      const { flag, holds } = choice;
      if (flag.type !== "open" && flag.type !== "there" && flag.type !== "exists") continue;
      const state = relations.get(flag.place.id) ?? { place: flag.place, isOpen: false, found: [] };
      relations.set(flag.place.id, state);
      if (holds && flag.type === "open") state.isOpen = true;
      else if (holds) state.found.push(flag.type === "exists" ? witnessOf(choice) : flag.place);
    }
    const nearestFirst = [...relations.values()].sort((a, b) => wayTo(a.place).length - wayTo(b.place).length);
    return nearestFirst.flatMap(({ place, isOpen, found }) => {
      const { relation, place: from } = place.from as NonNullable<Place["from"]>;
      const parent = this.records.get(from.id)?.tree;
      if (!parent) return [];
      if (isOpen) this.absent.push(labelOf(place));
      if (isOpen && !(relation.many && found.length > 0)) return [];
      const trees = found.map((one) => {
        const tree: Tree = {};
        this.records.set(one.id, { place: one, tree });
        return tree;
      });
      for (const { mine } of relation.many || found.length > 0 ? [] : relation.on) {
        const { name } = variableAt(from, mine, from.subject.keys.get(mine) as Key);
        if (!this.values.has(name) && mine !== "id") this.values.set(name, null);
      }
      return () =>
        setOwn(parent, relation.name, relation.many ? [...trees, ...(isOpen ? [null] : [])] : (trees[0] ?? null));
    });
  }

  #set(variable: Variable): void {
    const { name, place, attribute = "", get } = variable;
    const value = asJson(this.valueOf(variable), variable);
    if (name.startsWith("*limit")) return;
    if (value === undefined) this.absent.push(place ? labelOf(place, attribute) : name);
    else if (name.startsWith("*holder.")) setPath(this.attributes, name.split(".").slice(1), value);
    else if (place && !get) setPath(this.records.get(place.id)?.tree as Tree, attribute.split("."), value);
  }

  #compute(variable: Variable): void {
    const { place, get } = variable as Required<Variable>;
    const tree = this.records.get(place.id)?.tree as Tree;
    const own = [...this.solution.values.keys()].filter((name) => name.startsWith(place.prefix));
    const settled = new Set(own.map((name) => name.slice(place.prefix.length)));
    const found = withComputed(tree, get as NonNullable<typeof get>, variable, this.valueOf(variable), settled);
    // What is unchanged stays the same object, since a related record may be computed next.
    for (const [key, value] of Object.entries(found)) {
      if (JSON.stringify(value) !== JSON.stringify(tree[key])) setOwn(tree, key, value);
    }
  }
}
