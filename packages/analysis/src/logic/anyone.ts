import type { Asker, Conditions } from "./conditions";
import { TRUE } from "./formula";

/** A holder whose other policies are unknown, so that any `can` may have any answer. */
export const anyone = (logic: Conditions): Asker => ({
  holder: "*holder",
  thorough: true,
  reaches: () => TRUE,
  can({ action }, { place, hope }) {
    const flag = (how: string) => logic.flag(`${how} ${place.id} ${action}`, { type: "can", place, define: undefined });
    return hope ? flag("may") : logic.all([flag("may"), flag("must")]);
  },
});
