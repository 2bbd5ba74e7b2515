import type { AttributeKind, AuthorityDeclaration, FilterLink } from "@bylaw/holders";
import type { Mapped } from "../rows";

type Subjects = NonNullable<AuthorityDeclaration["subjects"]>;

/** The relations of a subject, as a filter would hold them. */
export function linksOf(subjects: Subjects, from: string): FilterLink[] {
  const { relations = {}, attributes = {} } = subjects[from] ?? {};
  return Object.entries(relations).map(([name, relation]) => {
    const { one, many, on = {} } = relation as { one?: string; many?: string; on?: Record<string, string> };
    const pairs = Object.entries(on).map(([mine, theirs]) => ({
      mine,
      theirs,
      kind: attributes[mine] as AttributeKind,
    }));
    return { from, name, to: (one ?? many) as string, many: one === undefined, on: pairs };
  });
}

function* declaredIn(subjects: Subjects, subject: string): Generator<[string, string, AttributeKind]> {
  const { attributes = {}, conditions = {} } = subjects[subject] ?? {};
  for (const [name, { kind }] of Object.entries(conditions)) yield [subject, `*${name}`, kind];
  for (const [path, kind] of Object.entries(attributes)) {
    // A path along relations ends in a column of another subject, which need not declare it.
    let [at, rest] = [subject, path];
    for (let dot = rest.indexOf("."); dot > 0; dot = rest.indexOf(".")) {
      const link = linksOf(subjects, at).find(({ name }) => name === rest.slice(0, dot));
      if (!link) break;
      [at, rest] = [link.to, rest.slice(dot + 1)];
    }
    if (kind !== "opaque") yield [at, rest, kind];
  }
}

/** Every key that a filter may read of a subject's rows, with its kind. */
export function keysOf(subjects: Subjects, subject: string): Map<string, AttributeKind> {
  const declared = Object.keys(subjects).flatMap((name) => [...declaredIn(subjects, name)]);
  return new Map(declared.filter(([at]) => at === subject).map(([, key, kind]) => [key, kind]));
}

export const keysNamedIn = ({ columns, types, nullable }: Mapped): Set<string> =>
  new Set([...Object.keys(columns ?? {}), ...Object.keys(types ?? {}), ...(nullable ?? [])]);
