import { REAL_CLOCK } from "../runs/stretch.ts";
import type { ClockPolicy } from "../schedule.ts";
import { HOUR } from "../time/civil.ts";
import { ALL_YEARS, PLAIN_GRAMMAR, nicknames } from "./common.ts";
import type { Dialect } from "./dialect.ts";

const CATCHES_UP: ClockPolicy = { gap: "eachAtChange", repeat: "first", ignoresFrom: 3 * HOUR };

export const vixie: Dialect = {
  id: "vixie",
  label: "Linux cron",
  name: "Linux cron",
  group: "Servers",
  keywords: "vixie debian ubuntu crontab unix",
  knownFrom: "Recorded from Debian's cron 3.0pl1-162",
  snippet: "crontab",
  grammar: {
    ...PLAIN_GRAMMAR,
    reversed: "nothing",
    dropsStrayText: true,
    // Only the first character counts, so */2 is open and 1-31 is not.
    isOpen: ({ text }) => text.startsWith("*"),
    nicknames: { ...nicknames(), "@reboot": "boot" },
    command: { forbidden: /^\*/ },
  },
  clock: ({ minute, hour }) =>
    minute.text.startsWith("*") || hour.text.startsWith("*") ? REAL_CLOCK : CATCHES_UP,
  years: ALL_YEARS,
};
