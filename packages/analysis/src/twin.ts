import { type Authority, type AuthorityDeclaration, createAuthority } from "@bylaw/holders";

/** An authority. It may come from another copy of `@bylaw/holders`, so only its declaration is read. */
export interface Declared {
  readonly declaration: AuthorityDeclaration;
}

/** The same declaration on this package's own engine, whose insides it may read, and with a clock of its choosing. */
export const twinOf = ({ declaration }: Declared, now = declaration.now ?? (() => new Date())): Authority =>
  createAuthority({ ...declaration, now } as never) as Authority;
