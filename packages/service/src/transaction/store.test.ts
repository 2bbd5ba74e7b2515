import { createAuthority } from "@bylaw/holders";
import { expect, test } from "vitest";
// By its path: the store's tests depend on this package, and the build allows no ring.
import { openStore } from "../../../store/src";
import { eachDriver } from "../../test/drivers";
import { pgPool } from "../../test/libraries";

const authority = createAuthority({ subjects: { Post: { actions: ["read"] } } });

eachDriver(
  ({ base, write, stored, opening, library }) => {
    test("a store's write is committed or rolled back with the service", async () => {
      const store = await openStore({ authority, pool: opening(pgPool)(3), onError: console.error });
      const save = base().define("policies.save", async ({ input: name, context, fail }) => {
        const policy = { name, context: "Post", targets: [{ actions: ["read"] }] };
        await Promise.all([write(context, name), store.within(context.tx).savePolicy(policy)]);
        if (name.endsWith("!")) fail("no");
      });
      try {
        await save.call(library);
        expect((await save.run(`${library}!`)).status).toBe("no");
        expect([(await store.getPolicy(library))?.name, await stored()]).toEqual([library, [library]]);
        expect(await store.getPolicy(`${library}!`)).toBeFalsy();
      } finally {
        await store.close();
      }
    });
  },
  ["Prisma", "Drizzle on postgres.js", "Drizzle on postgres.js 3"],
);
