import type { ClockPolicy } from "../schedule.ts";
import { CALENDAR_EVENT } from "../syntax/calendar-event/form.ts";
import { PLAIN_GRAMMAR, bounds, features } from "./common.ts";
import type { Dialect } from "./dialect.ts";

const CLOCK: ClockPolicy = {
  gap: "lost",
  repeat: "first",
  erratic: ["besideOddGap", "midnightRepeat"],
};

export const systemd: Dialect = {
  id: "systemd",
  label: "systemd timer",
  name: "systemd",
  group: "Servers",
  keywords: "oncalendar linux unit",
  knownFrom: "Recorded from systemd 252",
  snippet: "timerUnit",
  grammar: {
    ...PLAIN_GRAMMAR,
    notation: "calendar-event",
    layouts: [["weekday", "year", "month", "day", "hour", "minute", "second"]],
    bounds: bounds({ weekday: { min: 0, max: 6 }, year: { min: 1970, max: 2199 } }),
    features: features(["valueStep", "lastDay", "beforeLastDay"], ["weekdayStep"]),
    names: "full",
    days: "both",
    blanks: "none",
    forms: [CALENDAR_EVENT],
  },
  clock: () => CLOCK,
  years: [1970, 2199],
  overflowsSteps: true,
  // The 20th of October, or the start of a cron line.
  unlikelyText: /^\d+-[\d,/]*$/,
  letsThrough: ["fraction", "local-zone", "epoch"],
};
