import { Refusal } from "./refusal";

export const MAX_BODY_BYTES = 2 * 1024 * 1024;

/**
 * Another site's page cannot add the console's header unless the application's CORS settings let it. For those that
 * do, the browser's own word is taken: Sec-Fetch-Site, or over plain HTTP, where it sends none, Origin.
 */
export function isCrossSite({ headers, url }: Request): boolean {
  if (headers.get("x-bylaw-console") !== "1") return true;
  const [site, origin] = [headers.get("sec-fetch-site"), headers.get("origin")];
  if (site !== null) return site !== "same-origin";
  if (origin === null) return false;
  const hosts = [new URL(url).host, headers.get("host"), headers.get("x-forwarded-host")];
  return !URL.canParse(origin) || !hosts.includes(new URL(origin).host);
}

export async function readJson({ body }: Request): Promise<unknown> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const reader = body?.getReader();
  let [text, size] = ["", 0];
  try {
    for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
      size += part.value.byteLength;
      if (size > MAX_BODY_BYTES) throw new Refusal(413, "error.too_large");
      text += decoder.decode(part.value, { stream: true });
    }
    return JSON.parse(text);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(400, "error.bad_request");
  }
}
