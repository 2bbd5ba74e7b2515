import type { Policy, Relation } from "@bylaw/holders/internal";

export type Subject = NonNullable<Policy["subject"]>;

/** A record that a question may reach, named by the way to it. */
export interface Place {
  readonly id: string;
  /** What the names of its variables begin with. */
  readonly prefix: string;
  readonly subject: Subject;
  readonly from?: { readonly place: Place; readonly relation: Relation };
  /** On the record as it would be after a change: the record as it is. */
  readonly stored?: Place;
}

export const rootOf = (subject: Subject): Place => ({ id: `${subject.name}*`, prefix: "", subject });

export const changedOf = (stored: Place): Place => ({
  id: `${stored.id}*changes.`,
  prefix: "*changes.",
  subject: stored.subject,
  stored,
});

/** In a list, `slot` tells the records apart. Without one, the place stands for any of them. */
export function relatedOf(place: Place, relation: Relation, subject: Subject, slot?: number): Place {
  const step = relation.many ? `${relation.name}.*${slot ?? 0}.` : `${relation.name}.`;
  return { id: place.id + step, prefix: place.prefix + step, subject, from: { place, relation } };
}

/** The places on the way from the record at hand to this one, which is the last. */
export const wayTo = (place: Place): Place[] => (place.from ? [...wayTo(place.from.place), place] : [place]);

/** A place or one of its attributes as a policy's author would write it. */
export const labelOf = (place: Place, attribute = ""): string =>
  (place.prefix.replace(/\*\d+\./g, "").replace("*changes.", "changes.") + attribute).replace(/\.$/, "");

/** The fields that `changes` may have. */
export const writableIn = ({ fields, relations }: Subject): string[] =>
  [...fields].filter((field) => !relations.has(field.split(".")[0] as string));
