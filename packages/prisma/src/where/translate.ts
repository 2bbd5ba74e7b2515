import { DefinitionError, LimitError } from "@bylaw/core";
import type { Filter, FilterRule } from "@bylaw/holders";
import { componentsOf } from "@bylaw/holders/internal";
import { checkNode } from "@bylaw/sql/internal";
import { combination, type Draft, negation } from "./deferred";
import { comparisonDraft, pairDraft, type Schema } from "./leaves";
import { someDraft } from "./links";
import { byIds } from "./look-ups";

/** A rule is written out wherever it is used, so a small filter can make a large condition. */
const MOST_NODES = 20_000;

interface Place {
  readonly subject: string;
  readonly rules: readonly FilterRule[];
  readonly recursive: ReadonlySet<number>;
  /** The rules that are being written out around this place. */
  readonly open: readonly number[];
}

/** The rules that a filter uses, each with whether a relation lies on the way to it. */
function usesIn(node: Filter, isFar = false, depth = 0): (readonly [rule: number, isFar: boolean])[] {
  checkNode(node, depth);
  if (node.type === "rule") return [[node.rule, isFar]];
  if (node.type === "not") return usesIn(node.filter, isFar, depth + 1);
  if (node.type === "some" || node.type === "every") return usesIn(node.where, true, depth + 1);
  return node.type === "all" || node.type === "any" ? node.of.flatMap((part) => usesIn(part, isFar, depth + 1)) : [];
}

/** The rules that come round to themselves on another row. */
function recursiveAmong(rules: readonly FilterRule[]): Set<number> {
  const uses = rules.map(({ where }) => usesIn(where));
  const rings = componentsOf(rules.keys(), (index) => uses[index]?.map(([rule]) => rule) ?? []);
  const leaves = (ring: number[]) =>
    ring.some((index) => uses[index]?.some(([rule, isFar]) => isFar && ring.includes(rule)));
  return new Set(rings.filter(leaves).flat());
}

/** A filter as Prisma's `where`, with a gap wherever rows must be looked up first. */
export function translate(schema: Schema, subject: string, filter: Filter): Draft {
  let nodes = 0;

  function ruleDraft(index: number, place: Place, depth: number): Draft {
    const { rules, open } = place;
    const rule = rules[index];
    if (rule?.subject !== place.subject)
      throw new DefinitionError(`The filter has no rule ${index} for ${place.subject}.`);
    if (place.recursive.has(index)) {
      const why = `the recursion of ${rule.policies.map((name) => `"${name}"`).join(", ")}`;
      return byIds(schema.models, place.subject, { type: "rules", rules, where: { type: "rule", rule: index } }, why);
    }
    // A rule that comes round to itself on the same row proves nothing.
    return !open.includes(index) && draftOf(rule.where, { ...place, open: [...open, index] }, depth + 1);
  }

  function draftOf(node: Filter, place: Place, depth: number): Draft {
    checkNode(node, depth);
    if (++nodes > MOST_NODES) throw new LimitError(`The where would have more than ${MOST_NODES} conditions.`);
    const about = node.subject ?? (node.type === "some" || node.type === "every" ? node.link.from : place.subject);
    if (about !== place.subject)
      throw new DefinitionError(`This filter is for ${about}, and not for ${place.subject}.`);
    const standalone = (where: Filter): Filter =>
      place.rules.length > 0 ? { type: "rules", rules: place.rules, where } : where;

    switch (node.type) {
      case "always":
      case "never":
        return node.type === "always";
      case "all":
      case "any": {
        const parts = node.of.map((part) => ({ draft: draftOf(part, place, depth + 1), filter: part }));
        // A rule that is cut short at its repeat means less here than it does by itself, so it narrows nothing.
        const narrowing = (part: Filter): Filter =>
          usesIn(part).length > 0 && place.open.length > 0
            ? { type: node.type === "all" ? "always" : "never" }
            : standalone(part);
        return combination(
          node.type,
          parts.map(({ draft, filter: part }) => ({ draft, filter: () => narrowing(part) })),
        );
      }
      case "not":
        return negation(draftOf(node.filter, place, depth + 1));
      case "compare":
        return comparisonDraft(schema, place.subject, node);
      case "pair":
        return pairDraft(schema, place.subject, node);
      case "some":
      case "every": {
        const where: Filter = node.type === "some" ? node.where : { type: "not", filter: node.where };
        const there = { ...place, subject: node.link.to, open: [] };
        const found = someDraft(schema.models, node.link, standalone(where), () => draftOf(where, there, depth + 1));
        return node.type === "some" ? found : negation(found);
      }
      case "rule":
        return ruleDraft(node.rule, place, depth);
      case "rules":
        return draftOf(
          node.where,
          { ...place, rules: node.rules, recursive: recursiveAmong(node.rules), open: [] },
          depth + 1,
        );
      default:
        throw new DefinitionError(`Unknown filter node "${(node satisfies never as Filter).type}".`);
    }
  }

  return draftOf(filter, { subject, rules: [], recursive: new Set(), open: [] }, 0);
}
