import type { Path } from "@bylaw/core";
import { closest, hint, isPlainObject } from "@bylaw/core/internal";
import { kinds } from "@bylaw/holders/internal";
import type { ConfiguredHolder } from "../config";
import type { Finding } from "../project/findings";
import { checkedHolder, type Holders, isNames } from "../project/holders";
import { placeOf } from "../project/policies";
import type { Project } from "../project/project";
import { messageOf } from "../usage";
import { checkValues, kindProblem, shapeOf } from "./values";

const TABLE = ["tests", "holders", "records", "now", "description"];
const ROW = ["name", "holder", "subject", "record", "allow", "deny", "field", "changes", "now"];

/** One question, with the answer that it should have. */
export interface Expectation {
  readonly file: string;
  readonly line: number;
  readonly name: string | undefined;
  readonly holder: Named<ConfiguredHolder>;
  readonly holders: Holders;
  readonly action: string;
  readonly subject: string;
  readonly record: Named<object> | undefined;
  readonly options: { readonly field?: string; readonly changes?: object };
  readonly now: Date | undefined;
  readonly allowed: boolean;
}

/** What is written in place has no name. */
interface Named<T> {
  readonly name: string | undefined;
  readonly value: T;
  readonly path: Path;
}

type Fields = Readonly<Record<string, unknown>>;

const pathText = (path: Path) =>
  path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .slice(1);

/** Reads one document of a test file: a table with `tests`, or a single row. */
export class Table {
  readonly expectations: Expectation[] = [];
  readonly faults: Finding[] = [];
  #holders: Holders;
  #records: ReadonlyMap<string, unknown> = new Map();

  constructor(
    readonly project: Project,
    readonly document: Fields,
  ) {
    this.#holders = project.holders;
    if (!["tests", "holders", "records"].some((key) => key in document)) {
      this.#row(document, [], undefined);
      return;
    }
    this.#checkKeys(document, [], TABLE);
    const own = this.#entries("holders");
    this.#holders = new Map([...project.holders, ...own]) as Holders;
    this.#records = new Map(this.#entries("records"));
    for (const [name, holder] of own) this.#checkHolder(holder, ["holders", name]);
    const { tests } = document;
    if (!Array.isArray(tests) || tests.length === 0) this.#complain(["tests"], "must be a list of one test or more");
    const now = this.#time(document, []);
    for (const [index, row] of Array.isArray(tests) ? tests.entries() : []) this.#row(row, ["tests", index], now);
  }

  #fault(path: Path, message: string): undefined {
    this.faults.push({ code: "invalid_test", ...placeOf(this.document, path), message });
  }

  #complain = (path: Path, problem: string): undefined => this.#fault(path, `${pathText(path)}: ${problem}`);

  #checkKeys(given: Fields, path: Path, known: readonly string[]): void {
    for (const key of Object.keys(given)) {
      if (!known.includes(key)) this.#complain([...path, key], `is not a key here.${hint(key, known)}`);
    }
  }

  #entries(key: string): [string, unknown][] {
    const given = this.document[key] ?? {};
    return isPlainObject(given) ? Object.entries(given) : (this.#complain([key], `must map names to ${key}`) ?? []);
  }

  #time({ now }: Fields, path: Path): Date | undefined {
    if (now === undefined) return undefined;
    const problem = kindProblem("date", now ?? "");
    return problem ? this.#complain([...path, "now"], problem) : new Date(kinds.date(now) as number);
  }

  #checkHolder(given: unknown, path: Path): void {
    const { authority } = this.project;
    try {
      const { attributes = {} } = checkedHolder(given, pathText(path), authority, this.#holders);
      const shape = { attributes: authority.declaration.holder?.attributes ?? {}, others: "none" } as const;
      checkValues(authority.declaration, shape, attributes, [...path, "attributes"], this.#complain);
    } catch (error) {
      this.#fault(path, messageOf(error));
    }
  }

  /** A name, an object, or a list of either. */
  #each(row: Fields, at: Path, key: "holder" | "record", known: ReadonlyMap<string, unknown>): Named<object>[] {
    const isList = Array.isArray(row[key]);
    const items = [row[key]].flat();
    if (items.length === 0) this.#complain([...at, key], "must not be empty");
    return items.flatMap((item, index): Named<object> | [] => {
      const path = [...at, key, ...(isList ? [index] : [])];
      if (isPlainObject(item)) return { name: undefined, value: item, path };
      if (typeof item !== "string" && typeof item !== "number") {
        return this.#complain(path, `must be the name of a ${key}, or one written in place`) ?? [];
      }
      // An accent may be saved as one character or as two.
      const isAlike = (one: string) => one.normalize() === `${item}`.normalize();
      const name = known.has(`${item}`) ? `${item}` : ([...known.keys()].find(isAlike) ?? `${item}`);
      const value = known.get(name);
      if (isPlainObject(value)) return { name, value, path: [`${key}s`, name] };
      if (known.has(name)) return this.#complain([`${key}s`, name], "must be an object") ?? [];
      return this.#complain(path, `there is no ${key} "${name}".${hint(name, known.keys())}`) ?? [];
    });
  }

  #subject({ subject }: Fields, at: Path): string | undefined {
    const { subjects = {}, permissions } = this.project.authority.declaration;
    if (typeof subject !== "string")
      return this.#complain([...at, "subject"], "must be a subject or a string permission");
    const known = [...Object.keys(subjects), ...(permissions ?? [])];
    // Where any text is a string permission, a misspelt subject would simply be denied.
    if (known.includes(subject) || (!permissions && !closest(subject, known))) return subject;
    return this.#complain([...at, "subject"], `there is no subject "${subject}".${hint(subject, known)}`);
  }

  #row(row: unknown, at: Path, time: Date | undefined): undefined {
    if (!isPlainObject(row)) return this.#complain(at, "must be an object with a holder, a subject, and allow or deny");
    const { declaration } = this.project.authority;
    this.#checkKeys(row, at, ROW);
    const holders = this.#each(row, at, "holder", this.#holders);
    for (const { name, value, path } of holders) if (name === undefined) this.#checkHolder(value, path);
    const records = "record" in row ? this.#each(row, at, "record", this.#records) : [undefined];
    const now = this.#time(row, at) ?? time;
    const { field, changes } = row;
    if (field !== undefined && typeof field !== "string") return this.#complain([...at, "field"], "must be one name");
    if (changes !== undefined && !isPlainObject(changes))
      return this.#complain([...at, "changes"], "must be an object");
    const subject = this.#subject(row, at);
    if (subject === undefined) return;

    const shape = shapeOf(declaration, subject);
    for (const record of records)
      if (record) checkValues(declaration, shape, record.value, record.path, this.#complain);
    checkValues(declaration, { ...shape, others: "any" }, changes ?? {}, [...at, "changes"], this.#complain);
    const keys = ["allow", "deny"].filter((key) => key in row);
    if (keys.every((key) => [row[key]].flat().length === 0))
      this.#complain([...at, "allow"], "give the actions to allow, or to deny");

    const name = row.name === undefined ? undefined : String(row.name);
    const common = { name, holders: this.#holders, subject, options: { field, changes }, now };
    for (const key of keys) {
      const actions = [row[key]].flat();
      if (!isNames(actions)) return this.#complain([...at, key], "must be an action or a list of them");
      const expected = { ...common, ...placeOf(this.document, [...at, key]), allowed: key === "allow" };
      for (const holder of holders) {
        for (const record of records) {
          for (const action of actions) this.expectations.push({ ...expected, holder, record, action });
        }
      }
    }
  }
}
