import { DefinitionError, DeniedError } from "@bylaw/core";
import { byNearestClass, setOwn } from "@bylaw/core/internal";
import type { Side } from "../holding/side";
import { askAbout } from "../vocabulary/layout";
import type { Vocabulary } from "../vocabulary/vocabulary";
import { report } from "./audit";
import { type Decision, decisionOf, isAllowed, reasonsOf, rulingsOf } from "./decision";
import type { Hearing, Ruling } from "./hearing";
import { type About, type Inquiry, inquire } from "./inquiry";
import { actionsOf } from "./listing";
import { Redaction } from "./redact";
import type { Work } from "./remote";

/** Who asks. `sides` are the holder and then the limits. */
export interface Party {
  readonly vocabulary: Vocabulary;
  readonly sides: readonly Side[];
  readonly isReported: boolean;
}

/** What a hearing found. Only `finish` reports it or throws, so the hearing can be repeated once a source has answered. */
export interface Finding<Answer> {
  readonly isRefusal?: boolean;
  finish(): Answer;
}

export type Task<Answer> = Work<Finding<Answer>>;
export type Question = [action: string, about: About, given: unknown, options: unknown];

const isFinal = ({ isRefusal }: Finding<unknown>) => isRefusal === true;

/** Throws for an action that is not known, and for rules that have no answer, whichever side or field would be first. */
function checkAction({ sides }: Party, { subject }: Inquiry, action: string): void {
  for (const { holdings } of sides) holdings.for(subject).stepsFor(action);
}

function hear(party: Party, inquiry: Inquiry, action: string, hearing: Hearing): Finding<readonly Ruling[]> {
  checkAction(party, inquiry, action);
  const rulings = rulingsOf(hearing, inquiry, action);
  return {
    isRefusal: !isAllowed(rulings),
    finish() {
      if (party.isReported) report(party.sides, inquiry, action, rulings);
      return rulings;
    },
  };
}

function single<Answer>(
  party: Party,
  [action, ...question]: Question,
  present: (rulings: readonly Ruling[], inquiry: Inquiry, hearing: Hearing) => Answer,
): Task<Answer> {
  const inquiry = inquire(party.vocabulary, ...question);
  const run = (hearing: Hearing) => {
    const { isRefusal, finish } = hear(party, inquiry, action, hearing);
    return { isRefusal, finish: () => present(finish(), inquiry, hearing) };
  };
  return { name: inquiry.name, action, run, isFinal };
}

export const can = (party: Party, question: Question): Task<boolean> => single(party, question, isAllowed);

export const explain = (party: Party, question: Question): Task<Decision> => single(party, question, decisionOf);

export const authorize = (party: Party, question: Question): Task<unknown> =>
  single(party, question, (rulings, inquiry, hearing) => {
    if (!isAllowed(rulings)) throw new DeniedError(reasonsOf(rulings, inquiry, hearing));
    return typeof question[1] === "string" ? question[2] : question[1];
  });

export function capabilities(
  party: Party,
  about: About,
  given: unknown,
  options: unknown,
): Task<Record<string, boolean>> {
  const inquiry = inquire(party.vocabulary, about, given, options);
  const actions = actionsOf(party.sides, inquiry.subject);
  const run = (hearing: Hearing) => {
    const findings = actions.map((action) => [action, hear(party, inquiry, action, hearing)] as const);
    const answers: Record<string, boolean> = {};
    return {
      finish() {
        for (const [action, { finish }] of findings) setOwn(answers, action, isAllowed(finish()));
        return answers;
      },
    };
  };
  return { name: inquiry.name, run };
}

export function permittedFields(party: Party, [action, ...question]: Question): Task<string[]> {
  const inquiry = inquire(party.vocabulary, ...question);
  const { name, subject, record } = inquiry;
  if (inquiry.field !== undefined || inquiry.change) throw new DefinitionError("permittedFields takes no options.");
  checkAction(party, inquiry, action);
  const run = (hearing: Hearing) => {
    const fields = [...subject.fields].filter((field) =>
      hearing.allows(subject, action, [record, askAbout(subject, field)]),
    );
    return { finish: () => fields };
  };
  return { name, action, run };
}

export function redact(party: Party, action: string, about: About, given: unknown): Task<unknown> {
  const { vocabulary } = party;
  const whole = typeof about === "string" ? given : about;
  const isList = Array.isArray(whole) && !(typeof about !== "string" && byNearestClass(vocabulary.classes, about));
  const inquiries = Array.from(isList ? whole : [whole], (record) => {
    if (
      typeof record !== "object" ||
      record === null ||
      typeof record.then === "function" ||
      Symbol.iterator in record
    ) {
      throw new DefinitionError("redact takes a record, or an array of records. Is a promise not awaited?");
    }
    return typeof about === "string"
      ? inquire(vocabulary, about, record, {})
      : inquire(vocabulary, record, undefined, {});
  });
  if (typeof about === "string") checkAction(party, inquire(vocabulary, about, undefined, {}, true), action);

  const run = (hearing: Hearing) => {
    const redaction = new Redaction(vocabulary, hearing, action);
    const findings = inquiries.map((inquiry) => {
      const finding = hear(party, inquiry, action, hearing);
      return { inquiry, finding, copy: redaction.copy(inquiry.subject, inquiry.record as object) };
    });
    const finish = () => {
      const copies = findings.map(({ inquiry, finding, copy }) => {
        const rulings = finding.finish();
        if (!isAllowed(rulings)) throw new DeniedError(reasonsOf(rulings, inquiry, hearing));
        return copy;
      });
      return isList ? copies : copies[0];
    };
    return { finish };
  };
  return { name: inquiries[0]?.name ?? "", action, run };
}
