import type { AttributeKind, AuthorityDeclaration, SubjectDeclaration } from "@bylaw/holders";
import type { TenantStore } from "@bylaw/store";
import type { Place, SubjectWords, Vocabulary } from "../wire";

type Terms = TenantStore["terms"];
type Subjects = Readonly<Record<string, SubjectDeclaration>>;

const keysOf = ({ attributes = {} }: SubjectDeclaration) =>
  Object.entries(attributes).filter((entry): entry is [string, AttributeKind] => entry[1] !== "opaque");

const relationsOf = ({ relations = {} }: SubjectDeclaration) =>
  Object.entries(relations).map(([name, { one, many }]) => ({ name, to: (one ?? many) as string, many: !one }));

function wordsOf(name: string, declared: SubjectDeclaration, grantable?: readonly string[]): SubjectWords {
  const given = new Map(Object.entries(declared.aliases ?? {}));
  const expand = (action: string): string[] => given.get(action)?.flatMap(expand) ?? [action];
  const aliases = [...given.keys()].map((alias) => [alias, [...new Set(expand(alias))]] as const);
  const actions = grantable ?? declared.actions ?? [...new Set(aliases.flatMap(([, members]) => members))];
  return {
    name,
    actions,
    open: !grantable && !declared.actions,
    aliases: Object.fromEntries(aliases.filter(([, members]) => members.every((one) => actions.includes(one)))),
    fields: Object.keys(declared.attributes ?? {}),
  };
}

function placeOf(subject: string, declared: SubjectDeclaration): Place {
  const computed = Object.entries(declared.conditions ?? {}).map(([name, { kind }]) => [`*${name}`, kind]);
  const relations = relationsOf(declared).map(({ name, to, many }) => [name, { place: to, many }]);
  return {
    subject,
    keys: Object.fromEntries([...keysOf(declared), ...computed]),
    relations: Object.fromEntries(relations),
  };
}

/** The place that has just these paths, and those to which its relations lead. */
function readablePlaces(subjects: Subjects, id: string, subject: string, paths: readonly string[]): [string, Place][] {
  const declared = subjects[subject] ?? {};
  const followed = relationsOf(declared).flatMap(({ name, to, many }) => {
    const below = paths.flatMap((path) => (path.startsWith(`${name}.`) ? [path.slice(name.length + 1)] : []));
    return below.length > 0 ? [{ name, to, many, below, place: `${id}*${name}` }] : [];
  });
  const keys = Object.fromEntries(keysOf(declared).filter(([name]) => paths.includes(name)));
  const relations = Object.fromEntries(followed.map(({ name, place, many }) => [name, { place, many }]));
  const further = followed.flatMap(({ place, to, below }) => readablePlaces(subjects, place, to, below));
  return [[id, { subject, keys, relations }], ...further];
}

/** What the editor offers: the whole declaration, or as much of it as a tenant's terms allow. */
export function vocabularyOf(declaration: AuthorityDeclaration, terms: Terms | undefined): Vocabulary {
  const all = declaration.subjects ?? {};
  const subjects = Object.entries(all).filter(
    ([name, { scopes = {} }]) =>
      !terms || (terms.roles.length > 0 ? Object.hasOwn(scopes, terms.scope) : terms.grantable[name]?.length),
  );
  const holder = Object.entries(declaration.holder?.attributes ?? {})
    .filter(([name]) => !terms || terms.readable["*holder"]?.includes(name))
    .map(([name, kind]) => [`*holder.${name}`, kind]);
  const places = subjects.flatMap(([name, declared]): [string, Place][] =>
    terms ? readablePlaces(all, name, name, terms.readable[name] ?? []) : [[name, placeOf(name, declared)]],
  );
  const scopes = new Set(subjects.flatMap(([, { scopes = {} }]) => Object.keys(scopes)));
  function words([name, declared]: [string, SubjectDeclaration]): SubjectWords {
    const { fields, ...rest } = wordsOf(name, declared, terms && (terms.grantable[name] ?? []));
    return { ...rest, fields: fields.filter((one) => !terms || terms.readable[name]?.includes(one)) };
  }
  const askable = (subject: [string, SubjectDeclaration]) =>
    terms?.roles.length ? { ...wordsOf(...subject), fields: words(subject).fields } : words(subject);
  return {
    subjects: subjects.map(words).filter(({ actions }) => !terms || actions.length > 0),
    askable: subjects.map(askable),
    places: Object.fromEntries(places),
    variables: { "*holder": "id", ...Object.fromEntries(holder), "*now": "date" },
    permissions: terms ? [] : (declaration.permissions ?? null),
    comparators: terms ? [] : Object.keys(declaration.comparators ?? {}),
    scopes: [...scopes].filter((name) => name !== terms?.scope),
  };
}
