import type { Path, Reason } from "@bylaw/core";
import { type Condition, type Key, keysOf, type Policy, termsOf } from "@bylaw/holders/internal";
import { fault, UNSTORABLE } from "../input";
import type { Tenancy } from "./tenancy";

/** The faults of a tenant's conditions that read more than `readable` names. */
export function readingFaults({ readable }: Tenancy, { rules, context }: Policy): Reason[] {
  const paths = (context !== null && readable.get(context)) || [];
  const attributes = readable.get("*holder")?.map((name) => `*holder.${name}`) ?? [];
  const faults = new Map<string, Reason>();
  const add = (...given: Parameters<typeof fault>) => {
    const reason = fault(...given);
    faults.set(reason.message, reason);
  };

  function mayRead({ source, name, get }: Key, prefix: string): boolean {
    if (source === "holder") return name === "*holder" || attributes.includes(name);
    return source === "now" || (source === "record" && get === undefined && paths.includes(prefix + name));
  }

  /** `prefix` is the relations that lead from the policy's subject to the record at hand. */
  function check(condition: Condition, prefix: string, at: Path): unknown {
    switch (condition.type) {
      case "all":
      case "any":
        return condition.of.map((part) => check(part, prefix, at));
      case "some":
      case "every": {
        const name = prefix + condition.relation.name;
        const isReadable = paths.some((path) => path.startsWith(`${name}.`));
        return isReadable ? check(condition.where, `${name}.`, at) : add("store.tenant.unreadable", at, { name });
      }
      case "compare": {
        const { name, takes } = condition.comparator;
        if (takes === "anything") add("store.tenant.word", at, { name });
        // A database may refuse such text, and with it the list of a user who is in other tenants too.
        if (termsOf(condition.operand).some((term) => typeof term === "string" && UNSTORABLE.test(term)))
          add("store.tenant.text", at);
        const refused = keysOf(condition).filter((key) => !mayRead(key, prefix));
        const names = refused.map((key) => (key.name.startsWith("*") ? key.name : prefix + key.name));
        return names.map((name) => add("store.tenant.unreadable", at, { name }));
      }
      case "can":
      case "within":
        return add("store.tenant.word", at, { name: condition.type });
      case "unknown":
        // A name of a later release, under `allowUnknownNames`. It reads nothing.
        return undefined;
      default:
        return condition satisfies never;
    }
  }

  for (const { index, requires, after } of [...rules].sort((a, b) => a.index - b.index)) {
    check(requires, "", ["targets", index, "conditions"]);
    if (after) check(after, "", ["targets", index, "after"]);
  }
  return [...faults.values()];
}
