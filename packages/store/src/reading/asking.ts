import type { Policy } from "@bylaw/holders/internal";
import { APPLICATION, answerTo, listOf, type ReadOnlyRealm, type Tools } from "../realm";

/** Stands in the stored text of every document that uses `can`, and of few others. */
export const CAN = '"can":';

export type NamedText = readonly [name: string, document: string];

/** The application's documents that may use `can`. A tenant's have none. */
export const askingDocuments = (realm: ReadOnlyRealm): Promise<NamedText[]> =>
  answerTo({ ...realm, tenant: APPLICATION }, ({ own }) =>
    listOf(`select json_build_array(name, document) from ${own("policies")} p where strpos(document, '${CAN}') > 0`),
  );

/** One that no longer validates is left out: it decides nothing, since its holders' loads fail. */
export const askingPolicies = ({ compiler }: Tools, documents: readonly NamedText[]): Policy[] =>
  documents
    .flatMap(([name, text]) => compiler.attempt([APPLICATION, name, null, text]) ?? [])
    .filter(({ asks }) => asks);
