/** @jsxImportSource preact */
import type { PolicyDocument, PolicyTarget } from "@bylaw/holders";
import type { ComponentChildren } from "preact";
import type { Entry, Link, Names } from "../../src/wire";
import { contextText, nameIn, say, sayWith, timeOf } from "../app";
import { lacking } from "../editor/merge";
import { Sentence } from "../editor/sentence";
import { Badge } from "../ui/basics";
import { Icon } from "../ui/icon";

const MOST_RULES = 30;

const Change = ({ isAdded, children }: { isAdded: boolean; children: ComponentChildren }) => (
  <li class={isAdded ? "added" : "removed"}>
    <Icon name={isAdded ? "add" : "minus"} />
    <div>
      <span class="unseen">{say(isAdded ? "history.added" : "history.removed")} </span>
      {children}
    </div>
  </li>
);

function settingsOf(document: PolicyDocument | null, other: PolicyDocument | null): string[] {
  if (document === null) return [];
  const { context = null, priority = 0, description } = document;
  return [
    other && context !== (other.context ?? null) && `${say("editor.context")}: ${contextText(context)}`,
    priority !== (other?.priority ?? 0) && `${say("editor.priority")}: ${priority}`,
    description && description !== other?.description && `${say("editor.description")}: ${description}`,
  ].filter((line) => typeof line === "string" && line !== "") as string[];
}

const extrasOf = (target: PolicyTarget) =>
  (["priority", "reason", "description"] as const)
    .flatMap((key) => (target[key] ? [`${say(`editor.${key}`)}: ${target[key]}`] : []))
    .join(" · ");

/** What one version of a policy has that the other lacks, as sentences. */
export function Difference({ before, after }: { before: PolicyDocument | null; after: PolicyDocument | null }) {
  const isMoved = (before?.context ?? null) !== (after?.context ?? null);
  const side = (own: PolicyDocument | null, other: PolicyDocument | null, isAdded: boolean) => {
    const targets = lacking(own, isMoved ? null : other);
    const lines = [
      ...settingsOf(own, other),
      ...targets.slice(0, MOST_RULES).map((target) => (
        <>
          <Sentence target={target} context={own?.context} /> <small>{extrasOf(target)}</small>
        </>
      )),
      ...(targets.length > MOST_RULES ? [say("common.and_more", { count: targets.length - MOST_RULES })] : []),
    ];
    return lines.map((line) => <Change isAdded={isAdded}>{line}</Change>);
  };
  const lines = [...side(before, after, false), ...side(after, before, true)];
  return lines.length > 0 ? <ul class="difference">{lines}</ul> : <small>{say("history.same_rules")}</small>;
}

const MOST_IDS = 8;

/** Where and for how long a link holds. */
export function Limits({ within = {}, until }: Pick<Link, "within" | "until">) {
  const isOver = until && Date.parse(until) <= Date.now();
  const idsText = (ids: readonly string[]) =>
    ids.slice(0, MOST_IDS).join(", ") +
    (ids.length > MOST_IDS ? ` ${say("common.and_more", { count: ids.length - MOST_IDS })}` : "");
  return (
    <>
      {Object.entries(within).map(([scope, ids]) => (
        <Badge>{say("link.within", { scope, ids: idsText([ids].flat()) })}</Badge>
      ))}
      {until && (
        <Badge kind={isOver ? "no" : "maybe"}>
          {say(isOver ? "link.ended" : "link.until", { time: timeOf(until) })}
        </Badge>
      )}
    </>
  );
}

function Line({ entry, names }: { entry: Entry; names: Names }) {
  const bold = (text: string | undefined) => <b>{text}</b>;
  if (!("holder" in entry)) {
    const { policy, before, after } = entry;
    return (
      <>
        <p>
          {sayWith(`history.${after === null ? "delete" : before === null ? "create" : "save"}`, {
            policy: bold(policy),
          })}
        </p>
        <Difference before={before} after={after} />
      </>
    );
  }
  const { type, holder, group, policy, previousUntil } = entry;
  const who =
    holder.user === undefined
      ? sayWith("history.role", { name: bold(holder.group) })
      : bold(nameIn(names, holder.user));
  const params = { who, group: bold(group), policy: bold(policy), name: bold(group ?? policy) };
  return (
    <p class="sentence limits">
      <span>{sayWith(previousUntil === undefined ? `history.${type}` : "history.until", params)}</span>{" "}
      <Limits {...entry} />
      {previousUntil !== undefined && (
        <small>
          {previousUntil ? say("history.was_until", { time: timeOf(previousUntil) }) : say("history.was_lasting")}
        </small>
      )}
    </p>
  );
}

/** `total` counts those that are left out too. */
export const Entries = ({ entries, names, total }: { entries: readonly Entry[]; names: Names; total: number }) => (
  <ul class="entries">
    {entries.map((entry) => (
      <li>
        <Line entry={entry} names={names} />
      </li>
    ))}
    {total > entries.length && <li class="quiet">{say("common.and_more", { count: total - entries.length })}</li>}
  </ul>
);
