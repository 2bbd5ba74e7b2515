import { InvalidError, LimitError, Verdict } from "@bylaw/core";
import { isPlainObject } from "@bylaw/core/internal";
import type { PolicyDocument } from "@bylaw/holders";
import type { Policy } from "@bylaw/holders/internal";
import { bytesOf, fault, nameAt } from "../input";
import { type Realm, tenancyOf } from "../realm";
import { grantingFaults } from "../tenants/granting";
import { checkLimit } from "../tenants/limits";
import { readingFaults } from "../tenants/reading";
import { cycleFaults } from "./cycles";
import { type Prepared, saveEdit } from "./edit";

const MAX_DOCUMENT_CHARACTERS = 16 * 1024 * 1024;
const MAX_TENANT_DEPTH = 128;

/** Takes off the `revision` that `getPolicy` adds. The copy keeps the symbol by which faults name a file's lines. */
export function splitRevision(given: unknown): [document: unknown, revision: unknown] {
  if (!isPlainObject(given) || !Object.hasOwn(given, "revision")) return [given, undefined];
  const { revision, ...members } = Object.getOwnPropertyDescriptors(given);
  return [Object.defineProperties({}, members), given.revision];
}

function textOf(document: unknown): string {
  try {
    return JSON.stringify(document) ?? "";
  } catch (cause) {
    throw new InvalidError([fault("store.not_json", ["policy"])], { cause });
  }
}

/** Keys such as `_id` may hold anything. Nested deeply enough, it would overflow the stack of whoever writes an export. */
const isDeeper = (value: unknown, depth: number): boolean =>
  typeof value === "object" &&
  value !== null &&
  (depth === 0 || Object.values(value).some((one) => isDeeper(one, depth - 1)));

export function prepare(realm: Pick<Realm, "tools" | "tenant">, given: unknown): Prepared {
  const { tenant, tools } = realm;
  const tenancy = tenancyOf(realm);
  // A tenant's document is measured before anything else is spent on it.
  const measured = tenancy && textOf(given);
  if (tenancy) checkLimit(tenancy, tenant, "documentBytes", bytesOf(measured as string));
  // As given, since JSON would turn NaN into null and drop a function; and as it will be read back.
  tools.authority.validate(given).orThrow();
  const document = measured ?? textOf(given);
  if (document.length > MAX_DOCUMENT_CHARACTERS) {
    throw new LimitError(`A stored policy has at most ${MAX_DOCUMENT_CHARACTERS} characters of JSON.`);
  }
  const stored: PolicyDocument = JSON.parse(document);
  tools.authority.validate(stored).orThrow();
  if (tenancy) {
    if (isDeeper(stored, MAX_TENANT_DEPTH))
      throw new LimitError(`A tenant's policy nests at most ${MAX_TENANT_DEPTH} deep.`);
    const policy = tools.authority.compile(stored as never) as Policy;
    Verdict.of([...grantingFaults(tenancy, stored), ...readingFaults(tenancy, policy)]).orThrow();
  }
  return { tenant, policy: nameAt(["name"], stored.name), context: stored.context ?? null, document };
}

export async function validate(realm: Realm, given: unknown): Promise<Verdict> {
  try {
    return Verdict.of(await cycleFaults(realm, [saveEdit(prepare(realm, splitRevision(given)[0]), 1)]));
  } catch (error) {
    if (error instanceof InvalidError) return Verdict.of(error.reasons);
    throw error;
  }
}
