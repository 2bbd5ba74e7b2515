/** @jsxImportSource preact */
import { alike } from "../../src/alike";
import type { Entry, Names } from "../../src/wire";
import type { Input } from "../api";
import { nameIn, say, timeOf } from "../app";
import type { Stored } from "../editor/state";
import { type Proposal, usePropose } from "../hooks";
import { Entries } from "../review/entries";
import { Button, Card, Head } from "../ui/basics";
import { Paged } from "../ui/paged";

export const undoing = (versions: readonly number[]): Proposal => ({
  title: say("history.undo_title"),
  steps: versions.toReversed().map((version) => ({ type: "undo", version })),
});

interface BatchProps {
  entries: readonly Entry[];
  versions: readonly number[];
  names: Names;
  current: Stored | undefined;
}

/** What one person did at one time. On a policy's own page, an earlier version of it can be brought back too. */
function Batch({ entries, versions, names, current }: BatchProps) {
  const propose = usePropose();
  const { at, by } = entries[0] as Entry;
  const document = entries.findLast((entry) => "after" in entry)?.after;
  const title = say("history.restore");
  return (
    <li class="batch">
      <div class="grow">
        <small>
          <time dateTime={at}>{timeOf(at)}</time> · {by === null ? say("history.nobody") : nameIn(names, by)}
        </small>
        <Entries entries={entries} names={names} total={versions.length} />
      </div>
      {document && current !== undefined && !alike(document, current?.document) ? (
        <Button
          onClick={() => propose({ title, steps: [{ type: "save", document, revision: current?.revision ?? 0 }] })}
        >
          {title}
        </Button>
      ) : (
        <Button onClick={() => propose(undoing(versions))}>{say("history.undo")}</Button>
      )}
    </li>
  );
}

interface HistoryProps {
  about: Input<"history">;
  current?: Stored | undefined;
}

const Batches = ({ about, current, search }: HistoryProps & { search?: string }) => (
  <Paged call="history" input={about} search={search} isAlwaysSearched empty={say("history.empty")}>
    {({ items, names }) => (
      <ol class="lines">
        {items.map((batch) => (
          <Batch key={batch.versions[0]} {...batch} names={names} current={current} />
        ))}
      </ol>
    )}
  </Paged>
);

export const History = (props: HistoryProps) => (
  <Card title={say("nav.history")}>
    <Batches {...props} />
  </Card>
);

export const HistoryPage = () => (
  <>
    <Head title={say("nav.history")} lead={say("history.lead")} />
    <div class="card">
      <Batches about={{}} search={say("history.search")} />
    </div>
  </>
);
