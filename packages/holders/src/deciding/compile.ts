import { DefinitionError, type Reason } from "@bylaw/core";
import { readDocument } from "../document/read";
import { originOf } from "../document/reading";
import { cansIn } from "../tree/walk";
import type { Vocabulary } from "../vocabulary/vocabulary";
import { negativeCycles } from "./cycles";
import { Policy } from "./policy";

const FAULTS_IN_MESSAGE = 20;

/** Every fault of a document, with today's names. */
export function faultsOf(vocabulary: Vocabulary, document: unknown): readonly Reason[] {
  const { tree, faults } = readDocument(vocabulary, document, false);
  const asks = tree.targets.some(
    ({ requires, after }) => cansIn(requires).length > 0 || (after && cansIn(after).length > 0),
  );
  return faults.length > 0 || !asks ? faults : negativeCycles([new Policy(vocabulary, tree)], originOf(document));
}

export function compile(vocabulary: Vocabulary, document: unknown): Policy {
  if (document instanceof Policy) {
    if (document.vocabulary === vocabulary) return document;
    throw new DefinitionError(`The policy "${document.name}" was compiled by another authority.`);
  }
  const read = readDocument(vocabulary, document, vocabulary.allowUnknownNames);
  const policy = read.faults.length === 0 ? new Policy(vocabulary, read.tree) : undefined;
  const faults = policy ? negativeCycles([policy], originOf(document)) : read.faults;
  if (policy && faults.length === 0) return policy;

  const lines = faults.slice(0, FAULTS_IN_MESSAGE).map(({ message }) => message);
  if (faults.length > lines.length) lines.push(`and ${faults.length - lines.length} more`);
  const title = read.tree.name === undefined ? "A policy" : `The policy "${read.tree.name}"`;
  throw new DefinitionError([`${title} is not valid:`, ...lines].join("\n  "), { reasons: faults });
}

/** Compiles for one holder: a document that several of its groups hold is read once. */
export function compiler(vocabulary: Vocabulary): (document: unknown) => Policy {
  let documents: Map<unknown, Policy> | undefined;
  return (given) => {
    if (given instanceof Policy && given.vocabulary === vocabulary) return given;
    documents ??= new Map();
    if (!documents.has(given)) documents.set(given, compile(vocabulary, given));
    return documents.get(given) as Policy;
  };
}
