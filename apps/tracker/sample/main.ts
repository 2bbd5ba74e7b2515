// Starts the tracker on sample data. An application of your own needs none of this folder: it runs `next start`.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { startPostgresServer } from "@bylaw/test-kit/postgres";
import next from "next";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const server = createServer().listen(Number(process.env.PORT || 3000), "127.0.0.1");
await once(server, "listening").catch((error: Error) => {
  console.error(`${error.message}. Choose another port, as in: PORT=3001 npm run tracker`);
  process.exit(1);
});
const { port } = server.address() as AddressInfo;

const embedded = process.env.DATABASE_URL ? undefined : await startPostgresServer();
process.env.DATABASE_URL ||= embedded?.url;
let stopping = false;
async function stop(): Promise<void> {
  // A terminal sends its signal here, and npm passes the same one on.
  if (stopping) return;
  stopping = true;
  // The database closes its connections, which is no news by now.
  console.error = () => {};
  await embedded?.stop();
  process.exit(0);
}
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => void stop());

const token = randomBytes(18).toString("base64url");
const app = next({ hostname: "127.0.0.1", port });
// The module reads DATABASE_URL as it loads.
const ready = import("./data").then(({ prepare }) => prepare(token)).then(() => app.prepare());
server.on("request", (request, response) => void ready.then(() => app.getRequestHandler()(request, response)));
await ready;

console.log(`
The tracker is at http://127.0.0.1:${port}

  Ada administers Acme. Ben leads its Website, and so Checkout inside it. Cleo is a member.
  Dev administers Birch, and sees one issue of Acme's that is shared for a week.

Ben's read-only token: curl -H "Authorization: Bearer ${token}" http://127.0.0.1:${port}/api/issues
Ctrl-C stops it.`);
