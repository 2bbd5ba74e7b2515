/** @jsxImportSource preact */
import type { PolicyChange } from "@bylaw/analysis";
import type { PolicyDocument } from "@bylaw/holders";
import type { Output } from "../api";
import { hasText, say, sayWith, timeOf } from "../app";
import { keyText } from "../editor/offers";
import { names } from "../editor/sentence";
import { useAsk } from "../hooks";
import { Badge, Loaded, Notice } from "../ui/basics";

/** The values of an example, each under its path. */
function factsOf(value: unknown, path: string): [string, string][] {
  const isNested = typeof value === "object" && value !== null && Object.keys(value).length > 0;
  if (!isNested || (Array.isArray(value) && value.every((one) => typeof one !== "object")))
    return [[path, JSON.stringify(value)]];
  return Object.entries(value).flatMap(([key, inner]) => factsOf(inner, path ? `${path}.${key}` : key));
}

function exampleText(
  { example: { record, changes, holder, now, absent } }: PolicyChange,
  edited: readonly string[],
): string {
  const facts = [
    ...Object.entries(record ?? {}).flatMap(([key, value]) => factsOf(value, key)),
    ...Object.entries(holder.attributes).flatMap(([key, value]) => factsOf(value, `*holder.${key}`)),
  ];
  const mayBeCompared = holder.id !== null && facts.some(([, value]) => value === JSON.stringify(holder.id));
  const others = holder.policies.filter((name) => !edited.includes(name));
  return [
    ...facts.map(([key, value]) => `${keyText(key)} = ${value}`),
    ...(mayBeCompared ? [`${keyText("*holder")} = ${JSON.stringify(holder.id)}`] : []),
    ...Object.entries(changes ?? {}).map(([name, value]) =>
      say("meaning.changing", { name, value: JSON.stringify(value) }),
    ),
    ...Object.entries(holder.within ?? {}).flatMap(([policy, scopes]) =>
      Object.entries(scopes).map(([scope, ids]) => `${policy} ${say("link.within", { scope, ids: String(ids) })}`),
    ),
    ...(now ? [`${keyText("*now")} = ${timeOf(now)}`] : []),
    ...absent.map((key) => say("meaning.absent", { name: keyText(key) })),
    ...others.map((policy) => (policy === "*" ? say("meaning.otherwise") : say("meaning.holding", { policy }))),
  ].join(", ");
}

function Findings({
  changes,
  undecided,
  more,
  comparedWith,
  edited,
}: Output<"analyse"> & { edited: readonly string[] }) {
  const isSame = changes.length + undecided.length === 0 && comparedWith === null;
  return (
    <>
      {isSame && <p>{say("meaning.same")}</p>}
      <ul class="findings">
        {changes.map((change) => {
          const { now, actions, subject, fields, samples } = change;
          const example = exampleText(change, edited);
          return (
            <li>
              <Badge kind={now === "allowed" ? "yes" : "no"}>{say(`meaning.${now}`)}</Badge>
              <div>
                {names(samples.includes("action") ? [say("meaning.other_actions")] : actions)}
                {sayWith("sentence.on", {
                  subject: names([samples.includes("subject") ? say("meaning.other_subjects") : subject]),
                })}
                {fields.length > 0 && sayWith("sentence.fields", { fields: names(fields) })}
                {example && <small>{say("meaning.example", { example })}</small>}
              </div>
            </li>
          );
        })}
        {undecided.map(({ subject, action, cause }) => {
          const key = `meaning.cause.${cause}`;
          return (
            <li>
              <Badge kind="maybe">{say("meaning.undecided")}</Badge>
              <div>
                {names([action, subject].filter((one) => one !== null))}
                <small>{say(hasText(key) ? key : "meaning.cause.failed")}</small>
              </div>
            </li>
          );
        })}
      </ul>
      {more && <small>{say("meaning.more")}</small>}
      {comparedWith !== null && <Notice>{say("meaning.partial", { count: comparedWith })}</Notice>}
    </>
  );
}

/** What the changed policies allow and deny anew, for any record that there could be. */
export function Meaning({ edits }: { edits: readonly { policy: string; after: PolicyDocument | null }[] }) {
  const last = [...new Map(edits.map(({ policy, after }) => [policy, after]))];
  const asked = useAsk("analyse", {
    after: last.flatMap(([, after]) => after ?? []),
    deleted: last.flatMap(([policy, after]) => (after ? [] : [policy])),
  });
  return (
    <section aria-label={say("meaning.title")}>
      <h3>{say("meaning.title")}</h3>
      <p class="quiet">{say("meaning.lead")}</p>
      <Loaded asked={asked}>{(answer) => <Findings {...answer} edited={last.map(([policy]) => policy)} />}</Loaded>
    </section>
  );
}
