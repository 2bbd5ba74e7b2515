import { assets } from "../../bundle.mjs";
import type { Reader } from "../desk/reader";
import { Refusal } from "./refusal";

const POLICY = [
  "default-src 'none'",
  ...["script-src", "style-src", "img-src", "connect-src", "frame-ancestors"].map((name) => `${name} 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

const TYPES: Readonly<Record<string, string>> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" };

function respond(status: number, type: string, body: string, cache = "no-store"): Response {
  const headers = {
    "content-type": `${type}; charset=utf-8`,
    "cache-control": cache,
    "content-security-policy": POLICY,
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    ...(status === 405 && { allow: "GET, HEAD, POST" }),
  };
  return new Response(body, { status, headers });
}

export const json = (status: number, value: unknown): Response =>
  respond(status, "application/json", JSON.stringify(value));

export function assetNamed(name: string, { searchParams }: URL): Response {
  const { files, version } = assets();
  if (!Object.hasOwn(files, name)) throw new Refusal(404, "error.missing");
  const cache = searchParams.get("bylaw-version") === version ? "private, max-age=31536000, immutable" : undefined;
  return respond(200, TYPES[name.split(".")[1] as string] as string, files[name] as string, cache);
}

const escaped = (text: string) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

const html = ({ language, say }: Reader, head: string, body: string) => `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escaped(say("app.title"))}</title>
${head}
</head>
<body>${body}</body>
</html>
`;

/** Every address is a query on the page's own, so the console need not know where it is mounted. */
export function page({ searchParams }: URL, reader: Reader): Response {
  const addressOf = (name: string) => {
    const query = new URLSearchParams([...searchParams, ["bylaw", name]]);
    query.set("bylaw-version", assets().version);
    return escaped(`?${query}`);
  };
  const head = `<link rel="icon" href="${addressOf("icon.svg")}">
<link rel="stylesheet" href="${addressOf("console.css")}">
<script type="module" src="${addressOf("console.js")}"></script>`;
  return respond(200, "text/html", html(reader, head, `<noscript>${escaped(reader.say("app.noscript"))}</noscript>`));
}

export const refusalPage = (status: number, message: string, reader: Reader): Response =>
  respond(status, "text/html", html(reader, "", `<main><h1>${escaped(message)}</h1></main>`));
