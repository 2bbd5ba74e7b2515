// The place in the console is the address's fragment, so the server has one page wherever it is mounted.
import { useEffect, useState } from "preact/hooks";
import type { Who } from "../src/wire";

export interface Route {
  readonly section: string;
  readonly id: string | undefined;
  readonly query: URLSearchParams;
}

export function hrefOf(section: string, id?: string, query: Record<string, string> = {}): string {
  const search = String(new URLSearchParams(query));
  return `#/${section}${id === undefined ? "" : `/${encodeURIComponent(id)}`}${search && `?${search}`}`;
}

export const holderHref = ({ user, group }: Who): string =>
  user === undefined ? hrefOf("roles", group) : hrefOf("users", user);

export const go = (href: string): void => location.assign(href);

function current(): Route {
  const [, section, id, query] = /^#\/(\w+)(?:\/([^?]+))?(?:\?(.*))?$/.exec(location.hash) ?? [];
  try {
    return { section: section ?? "roles", id: id && decodeURIComponent(id), query: new URLSearchParams(query) };
  } catch {
    return { section: "roles", id: undefined, query: new URLSearchParams() };
  }
}

export function useRoute(): Route {
  const [route, setRoute] = useState(current);
  useEffect(() => {
    const follow = () => setRoute(current());
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}
