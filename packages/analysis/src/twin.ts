import { type Authority, type AuthorityDeclaration, createAuthority } from "@bylaw/holders";
import type { Policy } from "@bylaw/holders/internal";

/** An authority. It may come from another copy of `@bylaw/holders`, so only its declaration is read. */
export interface Declared {
  readonly declaration: AuthorityDeclaration;
}

/**
 * The same declaration on this package's own engine, whose insides it may read, and with a clock of its choosing. Its
 * questions are no one's own, so `onDecision` hears none of them.
 */
export const twinOf = ({ declaration }: Declared, now = declaration.now ?? (() => new Date())): Authority =>
  createAuthority({ ...declaration, now, onDecision: undefined } as never) as Authority;

export const vocabularyOf = (twin: Authority): Policy["vocabulary"] =>
  (twin.compile({ name: "empty", targets: [] }) as Policy).vocabulary;
