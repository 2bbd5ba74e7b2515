import type { ColumnType } from "../column-types";
import type { Column } from "../columns";
import type { Fragment } from "../fragment";
import type { Writer } from "../writer";

/** One column of the real database, and ways to ask about it. */
export interface Probe {
  readonly writer: Writer;
  readonly column: Column;
  /** Where `column` is read from. */
  readonly from: Fragment;
  /** A NULL of the column's type, which needs no row. */
  readonly blank: Fragment;
  /** The items as JSON gives them, for each row of the query that `rest` ends. */
  ask(items: readonly Fragment[], rest?: Fragment): Promise<unknown[][]>;
  /** Whether the check would read `expected` in what the driver makes of a value. */
  driverGives(value: Fragment, expected: unknown): Promise<boolean>;
}

export interface Finding {
  /** What to give in `types`, if anything helps. */
  readonly type?: ColumnType | undefined;
  /** Each a sentence that says what is wrong, and one that says what to do. */
  readonly problems: readonly string[];
}

export const unsuited = (found: string, { kind }: Column): string =>
  `It is ${found}, which does not suit the kind ${kind}. Change the kind, or give an expression in columns that converts it.`;

export const mistyped = ({ type }: Column, real: ColumnType | undefined): string =>
  `It is mapped as ${JSON.stringify(type)}, which it is not. ${real ? `Give the type ${JSON.stringify(real)}.` : "Leave its type out."}`;
