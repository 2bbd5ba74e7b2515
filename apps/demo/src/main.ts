import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { ArgumentError } from "@bylaw/verifier";
import { getRequestListener } from "@hono/node-server";
import { createApp } from "./app";
import { StartupError, settingsFrom } from "./settings";
import { openTreasury } from "./treasury";
import { i18n } from "./web/i18n";

async function start(): Promise<void> {
  const { port, database } = settingsFrom(process.env);

  // The port is taken first: finding it in use should not cost the seconds that the database takes to open.
  const server = createServer().listen(port, "127.0.0.1");
  await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE" && error.code !== "EACCES") throw error;
    const problem = error.code === "EACCES" ? "needs more rights" : "is in use";
    throw new StartupError(
      `Port ${port} ${problem}. Choose another, as in: PORT=${port === 3001 ? 3002 : 3001} npm start`,
    );
  });

  const opening = openTreasury(database);
  const app = opening.then(createApp);
  server.on(
    "request",
    getRequestListener(async (request) => (await app).fetch(request)),
  );

  let stopping = false;
  async function stop(): Promise<void> {
    // A terminal sends its signal here, and npm passes the same one on.
    if (stopping) return;
    stopping = true;
    const closed = new Promise((done) => server.close(done));
    setTimeout(() => server.closeAllConnections(), 1000).unref();
    await closed;
    await (await opening).close();
    console.log("Stopped.");
  }
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => void stop().catch(fail));

  await app;
  if (stopping) return;
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  console.log(`
The treasury demo is at ${address}

Two things to try:
  1. As Bruno, ask for a transfer of 9000 to another team, then of 900. Approve it as Chloé.
  2. As Amara, under Administration, make a role and give it to Finn for a week. See what he gains, and undo it.

The API: curl -H "Authorization: Bearer ${(await opening).secrets.apiKey}" -H "X-User: bruno" ${address}/api/transfers
Ctrl-C stops it.`);
}

function fail(error: unknown): never {
  if (error instanceof ArgumentError) console.error(error.reasons.map((reason) => i18n.for("en")(reason)).join("\n"));
  else console.error(error instanceof StartupError ? error.message : error);
  process.exit(1);
}

await start().catch(fail);
