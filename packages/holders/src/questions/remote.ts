import { DefinitionError } from "@bylaw/core";
import { ambientTransaction } from "@bylaw/core/internal";
import type { Source } from "../filters/types";
import type { Side } from "../holding/side";
import { once } from "../once";
import { Batch, endOfTick } from "./batch";
import type { Hearing } from "./hearing";
import { RemoteHearing } from "./remote-hearing";

/** What a question does with its hearing. It may be run more than once, and must not throw for a denial. */
export interface Work<Answer> {
  /** The subject or permission, and the action if there is one: questions that agree in these share a query. */
  readonly name: string;
  readonly action?: string | undefined;
  run(hearing: Hearing): Answer;
  /** Whether an answer stands although some decision in it was only assumed to allow. */
  isFinal?(answer: Answer): boolean;
}

const MAX_ROUNDS = 4;

/** The source of one `using` object, and the batches that are open on it. */
export class Remote {
  readonly #batches = new Map<unknown, Map<string, Batch>>();

  constructor(readonly source: Source) {
    if (typeof source?.lookUp !== "function") {
      throw new DefinitionError("using takes a source, as sqlSource gives it. Is a promise not awaited?");
    }
  }

  #run<Answer>(work: Work<Answer>, hearing: RemoteHearing): [Answer] | undefined {
    hearing.wanted.clear();
    const answer = work.run(hearing);
    const isOpen = [...hearing.wanted].some((lookup) => lookup.answer === null);
    return isOpen && !work.isFinal?.(answer) ? undefined : [answer];
  }

  now<Answer>(sides: readonly Side[], work: Work<Answer>): Answer {
    const done = this.#run(work, new RemoteHearing(sides, work.name, new Batch(this.source, sides[0] as Side)));
    if (done) return done[0];
    throw new DefinitionError(
      `This question about ${work.name} needs the source. Await its Async form, as in canAsync.`,
    );
  }

  async later<Answer>(sides: readonly Side[], work: Work<Answer>): Promise<Answer> {
    if (this.#batches.size === 0) void endOfTick().then(() => this.#batches.clear());
    const open = once(this.#batches, ambientTransaction(), () => new Map<string, Batch>());
    const batch = once(open, `${work.name}*${work.action}`, () => new Batch(this.source, sides[0] as Side));
    const hearing = new RemoteHearing(sides, work.name, batch);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const done = this.#run(work, hearing);
      if (done) return done[0];
      await batch.fetch([...hearing.wanted].filter(({ answer }) => answer === null));
    }
    throw new DefinitionError(`The record of a question about ${work.name} kept changing while it was asked.`);
  }
}
