// Each reader returns the text itself when it is not clearly of its kind, and the shape then refuses it.

import { plainSigns } from "./notation";

const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d{1,9}))?)?(?: ?(Z|[+-]\d\d(?::?\d\d)?))?)?$/;
const LONGEST_DATE = 100;
const DAY = 86_400_000;

export function readBoolean(text: string): unknown {
  const word = text.trim().toLowerCase();
  if (["true", "on", "1", "yes"].includes(word)) return true;
  return ["false", "off", "0", "no"].includes(word) ? false : text;
}

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export type Offset = (time: number) => number;

export function offsetIn(timeZone: string): Offset {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  return (time) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([+−-])(\d\d):(\d\d)(?::(\d\d))?$/.exec(format.format(time)) ?? [];
    return (sign === "+" ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  };
}

export function readDate(text: string, offsetAt: Offset | undefined): unknown {
  const typed = text.trim();
  if (typed.length > LONGEST_DATE) return text;
  const [, day, time, seconds = ":00", fraction = "", zone] = DATE.exec(plainSigns(typed).toUpperCase()) ?? [];
  if (!day) return text;
  const written = `${day}T${time ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}`;
  const clock = new Date(`${written}Z`);
  // `Date` rolls 30 February over into March.
  if (clock.toJSON() !== `${written}Z`) return text;
  if (zone)
    return new Date(written + zone.replace(/(\d\d):?(\d\d)?/, (_, hours, minutes = "00") => `${hours}:${minutes}`));
  if (!time || !offsetAt) return clock;
  // When clocks go back, a time comes twice and the first is taken. When they go forward, it may not come at all.
  const shown = clock.getTime();
  const instant = [shown - offsetAt(shown - DAY), shown - offsetAt(shown + DAY)].find(
    (at) => at + offsetAt(at) === shown,
  );
  return instant === undefined ? text : new Date(instant);
}
