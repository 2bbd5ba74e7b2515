import fc from "fast-check";
import { ACTIONS, subjects } from "./drive";

const { constantFrom: pick, constant, oneof, array, record, tuple } = fc;
const two = (part) => array(part, { minLength: 2, maxLength: 2 });
const targetOf = (subject, name) => subjects[subject].relations[name].one ?? subjects[subject].relations[name].many;
const along = (subject, quantifier, inner) =>
  pick(...Object.keys(subjects[subject].relations)).chain((name) =>
    tuple(quantifier, inner(targetOf(subject, name))).map(([word, where]) => ({ [word]: { [name]: where } })),
  );

const comparison = (subject) =>
  pick(
    { equals: { ownerId: "*holder" } },
    { equals: { ownerId: "*holder" } },
    { in: { ownerId: "*holder.friends" } },
    { equals: { locked: true } },
    { is_null: { ownerId: true } },
    { at_least: { level: 2 } },
    { less_than: { level: "*holder.level" } },
    ...(subject === "Folder" ? [{ equals: { ownerId: "*record.parentId" } }] : []),
    ...(subject === "Share"
      ? [{ at_most: { level: "*record.folder.level" } }, { not_equals: { "folder.parent.ownerId": "*holder" } }]
      : []),
  );

/** Anything, with `can` of the given actions in any use. */
function free(subject, actions, depth = 2) {
  const leaf = actions.length > 0 ? oneof(comparison(subject), record({ can: pick(...actions) })) : comparison(subject);
  if (depth === 0) return leaf;
  const inner = free(subject, actions, depth - 1);
  const related = along(subject, pick("some", "some", "every", "none"), (to) => free(to, actions, depth - 1));
  return oneof(
    leaf,
    leaf,
    related,
    related,
    record({ not: inner }),
    record({ any: two(inner) }),
    record({ all: two(inner) }),
  );
}

/** Alternatives that each need one recursive answer, through any relations and subjects. */
function alternative(subject, action, lower, depth = 2) {
  const can = constant({ can: action });
  if (depth === 0) return can;
  const inner = alternative(subject, action, lower, depth - 1);
  const related = along(subject, pick("some"), (to) => alternative(to, action, lower, depth - 1));
  const guarded = record({ all: tuple(free(subject, lower, 1), related) });
  return oneof(can, related, related, guarded, record({ any: two(inner) }));
}

/** The parent's answer in any use that is monotone. */
function parentStep(action, lower) {
  const [can, other] = [constant({ can: action }), free("Folder", lower, 1)];
  const within = oneof(can, record({ any: tuple(other, can) }), record({ all: tuple(other, can) }));
  const use = oneof(
    record({ some: record({ parent: within }) }),
    record({ every: record({ parent: within }) }),
    record({ none: record({ parent: record({ not: within }) }) }),
  );
  return oneof(use, record({ any: tuple(other, use) }), record({ all: tuple(oneof(other, use), use) }));
}

function targetsOf(subject, action, lower, kind) {
  const target = (allow, conditions) =>
    record({ actions: constant([action]), allow, priority: pick(0, 0, 1), conditions });
  const plain = array(target(pick(true, true, false), free(subject, lower)), { minLength: 1, maxLength: 2 });
  const step = parentStep(action, lower);
  const recursive = {
    alternatives: target(constant(true), alternative(subject, action, lower)),
    step: subject === "Folder" && oneof(target(constant(true), step), target(constant(false), record({ not: step }))),
    wild: target(constant(true), free(subject, ACTIONS)),
  }[kind];
  return recursive ? tuple(plain, array(recursive, { minLength: 1, maxLength: 2 })).map((both) => both.flat()) : plain;
}

/** Each action recurses in one of `kinds` of way, and may ask the actions before it in any use. */
export function policiesOf(kinds) {
  const policy = (subject, action, i, kind) =>
    targetsOf(subject, action, ACTIONS.slice(0, i), kind).map((targets) => ({
      name: `${action} of ${subject}`,
      context: subject,
      targets,
    }));
  const ofAction = (action, i) =>
    pick(...kinds).chain((kind) => tuple(...Object.keys(subjects).map((subject) => policy(subject, action, i, kind))));
  return tuple(...ACTIONS.map(ofAction)).map((policies) => policies.flat());
}
