import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import type { Step } from "../src/wire";
import { ask, type CallName, type Input, type Output } from "./api";
import { app, messageOf } from "./app";
import { keep, recall } from "./storage";

/** A change that is to be reviewed, and then made. */
export interface Proposal {
  readonly title: string;
  readonly steps: readonly Step[];
  readonly onDone?: () => void;
  /** The page takes a conflict over, and shows it beside the draft. */
  readonly onConflict?: () => void;
}

/** `epoch` grows with each change, upon which whatever is shown is asked for again. */
export const Changes = createContext({ epoch: 0, propose(_: Proposal): void {} });

export const usePropose = () => useContext(Changes).propose;

export interface Asked<Answer> {
  /** The latest answer, which stays while a newer one is awaited. */
  readonly answer?: Answer | undefined;
  readonly error?: string | undefined;
  readonly isFresh: boolean;
  retry(): void;
}

/** Asks the server whenever the input changes, and not at all while that is null. */
export function useAsk<Name extends CallName>(name: Name, input: Input<Name> | null, delay = 0): Asked<Output<Name>> {
  const [tries, setTries] = useState(0);
  const question = JSON.stringify([name, input, useContext(Changes).epoch, tries]);
  const [state, setState] = useState<{ question?: string; answer?: Output<Name>; error?: string }>({});
  useEffect(() => {
    if (input === null) return;
    const stop = new AbortController();
    const send = () =>
      ask(name, input, stop.signal).then(
        (answer) => stop.signal.aborted || setState({ question, answer }),
        (error) =>
          stop.signal.aborted || setState((last) => ({ answer: last.answer, question, error: messageOf(error) })),
      );
    const timer = setTimeout(() => void send(), state.question === undefined ? 0 : delay);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [question]);
  const isFresh = state.question === question;
  return { answer: state.answer, error: isFresh ? state.error : undefined, isFresh, retry: () => setTries(tries + 1) };
}

/** Work that is not saved yet. It outlives a visit to another page and a reload, for as long as the tab is open. */
export function useDraft<Value>(name: string): [Value | undefined, (value: Value | undefined) => void] {
  const key = JSON.stringify([location.pathname, app.tenant?.id, app.me.id, name]);
  const [draft, setDraft] = useState(() => recall<Value>("sessionStorage", key));
  return [
    draft,
    (value) => {
      keep("sessionStorage", key, value);
      setDraft(value);
    },
  ];
}
