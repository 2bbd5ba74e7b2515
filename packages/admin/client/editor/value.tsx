/** @jsxImportSource preact */
import { useState } from "preact/hooks";
import type { Place } from "../../src/wire";
import { app, say } from "../app";
import { Button } from "../ui/basics";
import { type Choice, Input, plainly, Select, type Ties } from "../ui/fields";
import type { Compare } from "./conditions";
import {
  firstValue,
  isCustom,
  isVariable,
  itemKind,
  keyText,
  kindOf,
  literalOf,
  literalText,
  offsetIn,
  takesFlag,
  takesList,
  takesNull,
  variablesFor,
} from "./offers";

interface ValueProps {
  item: Compare;
  place: Place;
  ties: Ties;
  value: unknown;
  onValue(value: unknown): void;
}

const flags = (): Choice[] => [
  ["true", say("value.true")],
  ["false", say("value.false")],
];

/** What a custom comparator takes: JSON, or else text. The typed text is kept, since several give one value. */
function Anything({ value, ties, onValue }: ValueProps) {
  const parsed = (text: string) => {
    try {
      return JSON.parse(text);
    } catch {
      return literalOf(text, "string", "");
    }
  };
  const [typed, setTyped] = useState("");
  const isTyped = JSON.stringify(parsed(typed)) === JSON.stringify(value);
  const type = (text: string) => {
    setTyped(text);
    onValue(parsed(text));
  };
  return <Input {...ties} value={isTyped ? typed : JSON.stringify(value)} onValue={type} />;
}

function Literal(props: ValueProps) {
  const { item, place, ties, value, onValue } = props;
  const [kind, text] = [itemKind(kindOf(place, item.key)), literalText(value, item.comparator)];
  const { permissions } = app.vocabulary;
  if (isCustom(item.comparator)) return <Anything {...props} />;
  if (kind === "boolean")
    return <Select {...ties} value={text} choices={flags()} onValue={(one) => onValue(one === "true")} />;
  if (item.key === "*target_name" && permissions && takesNull(item.comparator)) {
    return <Select {...ties} value={text} choices={plainly(permissions)} onValue={onValue} />;
  }
  const type = kind === "date" && /^(\d{4}-\d\d-\d\d)?$/.test(text) ? "date" : "text";
  return (
    <Input {...ties} type={type} value={text} onValue={(typed) => onValue(literalOf(typed, kind, item.comparator))} />
  );
}

function Offset({
  parts: [sign, count, unit],
  ties,
  onValue,
}: {
  parts: string[];
  ties: Ties;
  onValue(value: string): void;
}) {
  const units = (["s", "m", "h", "d"] as const).map((one): Choice => [one, say(`value.unit.${one}`)]);
  return (
    <>
      <Input
        {...ties}
        value={count ?? ""}
        onValue={(text) => onValue(`*now${sign}${text.replace(/\D/g, "")}${unit}`)}
      />
      <Select
        aria-label={say("builder.unit")}
        value={unit ?? ""}
        choices={units}
        onValue={(one) => onValue(`*now${sign}${count}${one}`)}
      />
    </>
  );
}

/** One value: where it comes from and, if it is typed, the value itself. */
function Term(props: ValueProps) {
  const { item, place, ties, value, onValue } = props;
  const kind = kindOf(place, item.key);
  const variable = isVariable(value, item.comparator) ? value : undefined;
  const offset = variable && offsetIn(variable);
  const source = value === null ? "null" : offset ? offset[0] : (variable ?? "literal");
  const times: Choice[] = [
    ["-", say("value.ago")],
    ["+", say("value.ahead")],
  ];
  const choices: Choice[] = [
    ["literal", say("value.literal")],
    ...variablesFor(place, item).map((name): Choice => [name, keyText(name)]),
    ...(kind === "date" ? times : []),
    ...(takesNull(item.comparator) && !item.key.startsWith("*") ? [["null", say("value.null")] as Choice] : []),
  ];
  function choose(one: string): void {
    if (one === "literal") onValue(kind === "boolean" ? true : "");
    else onValue(one === "null" ? null : one.startsWith("*") ? one : `*now${one}1d`);
  }
  return (
    <>
      {(choices.length > 1 || source !== "literal") && (
        <Select {...ties} aria-label={say("builder.source")} value={source} choices={choices} onValue={choose} />
      )}
      {source === "literal" && <Literal {...props} />}
      {offset && <Offset parts={offset} ties={ties} onValue={onValue} />}
    </>
  );
}

export function Value(props: ValueProps) {
  const { item, place, ties, value, onValue } = props;
  if (takesFlag(item.comparator)) {
    return <Select {...ties} value={String(value)} choices={flags()} onValue={(one) => onValue(one === "true")} />;
  }
  if (!takesList(item.comparator)) return <Term {...props} />;
  const terms = [value].flat();
  return (
    <div class="terms">
      {terms.map((term, i) => (
        <div class="row">
          <Term {...props} value={term} onValue={(one) => onValue(terms.with(i, one))} />
          {terms.length > 1 && (
            <Button icon="minus" label={say("builder.remove_value")} onClick={() => onValue(terms.toSpliced(i, 1))} />
          )}
        </div>
      ))}
      <Button kind="quiet" icon="add" onClick={() => onValue([...terms, firstValue(place, item.key, "equals")])}>
        {say("builder.add_value")}
      </Button>
    </div>
  );
}
