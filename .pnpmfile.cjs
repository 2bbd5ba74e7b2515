// pnpm installs an optional peer wherever it can, so starting the demo would fetch these along with Drizzle. The tests
// that use them through Drizzle find them hoisted.
const KEPT_FROM_DRIZZLE = ["@prisma/client", "knex", "mysql2", "postgres", "prisma", "sql.js"];

const without = (peers = {}) =>
  Object.fromEntries(Object.entries(peers).filter(([name]) => !KEPT_FROM_DRIZZLE.includes(name)));

function readPackage(manifest) {
  const { name, version, peerDependencies, peerDependenciesMeta } = manifest;
  if (name === "drizzle-orm") {
    return {
      ...manifest,
      peerDependencies: without(peerDependencies),
      peerDependenciesMeta: without(peerDependenciesMeta),
    };
  }
  // Kysely 0.29 declares Node 22, which `engineStrict` would refuse. It runs on Node 20, where the tests try it.
  return name === "kysely" && version.startsWith("0.29.") ? { ...manifest, engines: {} } : manifest;
}

module.exports = { hooks: { readPackage } };
