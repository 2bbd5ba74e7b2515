import { DefinitionError } from "@bylaw/core";
import { filledIn } from "../engine/compare";
import { nowOf, readerOf } from "../engine/reading";
import type { Scope } from "../engine/types";
import { constant, join, not, quantifier } from "../filters/build";
import type { Filter, FilterAttribute, FilterComparison, FilterLink, FilterPair } from "../filters/types";
import { type Comparison, FOREVER, isVariable, type Key, type Relation, termsOf, type Within } from "../tree/tree";
import type { Comparator } from "../values/comparators";
import { asJson, type Scalar, toJson } from "../values/kinds";
import { builtIn, mirrorOf } from "../vocabulary/comparators";
import { testOf } from "./tests";

/** What is known of the row at hand: its new values or, without `fields`, all its own attributes. */
export interface Hand {
  readonly record: object | undefined;
  readonly fields?: readonly string[] | undefined;
}

/** Where a condition is read. With `scope.hope`, the filter passes what is not known to fail. */
export interface Place {
  readonly scope: Scope;
  readonly hand?: Hand | undefined;
}

function gives(hand: Hand | undefined, { name, via, get }: Pick<Key, "name" | "via" | "get">): hand is Hand {
  if (hand?.fields && get) {
    throw new DefinitionError(`A filter cannot tell what the computed condition ${name} would be after the changes.`);
  }
  return hand !== undefined && !via && (hand.fields?.includes(name) ?? true);
}

/** The link, with the keys that are at hand. Null when one of them is null, and undefined when one is unknown. */
export function linkOf(relation: Relation, { scope, hand }: Place): FilterLink | null | undefined {
  let isUnknown = false;
  const on: FilterLink["on"][number][] = [];
  for (const { mine, theirs, kind } of relation.on) {
    if (!gives(hand, { name: mine })) {
      on.push({ mine, theirs, kind });
      continue;
    }
    const value = readerOf({ name: mine, kind, source: "record" })(hand.record, scope);
    if (value === null) return null;
    if (value === undefined) isUnknown = true;
    else on.push({ mine, theirs, kind, value: toJson(value as Scalar, kind) as Scalar });
  }
  return isUnknown ? undefined : { ...relation, on };
}

const lastOf = ({ name, via }: Key) => (via ? name.split(".").slice(via.length).join(".") : name);

/** Passes when the comparison holds or, with hope, when its opposite does not. */
const leaf = (node: FilterComparison | FilterPair, { hope }: Scope): Filter =>
  hope ? not({ ...node, negated: !node.negated }) : node;

function withLiteral(comparison: Comparison, place: Place): Filter {
  const { key, comparator, operand, negated } = comparison;
  const { scope } = place;
  const isWritten = comparator.kinds && !termsOf(operand).some(isVariable);
  const given = comparator.takes === "flag" ? null : isWritten ? operand : filledIn(operand, scope, asJson);
  let value = given as FilterComparison["value"] | undefined;
  if (value === undefined) return constant(scope.hope);
  if (comparator.kinds) {
    const json = (item: Scalar | null) => toJson(item, key.kind);
    value = Array.isArray(value) ? [...new Set(value.map(json))] : json(value as Scalar | null);
  }
  const name = comparator.takes === "flag" ? "equals" : comparator.name;
  const node = { type: "compare", key: lastOf(key), kind: key.kind, comparator: name, value, negated } as const;
  // The negation of an empty list is no constant: it fails for an attribute that is not loaded.
  const isEmpty = comparator.kinds && Array.isArray(value) && value.length === 0 && negated === scope.hope;
  const last = isEmpty ? constant(negated) : leaf(node, scope);

  if (key.via === undefined) return last;
  const [first, ...rest] = key.via as [Relation, ...Relation[]];
  // Through a missing row the path is null. A relation to one row passes `every` when there is none.
  const passesNull = testOf(comparison)({ [first.name]: null }, scope);
  const link = linkOf(first, place);
  if (!link) return constant(link === null ? passesNull : scope.hope);
  const links = [link, ...rest.map((relation) => linkOf(relation, { scope }) as FilterLink)];
  return links.reduceRight((where, one) => quantifier(passesNull ? "every" : "some", one, where), last);
}

/** A key's value if it is at hand, in a list of one, or else the way to it. */
function sideOf(key: Key, place: Place): FilterAttribute | [Scalar | null | undefined] {
  const { scope, hand } = place;
  if (gives(hand, key)) return [readerOf(key)(hand.record, scope) as Scalar | null | undefined];
  const via = (key.via ?? []).map((relation, i) => linkOf(relation, i === 0 ? place : { scope }));
  return via.length > 0 && !via[0] ? [via[0]] : { key: lastOf(key), kind: key.kind, via: via as FilterLink[] };
}

function against(key: Key, comparator: Comparator, value: Scalar | null, negated: boolean, place: Place): Filter {
  // No value is in order with null, as none is in an empty list.
  const isVoid = value === null && !comparator.nullable;
  const how = isVoid ? { comparator: builtIn("in"), operand: [] } : { comparator, operand: value };
  return comparisonFilter({ type: "compare", key, negated, ...how }, place);
}

function withOther({ key, comparator, negated }: Comparison, other: Key, place: Place): Filter {
  const [left, right] = [sideOf(key, place), sideOf(other, place)];
  if ([left, right].some((side) => Array.isArray(side) && side[0] === undefined)) return constant(place.scope.hope);
  if (Array.isArray(right)) return against(key, comparator, right[0] ?? null, negated, place);
  if (Array.isArray(left)) return against(other, mirrorOf(comparator) as Comparator, left[0] ?? null, negated, place);

  const name = comparator.name as FilterPair["comparator"];
  const pair: FilterPair = { type: "pair", kind: key.kind, comparator: name, left, right, negated };
  if (place.hand === undefined || place.hand.fields) return leaf(pair, place.scope);
  // With no row to start from, it is asked of the first row on the left. The right has the values that it needs.
  const [link, ...via] = left.via as [FilterLink, ...FilterLink[]];
  if (right.via[0]?.on.length === 0) throw new DefinitionError(`A source cannot follow ${other.name}: it has no "on".`);
  const ifNone = against(other, mirrorOf(comparator) as Comparator, null, negated, place);
  return join("any", [
    quantifier("some", link, leaf({ ...pair, left: { ...left, via } }, place.scope)),
    join("all", [quantifier("every", link, constant(false)), ifNone]),
  ]);
}

export function comparisonFilter(comparison: Comparison, place: Place): Filter {
  const { key, operand } = comparison;
  const { scope, hand } = place;
  const other = isVariable(operand) && operand.source === "record" ? operand : undefined;
  if (key.source !== "record" || (gives(hand, key) && (!other || gives(hand, other)))) {
    return constant(testOf(comparison)(hand?.record, scope));
  }
  return other ? withOther(comparison, other, place) : withLiteral(comparison, place);
}

export function withinFilter(within: Within, place: Place): Filter {
  const { key, ids, until, negated } = within;
  const { scope, hand } = place;
  if (key === undefined || gives(hand, key)) return constant(testOf(within)(hand?.record, scope));
  const now = nowOf(scope);
  if (now !== undefined && now >= until) return constant(negated);
  // Without a clock, an id that has an end counts only where that is against the holder, or with hope in their favour.
  const isLive = (end: number) => (now === undefined ? end === FOREVER || negated !== scope.hope : now < end);
  const operand: string[] = [];
  for (const [id, end] of ids) if (isLive(end)) operand.push(id);
  return withLiteral({ type: "compare", key, comparator: builtIn("in"), operand, negated }, place);
}
