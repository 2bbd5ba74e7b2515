import type { ClientPermissions, Declaring, Denial, Pack, QuestionParts } from "@bylaw/holders/client";
import type { ReactElement, ReactNode } from "react";

/** The props of `PermissionsProvider`. */
export interface PermissionsProviderProps {
  /** What `permissions.pack()` gave. Null or undefined while it loads, and then nothing is allowed. */
  readonly pack: Pack | null | undefined;
  /** Asks again this often, for rules that read `*now`. A role that runs out needs no such help. */
  readonly refreshMs?: number | undefined;
  readonly children?: ReactNode;
}

/** The props of `Can`: a question, and what to show for each answer. */
export type CanProps<A extends Declaring = Declaring, Name extends string = string> = QuestionParts<A, Name> & {
  /** Shown when it is allowed. */
  readonly children?: ReactNode;
  /** Shown when it is refused. */
  readonly fallback?: ReactNode | ((denial: Denial) => ReactNode);
  /** Shown until there is a pack. */
  readonly loading?: ReactNode;
};

/** What `createPermissionsContext` gives. Its members belong together, and can be destructured. */
export interface PermissionsContext<A extends Declaring = Declaring> {
  readonly PermissionsProvider: (props: PermissionsProviderProps) => ReactElement;
  readonly Can: <Name extends string>(props: CanProps<A, Name>) => ReactElement;
  /** `can`, as a hook. False while the pack loads. */
  readonly useCan: ClientPermissions<A>["can"];
  /** Every question, or null while the pack loads. It is a new object whenever an answer may have changed. */
  readonly usePermissions: () => ClientPermissions<A> | null;
}
