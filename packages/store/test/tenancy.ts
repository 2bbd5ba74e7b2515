import { vi } from "vitest";
import { newSchema, usePostgres } from "./databases";
import { authority, roles, tenants } from "./tracker";

export const bo = { user: "bo" };

export function useTenants() {
  const server = usePostgres();
  async function open(more = {}, options = {}) {
    const [schema, onError] = [options.schema ?? newSchema(), vi.fn()];
    const store = await server.open({
      authority,
      tenants: { ...tenants, ...more },
      schema,
      onError,
      maxStalenessMs: 600_000,
    });
    await store.import(roles);
    return { store, schema, onError, acme: store.tenant(5), globex: store.tenant("6") };
  }

  return { server, open };
}

export async function give(tenant, document, user = "bo") {
  await tenant.savePolicy(document);
  await tenant.attach({ group: document.name }, document.name);
  await tenant.join({ user }, document.name);
}
