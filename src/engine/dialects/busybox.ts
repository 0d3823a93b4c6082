import { REAL_CLOCK } from "../runs/stretch.ts";
import { ALL_YEARS, PLAIN_GRAMMAR, bounds, nicknames } from "./common.ts";
import type { Dialect } from "./dialect.ts";

export const busybox: Dialect = {
  id: "busybox",
  label: "Alpine / BusyBox",
  name: "BusyBox",
  group: "Servers",
  keywords: "crond docker container openwrt router crontab",
  knownFrom: "Recorded from BusyBox 1.36.1",
  snippet: "plainCrontab",
  grammar: {
    ...PLAIN_GRAMMAR,
    // Days have a slot 0, so */2 is the even days and 1-31 leaves the field unfilled.
    bounds: bounds({ day: { min: 1, max: 31, starMin: 0 }, weekday: { min: 0, max: 6 } }),
    reversed: "wraps",
    dropsValueStep: true,
    overflowSelectsAll: true,
    isOpen: ({ values }, name) => values.length === (name === "day" ? 32 : 7),
    nicknames: { ...nicknames(), "@reboot": "boot" },
    command: { hashEndsLine: true },
  },
  clock: () => REAL_CLOCK,
  years: ALL_YEARS,
  isRare: true,
  // A bad field is only logged: the job runs with whatever was read before the fault.
  letsThrough: "faults-in-fields",
};
