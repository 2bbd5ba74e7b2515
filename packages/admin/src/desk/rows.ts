import { DefinitionError, LimitError } from "@bylaw/core";
import { member } from "@bylaw/core/internal";
import type { AttributeKind, Filter, SubjectDeclaration } from "@bylaw/holders";
import { kinds } from "@bylaw/holders/internal";
import { type Tables, tablesOf } from "@bylaw/sql/internal";
import type { TenantStore } from "@bylaw/store";
import type { AdminOptions } from "../options";
import type { Count, Page, Row, Vocabulary } from "../wire";
import { nested } from "./nested";

const MOST_COUNTED = 100_000;
const EXAMPLES = 3;

type Column = readonly [name: string, kind: AttributeKind];

/** What SQL cannot say, such as a computed condition without a twin, as opposed to a query that failed. */
const isUnsayable = (error: unknown) => error instanceof DefinitionError || error instanceof LimitError;

const compare = ([key, kind]: Column, comparator: string, value: string): Filter => ({
  type: "compare",
  key,
  kind,
  comparator,
  value,
  negated: false,
});

/** The application's rows. Every query of a tenant's console is fenced within its scope here, and nowhere else. */
export class Rows {
  readonly #tables: Tables | undefined;

  constructor(
    readonly options: AdminOptions,
    readonly tenant: TenantStore | undefined,
    readonly vocabulary: Vocabulary,
  ) {
    this.#tables = options.source && tablesOf(options.source);
  }

  #declared(subject: string): SubjectDeclaration {
    return this.options.authority.declaration.subjects?.[subject] ?? {};
  }

  #tablesWith(subject: string): Tables | undefined {
    return Object.hasOwn(this.vocabulary.places, subject) && this.#tables?.has(subject) ? this.#tables : undefined;
  }

  /** The engine's own filter of the tenant's scope, which may lead through relations. */
  #fence(subject: string): Filter {
    const { tenant, options } = this;
    if (!tenant) return { type: "always" };
    const policies = [{ name: "scope", context: subject, targets: [{ actions: ["*"] }] }];
    const holder = { within: { [tenant.terms.scope]: tenant.id }, policies };
    return options.authority.for(holder).filter(this.#declared(subject).actions?.[0] ?? "read", subject);
  }

  #where(subject: string, filters: readonly Filter[]): Filter {
    return { type: "all", of: [this.#fence(subject), ...filters] };
  }

  /** The subject's own attributes that can be compared. Those along a relation are looked up by the source. */
  #columns(subject: string): Column[] {
    const { attributes = {}, relations = {} } = this.#declared(subject);
    return Object.entries(attributes).flatMap(([name, kind]) =>
      kind === "opaque" || Object.hasOwn(relations, name.split(".")[0] as string) ? [] : [[name, kind] as const],
    );
  }

  /** All that the console shows of a record. */
  #shown(subject: string): { key: Column | undefined; title: Column | undefined } {
    const given = member(this.options.records ?? {}, subject) as { key?: string; title?: string } | undefined;
    const declared = (name: string) => this.#columns(subject).find(([one]) => one === name);
    const { key, title } = given ?? {};
    const isReadable = title !== undefined && (!this.tenant || this.tenant.terms.readable[subject]?.includes(title));
    return {
      key: key === undefined ? declared("id") : (declared(key) ?? [key, "id"]),
      title: isReadable ? (declared(title) ?? [title, "string"]) : undefined,
    };
  }

  #keyed([name, kind]: Column, text: string): Filter {
    return kinds[kind](text) === undefined ? { type: "never" } : compare([name, kind], "equals", text);
  }

  async #select(subject: string, filters: readonly Filter[], limit: number, offset = 0): Promise<Row[]> {
    const [tables, { key, title }] = [this.#tablesWith(subject), this.#shown(subject)];
    if (!tables || !(key ?? title)) return [];
    const attributes = Object.fromEntries([key, title].filter((column) => column !== undefined));
    const rows = await tables.select(subject, this.#where(subject, filters), {
      attributes,
      limit,
      offset,
      orderBy: key?.[0],
    });
    const textOf = (value: unknown) => (value === null || value === undefined ? null : String(value));
    return rows.map((row) => ({
      key: textOf(key && row[key[0]]),
      title: textOf(title && row[title[0]])?.slice(0, 200) ?? null,
    }));
  }

  canFind(subject: string): boolean {
    return this.#tablesWith(subject) !== undefined && this.#shown(subject).key !== undefined;
  }

  /** Whether a filter passes every row that this console is about. */
  isEverything(subject: string, filter: Filter): boolean {
    return (
      filter.type === "always" ||
      (this.tenant !== undefined && JSON.stringify(filter) === JSON.stringify(this.#fence(subject)))
    );
  }

  /** The rows that pass all the filters, or undefined if the database cannot be asked. */
  async count(subject: string, filters: readonly Filter[]): Promise<Count | undefined> {
    try {
      const rows = await this.#tablesWith(subject)?.count(subject, this.#where(subject, filters), {
        limit: MOST_COUNTED + 1,
      });
      return rows === undefined ? undefined : { rows: Math.min(rows, MOST_COUNTED), more: rows > MOST_COUNTED };
    } catch (error) {
      if (isUnsayable(error)) return undefined;
      throw error;
    }
  }

  examples(subject: string, filters: readonly Filter[]): Promise<Row[]> {
    return this.#select(subject, filters, EXAMPLES);
  }

  /** The records with that key, or with the text in their title: as it is typed, in small letters, or with a capital. */
  async search(subject: string, text: string, offset: number, limit: number): Promise<Page<Row>> {
    const { key, title } = this.#shown(subject);
    const spellings = new Set([text, text.toLowerCase(), text.charAt(0).toUpperCase() + text.slice(1)]);
    const titled = title?.[1] === "string" ? [...spellings].map((one) => compare(title, "includes", one)) : [];
    const filters: Filter[] =
      text === "" ? [] : [{ type: "any", of: [key ? this.#keyed(key, text) : { type: "never" }, ...titled] }];
    const rows = await this.#select(subject, filters, limit + 1, offset);
    return { items: rows.slice(0, limit), next: rows.length > limit ? String(offset + limit) : null };
  }

  /** A record to ask about. It is never sent to the page. An attribute that has no column stays unknown. */
  async record(subject: string, text: string): Promise<object | undefined> {
    const [tables, { key }] = [this.#tablesWith(subject), this.#shown(subject)];
    if (!tables || !key) return undefined;
    const where = this.#where(subject, [this.#keyed(key, text)]);
    async function load(columns: readonly Column[]): Promise<[string, unknown][] | undefined> {
      try {
        const [row] = await (tables as Tables).select(subject, where, {
          attributes: Object.fromEntries(columns),
          limit: 1,
        });
        return row && Object.entries(row);
      } catch (error) {
        if (!isUnsayable(error) || (columns.length === 1 && columns[0] === key)) throw error;
        if (columns.length === 1) return [];
        const parts = await Promise.all(columns.map((column) => load([column])));
        return parts[0] && parts.flatMap((part) => part ?? []);
      }
    }
    const values = await load([key, ...this.#columns(subject)]);
    return values && nested(values);
  }
}
