import { REAL_CLOCK } from "../runs/stretch.ts";
import { ALL_YEARS, PLAIN_GRAMMAR, bounds, features } from "./common.ts";
import type { Dialect } from "./dialect.ts";

export const cloudflare: Dialect = {
  id: "cloudflare",
  label: "Cloudflare Workers",
  name: "Cloudflare",
  group: "Cloud",
  keywords: "wrangler cron triggers saffron",
  knownFrom: "Recorded from saffron 0.1.0, the library behind Cron Triggers",
  snippet: "wrangler",
  grammar: {
    ...PLAIN_GRAMMAR,
    bounds: bounds({ weekday: { min: 1, max: 7 } }),
    features: features(
      [
        "valueStep",
        "lastDay",
        "lastWeekday",
        "beforeLastDay",
        "weekdayBeforeLastDay",
        "nearestWeekday",
        "nthOfMonth",
        "lastOfMonth",
        "loneLastIsSaturday",
      ],
      ["starInList"],
    ),
    reversed: "wrapsEarly",
    maxStep: (_field, { min, max }) => max - min,
  },
  clock: () => REAL_CLOCK,
  years: ALL_YEARS,
  isRare: true,
  zone: "UTC",
  letsThrough: ["backward-range", "no-star-in-list"],
};
