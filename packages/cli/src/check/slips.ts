import type { PolicyDocument } from "@bylaw/holders";
import { type Comparison, type Condition, nodesIn, type Policy, type Rule, termsOf } from "@bylaw/holders/internal";
import type { Finding } from "../project/findings";
import { placeOf } from "../project/policies";

type Subject = Policy["subject"];
type Slip = readonly [code: string, problem: string];

/** Each comparison, with the subject of the record that it is about. */
function comparisonsIn(condition: Condition, subject: Subject, policy: Policy): [Comparison, Subject][] {
  const nodes = nodesIn(condition);
  const subjects = new Map<Condition, Subject>();
  // Inner quantifiers come later.
  for (const node of nodes) {
    if (!("relation" in node)) continue;
    for (const inner of nodesIn(node.where)) subjects.set(inner, policy.vocabulary.subjects.get(node.relation.to));
  }
  return nodes.filter((node) => node.type === "compare").map((node) => [node, subjects.get(node) ?? subject]);
}

/** Text may well spell a name, as the status "locked" does beside an attribute `locked`. An id hardly ever does. */
function mistaken({ vocabulary }: Policy, subject: Subject, { key, comparator }: Comparison, text: string) {
  const isId = key.kind.startsWith("id");
  const names = vocabulary.variables.has(`*${text}`) || subject?.keys.has(/^record\.(.+)/.exec(text)?.[1] ?? "");
  if (names && (isId || text.includes("."))) return `did you mean "*${text}"?`;
  if (!isId || !subject?.keys.has(text)) return undefined;
  if (comparator.name === "equals" && subject.fields.has(text)) return `did you mean "*record.${text}"?`;
  return `an attribute stands only before the colon, as in { ${text}: "*holder" }`;
}

function slipsIn(condition: Condition, policy: Policy): Slip[] {
  return comparisonsIn(condition, policy.subject, policy).flatMap(([comparison, subject]) =>
    termsOf(comparison.operand).flatMap((term): Slip[] => {
      const { name, source } = comparison.key;
      if (term === null && source === "holder") {
        const cure = `use is_null: { "${name}": ${!comparison.comparator.negated} }`;
        return [["holder_null", `compares ${name} with null, but a holder's null is unknown to it: ${cure}`]];
      }
      const advice = typeof term === "string" ? mistaken(policy, subject, comparison, term) : undefined;
      return advice ? [["literal_name", `compares ${name} with the plain text "${term}": ${advice}`]] : [];
    }),
  );
}

const OPEN_AFTER: Slip = [
  "after_without_fields",
  'has "after" but no "fields", so an update may change any field, also one that "conditions" tests: list the fields',
];

function targetSlips(document: PolicyDocument, { index, requires, after, allow, fields, policy }: Rule): Finding[] {
  const at = (part: string, slips: readonly Slip[]) =>
    slips.map(([code, problem]) => ({
      code,
      ...placeOf(document, ["targets", index, part]),
      message: `targets[${index}] of "${policy.name}" ${problem}`,
    }));
  return [
    ...at("conditions", slipsIn(requires, policy)),
    ...at("after", after ? [...(allow && !fields ? [OPEN_AFTER] : []), ...slipsIn(after, policy)] : []),
  ];
}

function forgottenContext(document: PolicyDocument, { name, rules, vocabulary }: Policy): Finding[] {
  const nodes = rules.flatMap(({ requires }) => nodesIn(requires));
  if (document.context !== undefined || nodes.some((node) => node.type === "compare" && node.key.source === "target"))
    return [];
  const actions = rules.flatMap((rule) => rule.actions);
  const meant = [...vocabulary.subjects.values()].find((subject) =>
    actions.some((action) => action === "*" || subject.actions.has(action) || subject.aliases.has(action)),
  );
  if (meant === undefined) return [];
  const message = `"${name}" has no context, so it applies to no subject: give one, such as ${meant.name}, or null for string permissions`;
  return [{ code: "no_context", ...placeOf(document, ["name"]), message }];
}

/** What is valid, but hardly what its author meant. Each of these can let too much through. */
export const slips = (document: PolicyDocument, policy: Policy): Finding[] => [
  ...forgottenContext(document, policy),
  ...policy.rules.toSorted((a, b) => a.index - b.index).flatMap((rule) => targetSlips(document, rule)),
];
