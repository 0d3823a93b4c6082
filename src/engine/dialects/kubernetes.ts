import { REAL_CLOCK } from "../runs/stretch.ts";
import type { ClockPolicy } from "../schedule.ts";
import { EVERY } from "../syntax/forms/every.ts";
import { ALL_YEARS, PLAIN_GRAMMAR, bounds, features, nicknames } from "./common.ts";
import type { Dialect } from "./dialect.ts";

const CLOCK: ClockPolicy = { ...REAL_CLOCK, erratic: ["midnightGap", "oddGap", "oddRepeat"] };

export const kubernetes: Dialect = {
  id: "kubernetes",
  label: "Kubernetes",
  name: "Kubernetes",
  group: "Cloud",
  keywords: "k8s cronjob robfig go helm",
  knownFrom: "Recorded from robfig/cron 3.0.1, the library behind CronJob",
  snippet: "cronJob",
  grammar: {
    ...PLAIN_GRAMMAR,
    bounds: bounds({ weekday: { min: 0, max: 6 } }),
    features: features(["valueStep"]),
    question: "anywhere",
    isOpen: ({ text }) => /(?:^|,)[*?](?:\/0*1)?(?:,|$)/.test(text),
    blanks: "unicode",
    nicknames: nicknames(),
    forms: [EVERY],
  },
  clock: () => CLOCK,
  years: ALL_YEARS,
  letsThrough: ["empty-item"],
};
