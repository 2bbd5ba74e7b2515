import { hint } from "@bylaw/core/internal";
import type { SubjectDeclaration } from "../declaration";
import type { Key, Relation } from "../tree/tree";
import { familyOf } from "../values/kinds";
import { checkKeys, entriesAt, refuse } from "./checks";
import { isBelow } from "./layout";
import type { Subject } from "./subject";

type Subjects = ReadonlyMap<string, Subject>;

function endOf(place: string, subject: Subject, name: string): Key {
  const key = subject.fields.has(name) ? subject.keys.get(name) : undefined;
  if (key === undefined || key.kind.endsWith("[]")) {
    const advice = subject.fields.has(name) ? "" : hint(String(name), subject.fields);
    refuse(place, `has "${String(name)}", which is no attribute of ${subject.name} that holds one value.${advice}`);
  }
  return key;
}

/** Gives a subject its relations, once every subject is known. */
export function addRelations(subject: Subject, declared: SubjectDeclaration, subjects: Subjects): void {
  for (const [name, given] of entriesAt(`subjects.${subject.name}.relations`, declared.relations)) {
    const place = `subjects.${subject.name}.relations.${name}`;
    if (!/^[^*.][^.]*$/.test(name)) refuse(place, "must have a name with no dot in it, and no * in front.");
    if (subject.fields.has(name)) refuse(place, "has the name of an attribute.");
    checkKeys(place, given, ["one", "many", "on"]);
    const { one, many } = given as { one?: string; many?: string };
    if ((one === undefined) === (many === undefined)) refuse(place, 'needs either "one" or "many".');
    const to = (one ?? many) as string;
    const other =
      subjects.get(to) ?? refuse(place, `has the unknown subject "${to}".${hint(`${to}`, subjects.keys())}`);

    const on = entriesAt(`${place}.on`, given.on).map(([mine, theirs]) => {
      const ends = [endOf(`${place}.on`, subject, mine), endOf(`${place}.on`, other, theirs as string)] as const;
      const [{ kind }, far] = ends;
      if (familyOf(ends[0]) !== familyOf(far)) refuse(`${place}.on`, `joins the kinds ${kind} and ${far.kind}.`);
      return Object.freeze({ mine, theirs: far.name, kind: far.kind === "id" ? far.kind : kind });
    });
    if ("on" in given && on.length === 0) refuse(`${place}.on`, "needs at least one pair of attributes.");
    const relation = { from: subject.name as string, name, to, many: many !== undefined, on: Object.freeze(on) };
    subject.relations.set(name, Object.freeze(relation));
  }
}

/** Tells the dotted paths that begin with relations, and the scopes, once every relation is known. */
export function addPaths(subject: Subject, declared: SubjectDeclaration, subjects: Subjects): void {
  const place = `subjects.${subject.name}`;
  for (const name of subject.fields) {
    const via: Relation[] = [];
    let [reached, rest] = [subject, name];
    for (;;) {
      const relation = reached.relations.get(rest.split(".")[0] as string);
      if (relation === undefined) break;
      const at = `${place}.attributes.${name}`;
      if (relation.many) refuse(at, `goes through "${relation.name}", which has many. Use "some" in the policy.`);
      if (!isBelow(rest, relation.name)) refuse(at, "ends at a relation.");
      via.push(relation);
      [reached, rest] = [subjects.get(relation.to) as Subject, rest.slice(relation.name.length + 1)];
    }
    const key = subject.keys.get(name);
    if (key === undefined || via.length === 0) continue;
    const theirs = reached.keys.get(rest)?.kind ?? (reached.fields.has(rest) ? "opaque" : key.kind);
    if (theirs !== key.kind) refuse(`${place}.attributes.${name}`, `is of the kind ${theirs} in ${reached.name}.`);
    subject.keys.set(name, { ...key, via });
  }

  for (const [scope, name] of entriesAt(`${place}.scopes`, declared.scopes)) {
    const key = subject.fields.has(name) ? subject.keys.get(name) : undefined;
    if (key?.kind !== "id") refuse(`${place}.scopes.${scope}`, "must name an attribute of the kind id.");
    subject.scopes.set(scope, key);
  }
}

/** A link is held by the two records themselves. */
export function checkEnds({ relations }: Subject, subjects: Subjects): void {
  for (const { from, name, to, on } of relations.values()) {
    const ends = on.flatMap(({ mine, theirs }) => [
      subjects.get(from)?.keys.get(mine),
      subjects.get(to)?.keys.get(theirs),
    ]);
    const far = ends.find((key) => key?.via);
    if (far) refuse(`subjects.${from}.relations.${name}.on`, `has "${far.name}", which goes through a relation.`);
  }
}
