import { LimitError } from "@bylaw/core";
import type { Tables } from "@bylaw/sql/internal";
import type { Finder, Row } from "../where/deferred";

/** The look-ups of one `whereAsync`, which may find `maxIds` rows between them. */
export function finderOn(tables: Tables, maxIds: number): Finder {
  let left = maxIds;
  const answers = new Map<string, readonly Row[]>();

  return {
    async find(subject, filter, fields) {
      const question = JSON.stringify([subject, fields, filter]);
      const attributes = Object.fromEntries(fields.map((field) => [field, "id" as const]));
      const rows =
        answers.get(question) ?? ((await tables.select(subject, filter, { attributes, limit: left + 1 })) as Row[]);
      if (rows.length > left) {
        throw new LimitError(
          `whereAsync would look up more than ${maxIds} ids, the last of them of ${subject}. Raise maxIds, or list by SQL with toSql and source.mapping.`,
        );
      }
      answers.set(question, rows);
      left -= rows.length;
      return rows;
    },

    exists: async (subject, filter) => (await tables.count(subject, filter, { limit: 1 })) > 0,

    async either(first, second) {
      const before = left;
      try {
        return await first();
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        left = before;
        return second();
      }
    },
  };
}
