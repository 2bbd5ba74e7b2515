// Kysely 0.29 declares Node 22, which `engineStrict` would refuse. It runs on Node 20, where the tests try it.
function readPackage(manifest) {
  return manifest.name === "kysely" && manifest.version.startsWith("0.29.") ? { ...manifest, engines: {} } : manifest;
}

module.exports = { hooks: { readPackage } };
