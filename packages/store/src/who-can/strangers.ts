import type { Filter, FilterComparison, Source, SourceRequest } from "@bylaw/holders";
import { entryOf } from "../maps";

type Answers = Awaited<ReturnType<Source["lookUp"]>>;

/** The parts of a filter, and a copy of it with others in their place. */
function partsOf(filter: Filter): [parts: readonly Filter[], rebuild: (parts: Filter[]) => Filter] {
  switch (filter.type) {
    case "all":
    case "any":
      return [filter.of, (of) => ({ ...filter, of })];
    case "some":
    case "every":
      return [[filter.where], ([where]) => ({ ...filter, where: where as Filter })];
    case "always":
    case "never":
    case "compare":
    case "pair":
    case "rule":
    // Below these two, a wider part need not make a wider whole. `isMonotone` looks into them.
    case "not":
    case "rules":
      return [[], () => filter];
  }
}

/**
 * A source for one `whoCan`. It asks no question twice. And of the questions that were put for a stranger, whose id
 * stands nowhere, it tells for which real ids they might have another answer: by asking for many ids at once, and
 * halving the lists that make a difference.
 */
export class Strangers implements Source {
  readonly id = `stranger-${Math.random().toString(36).slice(2)}`;
  readonly #answers = new Map<string, Promise<Answers>>();
  readonly #personal: SourceRequest[] = [];

  constructor(readonly source: Source | undefined) {}

  get isPersonal(): boolean {
    return this.#personal.length > 0;
  }

  lookUp(request: SourceRequest): Promise<Answers> {
    const text = JSON.stringify(request);
    return entryOf(this.#answers, text, () => {
      if (text.includes(this.id)) this.#personal.push(request);
      return (this.source as Source).lookUp(request);
    });
  }

  /** Those of some ids that may not be answered as the stranger was. */
  async exceptions(ids: readonly string[]): Promise<Set<string>> {
    const found = new Set<string>();
    for (const request of this.#personal) {
      const open = ids.filter((id) => !found.has(id));
      for (const id of this.#isMonotone(request) ? await this.#halve(request, open) : open) found.add(id);
    }
    return found;
  }

  #isMonotone({ rules, probes }: SourceRequest): boolean {
    const marks = [this.id, ...(JSON.stringify(rules).includes(this.id) ? ['"type":"rule"'] : [])];
    const check = (filter: Filter): boolean =>
      filter.type === "not" || filter.type === "rules"
        ? !marks.some((mark) => JSON.stringify(filter).includes(mark))
        : partsOf(filter)[0].every(check);
    return [...rules, ...probes].every(({ where }) => check(where));
  }

  /** Each id's answer lies between that with the ids in every denying comparison, and that with them in every other. */
  async #halve(request: SourceRequest, ids: readonly string[]): Promise<readonly string[]> {
    if (ids.length <= 1) return ids;
    const bounds: string[] = [];
    for (const negated of [true, false]) {
      const [widened, isChanged] = this.#widen(request, ids, negated);
      bounds.push(JSON.stringify(await (isChanged ? (this.source as Source).lookUp(widened) : this.lookUp(request))));
    }
    if (bounds[0] === bounds[1]) return [];
    const half = ids.length >> 1;
    return [...(await this.#halve(request, ids.slice(0, half))), ...(await this.#halve(request, ids.slice(half)))];
  }

  #widen({ rules, probes }: SourceRequest, ids: readonly string[], negated: boolean): [SourceRequest, boolean] {
    let isChanged = false;
    const withIds = (leaf: FilterComparison): Filter => {
      const values = [leaf.value].flat();
      if (leaf.negated !== negated || !values.includes(this.id)) return leaf;
      isChanged = true;
      const value = [...values.filter((one) => one !== this.id), ...ids];
      return { ...leaf, comparator: leaf.kind.endsWith("[]") ? "overlaps" : "in", value };
    };
    const widen = (filter: Filter): Filter => {
      const [parts, rebuild] = partsOf(filter);
      return filter.type === "compare" ? withIds(filter) : rebuild(parts.map(widen));
    };
    const inWhere = <Part extends { readonly where: Filter }>(part: Part) => ({ ...part, where: widen(part.where) });
    return [{ rules: rules.map(inWhere), probes: probes.map(inWhere) }, isChanged];
  }
}
