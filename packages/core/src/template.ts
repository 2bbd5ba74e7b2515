import { jsonSafe } from "./json";

/** What a template reads of a reason. */
interface Filling {
  readonly params: Readonly<Record<string, unknown>>;
  readonly path: readonly (string | number)[];
  readonly causes: readonly { readonly message: string }[];
}

/** An English sentence with `%{name}` placeholders, or two of them, chosen by the parameter `count`. */
export type Template = string | { readonly one: string; readonly other: string };

/** A parameter as it reads in a sentence. It never throws, since a message may be read in an error handler. */
export function paramText(value: unknown, nested = false): string {
  if (typeof value === "string") return value;
  try {
    if (typeof value === "function") return value.name;
    if (typeof value !== "object" || value === null) return String(value);
    if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
    const isList = Array.isArray(value) || value instanceof Set;
    if (isList && !nested) return Array.from(value, (item) => paramText(item, true)).join(", ");
    const hasOwnText = !isList && typeof value.toString === "function" && value.toString !== Object.prototype.toString;
    return hasOwnText ? String(value) : JSON.stringify(jsonSafe(value));
  } catch {
    return "[unreadable]";
  }
}

/** What `%{attribute}` names: the parameter of that name, or else the last name in the path. */
export function attributeOf({ params, path }: Filling): string | undefined {
  if (Object.hasOwn(params, "attribute")) return paramText(params.attribute);
  return path.findLast((step): step is string => typeof step === "string");
}

function placeholder(name: string, reason: Filling): string | undefined {
  if (name === "attribute") return attributeOf(reason) ?? "value";
  if (Object.hasOwn(reason.params, name)) return paramText(reason.params[name]);
  return name === "causes" ? reason.causes.map(({ message }) => message).join("; ") : undefined;
}

/** Fills a template in one pass, so that a parameter is never read as a template. An unknown placeholder stays. */
export function fill(template: Template, reason: Filling): string {
  const text = typeof template === "string" ? template : reason.params.count === 1 ? template.one : template.other;
  let sentence = "";
  let done = 0;
  for (let open = text.indexOf("%{"); open !== -1; open = text.indexOf("%{", done)) {
    const close = text.indexOf("}", open);
    if (close === -1) break;
    sentence +=
      text.slice(done, open) + (placeholder(text.slice(open + 2, close), reason) ?? text.slice(open, close + 1));
    done = close + 1;
  }
  return sentence + text.slice(done);
}
