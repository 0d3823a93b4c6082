import { REAL_CLOCK } from "../runs/stretch.ts";
import type { ClockPolicy } from "../schedule.ts";
import {
  PLAIN_GRAMMAR,
  WITH_SECONDS,
  WITH_SECONDS_AND_YEAR,
  bounds,
  features,
  nicknames,
} from "./common.ts";
import type { Dialect } from "./dialect.ts";

const CLOCK: ClockPolicy = { ...REAL_CLOCK, erratic: ["repeatAcrossHour"] };

export const cronRs: Dialect = {
  id: "cron-rs",
  label: "cron crate (Rust)",
  name: "the cron crate",
  group: "Rust",
  keywords: "zslayton bevy apalis",
  knownFrom: "Recorded from the cron crate at commit cf2dc1d (after 0.17.0)",
  snippet: "cronCrateCode",
  grammar: {
    ...PLAIN_GRAMMAR,
    layouts: [WITH_SECONDS, WITH_SECONDS_AND_YEAR],
    bounds: bounds({ weekday: { min: 1, max: 7 }, year: { min: 1970, max: 2100 } }),
    features: features(["valueStep"], ["nameStep", "mixedRange"]),
    names: "full",
    maxStep: (_field, { max }) => max,
    question: "dayFields",
    days: "both",
    nicknames: nicknames(["@annually", "@midnight"], WITH_SECONDS),
  },
  clock: () => CLOCK,
  years: [1970, 2100],
  isRare: true,
  letsThrough: ["spacing"],
};
