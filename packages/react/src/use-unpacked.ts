import { type ClientPermissions, type Pack, type UnpackOptions, unpack } from "@bylaw/holders/client";
import { useEffect, useMemo, useState } from "react";

// A longer timer fires at once.
const LONGEST_WAIT = 2 ** 31 - 1;

/** The permissions in a pack, as a new object whenever a role has run out or `refreshMs` have passed. */
export function useUnpacked(
  pack: Pack | null | undefined,
  options: UnpackOptions,
  refreshMs = Number.POSITIVE_INFINITY,
): ClientPermissions | null {
  if (!(refreshMs > 0)) throw new RangeError("PermissionsProvider: refreshMs must be a number above 0.");
  const unpacked = useMemo(() => (pack === null || pack === undefined ? null : unpack(pack, options)), [pack, options]);
  const [round, setRound] = useState(0);
  // The end is read while rendering: by the time of the effect it may have passed, with its buttons on the page.
  const state = useMemo(
    () => ({
      round,
      permissions: unpacked && { ...unpacked },
      end: unpacked?.validUntil() ?? Number.POSITIVE_INFINITY,
    }),
    [unpacked, round],
  );

  useEffect(() => {
    const wait = Math.min(state.end - Number(options.now?.() ?? Date.now()), refreshMs);
    if (wait === Number.POSITIVE_INFINITY) return;
    const again = () => setRound(state.round + 1);
    const timer = setTimeout(again, Math.min(wait, LONGEST_WAIT));
    // Timers stand still while a device sleeps.
    globalThis.document?.addEventListener("visibilitychange", again);
    return () => {
      clearTimeout(timer);
      globalThis.document?.removeEventListener("visibilitychange", again);
    };
  }, [state, options, refreshMs]);

  return state.permissions;
}
