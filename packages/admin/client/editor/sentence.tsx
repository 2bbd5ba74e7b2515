/** @jsxImportSource preact */
import type { PolicyTarget } from "@bylaw/holders";
import type { ComponentChildren } from "preact";
import type { Place } from "../../src/wire";
import { app, hasText, say, sayWith } from "../app";
import { type Compare, type Group, type Item, type Related, readGroup } from "./conditions";
import { comparatorText, isVariable, keyText, kindOf, literalText, placeNamed, relationAt, takesFlag } from "./offers";

const joined = (parts: readonly ComponentChildren[], glue: string) =>
  parts.flatMap((part, i) => (i > 0 ? [glue, part] : [part]));

const Name = ({ children }: { children: string }) => <b class="name">{children}</b>;

export const names = (list: readonly string[]): ComponentChildren[] =>
  joined(
    list.map((name) => <Name>{name}</Name>),
    ", ",
  );

export function termText(value: unknown, comparator: string): string {
  if (value === null) return say("value.null");
  if (typeof value === "boolean") return say(value ? "value.true" : "value.false");
  if (isVariable(value, comparator)) return keyText(value);
  return typeof value === "string"
    ? say("value.quoted", { text: literalText(value, comparator) })
    : literalText(value, comparator);
}

function comparison({ key, comparator, value }: Compare, place: Place): ComponentChildren {
  const name = <Name>{keyText(key)}</Name>;
  if (takesFlag(comparator)) return [name, " ", say(value ? "compare.is_null" : "compare.is_not_null")];
  const terms = [value].flat().map((one) => termText(one, comparator));
  return [
    name,
    ` ${comparatorText(comparator, kindOf(place, key))} `,
    terms.length > 0 ? names(terms) : say("value.none"),
  ];
}

export function relatedText({ word, relation }: Pick<Related, "word" | "relation">, place: Place) {
  const key = `related.${relationAt(place, relation)?.many === false ? "one" : "many"}.${word}`;
  return hasText(key) ? key : "related.many.some";
}

function clause(item: Item, place: Place): ComponentChildren {
  switch (item.type) {
    case "compare":
      return comparison(item, place);
    case "can":
      return sayWith("sentence.can", { action: <Name>{item.action}</Name> });
    case "related": {
      const lead = sayWith(relatedText(item, place), { relation: <Name>{item.relation}</Name> });
      return [lead, " (", clauses(item.where, placeNamed(relationAt(place, item.relation)?.place ?? "")), ")"];
    }
    case "group":
      return item.mode.startsWith("not") ? clauses(item, place) : ["(", clauses(item, place), ")"];
  }
}

function clauses({ mode, items }: Group, place: Place): ComponentChildren {
  const isAll = mode.endsWith("all");
  const parts = joined(
    items.map((item) => clause(item, place)),
    ` ${say(isAll ? "sentence.and" : "sentence.or")} `,
  );
  const whole = items.length > 0 ? parts : say(isAll ? "sentence.always" : "sentence.never");
  return mode.startsWith("not") ? sayWith("sentence.not", { conditions: whole }) : whole;
}

/** One rule, in words. */
export function Sentence({ target, context }: { target: PolicyTarget; context: string | null | undefined }) {
  const { actions, allow, fields, conditions, after } = target;
  const read = (given: unknown) => readGroup(given, [], app.vocabulary.comparators);
  const worded = (given: unknown) => ({ conditions: clauses(read(given), placeNamed(context)) });
  const { mode, items } = read(conditions);
  const listed = [actions ?? []]
    .flat()
    .map((action) => (action === "*" ? say("sentence.every_action") : String(action)));
  return (
    <span>
      <b class={allow === false ? "denies" : "allows"}>{say(allow === false ? "rule.deny" : "rule.allow")}</b>{" "}
      {listed.length > 0 ? names(listed) : "…"}
      {context &&
        sayWith("sentence.on", { subject: <Name>{context === "*" ? say("sentence.every_subject") : context}</Name> })}
      {fields && sayWith("sentence.fields", { fields: names([fields].flat()) })}
      {(items.length > 0 || mode !== "all") && sayWith("sentence.if", worded(conditions))}
      {after && sayWith("sentence.after", worded(after))}.
    </span>
  );
}
