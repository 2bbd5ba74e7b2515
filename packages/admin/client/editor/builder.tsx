/** @jsxImportSource preact */
import { useId } from "preact/hooks";
import type { Fault, Place } from "../../src/wire";
import { app, say, subjectNamed } from "../app";
import { Button } from "../ui/basics";
import { type Choice, Faults, Input, plainly, Select, type Ties } from "../ui/fields";
import { type Compare, type Group, type Item, type Mode, QUANTIFIERS } from "./conditions";
import { faultsAt } from "./faults";
import {
  comparatorsFor,
  comparatorText,
  firstValue,
  isCustom,
  keyText,
  kindOf,
  placeNamed,
  relationAt,
  takesFlag,
  takesList,
} from "./offers";
import { relatedText } from "./sentence";
import { Value } from "./value";

interface Props<Edited> {
  item: Edited;
  place: Place;
  faults: readonly Fault[];
  onEdit(item: Edited): void;
}

const emptyGroup = (mode: Mode): Group => ({ type: "group", path: [], mode, items: [] });

/** What a condition can be about. Each value is a type of item, a colon and a name. */
function topicsAt(place: Place): Choice[] {
  const hasCan = place.subject !== "" && !app.tenant && !isCustom("can");
  const relations = QUANTIFIERS.every(isCustom) ? [] : Object.keys(place.relations);
  return [
    ...Object.keys(place.keys).map((key): Choice => [`compare:${key}`, keyText(key), say("builder.record")]),
    ...relations.map((name): Choice => [`related:${name}`, name, say("builder.relations")]),
    ...Object.keys(app.vocabulary.variables).map(
      (key): Choice => [`compare:${key}`, keyText(key), say("builder.user")],
    ),
    ...(hasCan ? [["can:", say("builder.can"), say("builder.user")] as Choice] : []),
  ];
}

function itemAbout(topic: string, place: Place): Item {
  const name = topic.slice(topic.indexOf(":") + 1);
  if (topic.startsWith("can")) return { type: "can", path: [], action: subjectNamed(place.subject)?.actions[0] ?? "" };
  if (topic.startsWith("related")) {
    return {
      type: "related",
      path: [],
      word: QUANTIFIERS.find((word) => !isCustom(word)) as string,
      relation: name,
      where: emptyGroup("all"),
    };
  }
  const [comparator = "equals"] = comparatorsFor(place, name);
  return { type: "compare", path: [], key: name, comparator, value: firstValue(place, name, comparator) };
}

function Comparison({ item, place, ties, onEdit }: Omit<Props<Compare>, "faults"> & { ties: Ties }) {
  const { key, comparator, value } = item;
  const choices = comparatorsFor(place, key).map((one): Choice => [one, comparatorText(one, kindOf(place, key))]);
  function choose(other: string): void {
    const [first = firstValue(place, key, "equals")] = [value].flat();
    const kept = takesList(other) ? [value].flat() : first;
    onEdit({
      ...item,
      comparator: other,
      value: takesFlag(other) || takesFlag(comparator) ? firstValue(place, key, other) : kept,
    });
  }
  return (
    <>
      <Select aria-label={say("builder.comparator")} value={comparator} choices={choices} onValue={choose} />
      <Value
        item={item}
        place={place}
        value={value}
        ties={{ ...ties, "aria-label": say("builder.value") }}
        onValue={(one) => onEdit({ ...item, value: one })}
      />
    </>
  );
}

function Condition({ item, place, faults, onEdit }: Props<Item>) {
  const id = useId();
  if (item.type === "group") return <Builder item={item} place={place} faults={faults} onEdit={onEdit} isNested />;

  const own = faultsAt(faults, item.path, item.type === "related" ? item.where.items.map(({ path }) => path) : []);
  const ties = { "aria-invalid": own.length > 0, "aria-describedby": id };
  const name = item.type === "compare" ? item.key : item.type === "related" ? item.relation : "";
  const topic = `${item.type}:${name}`;
  const offered = topicsAt(place);
  const topics = offered.some(([one]) => one === topic)
    ? offered
    : [[topic, keyText(name || "can")] as Choice, ...offered];
  const subject = subjectNamed(place.subject);
  const action = item.type === "can" && {
    ...ties,
    "aria-label": say("check.action"),
    value: item.action,
    onValue: (one: string) => onEdit({ ...item, action: one }),
  };
  return (
    <div class="grow">
      <div class="row">
        <Select
          aria-label={say("builder.topic")}
          value={topic}
          choices={topics}
          onValue={(one) => onEdit(itemAbout(one, place))}
        />
        {item.type === "compare" && <Comparison item={item} place={place} ties={ties} onEdit={onEdit} />}
        {action &&
          (subject?.open ? <Input {...action} /> : <Select {...action} choices={plainly(subject?.actions ?? [])} />)}
        {item.type === "related" && (
          <Select
            aria-label={say("builder.quantifier")}
            value={item.word}
            choices={QUANTIFIERS.filter((word) => !isCustom(word)).map((word) => [
              word,
              say(relatedText({ ...item, word }, place), { relation: name }),
            ])}
            onValue={(word) => onEdit({ ...item, word })}
          />
        )}
      </div>
      <Faults id={id} faults={own} />
      {item.type === "related" && (
        <Builder
          item={item.where}
          place={placeNamed(relationAt(place, name)?.place ?? "")}
          faults={faults.filter((fault) => !own.includes(fault))}
          onEdit={(where) => onEdit({ ...item, where })}
          isNested
        />
      )}
    </div>
  );
}

/** A list of conditions, and how many of them must hold. */
export function Builder({ item, place, faults, isNested, onEdit }: Props<Group> & { isNested?: boolean }) {
  const { mode, items, path } = item;
  const modes = (["all", "any", "not_any", "not_all"] as const).map((one): Choice => [one, say(`builder.${one}`)]);
  const edit = (edited: readonly Item[]) => onEdit({ ...item, items: edited });
  // A record's own id is seldom what a rule is about.
  const first = () => itemAbout(topicsAt(place).find(([topic]) => topic !== "compare:id")?.[0] as string, place);
  return (
    <div class={isNested ? "builder nested grow" : "builder"}>
      {(items.length > 1 || mode !== "all") && (
        <Select
          aria-label={say("builder.mode")}
          value={mode}
          choices={modes}
          onValue={(one) => onEdit({ ...item, mode: one as Mode })}
        />
      )}
      {items.map((one, i) => (
        <div class="condition">
          <Condition item={one} place={place} faults={faults} onEdit={(edited) => edit(items.with(i, edited))} />
          <Button
            icon="close"
            label={say(one.type === "group" ? "builder.remove_group" : "builder.remove")}
            onClick={() => edit(items.toSpliced(i, 1))}
          />
        </div>
      ))}
      <Faults
        faults={faultsAt(
          faults,
          path,
          items.map((one) => one.path),
        )}
      />
      <div class="row">
        <Button kind="quiet" icon="add" onClick={() => edit([...items, first()])}>
          {say("builder.add")}
        </Button>
        {items.length > 0 && (
          <Button
            kind="quiet"
            icon="add"
            onClick={() => edit([...items, { ...emptyGroup(mode === "all" ? "any" : "all"), items: [first()] }])}
          >
            {say("builder.add_group")}
          </Button>
        )}
      </div>
    </div>
  );
}
