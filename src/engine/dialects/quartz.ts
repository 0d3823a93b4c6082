import type { ClockPolicy } from "../schedule.ts";
import { PLAIN_GRAMMAR, WITH_SECONDS, WITH_SECONDS_AND_YEAR, bounds, features } from "./common.ts";
import type { Dialect } from "./dialect.ts";

const CLOCK: ClockPolicy = { gap: "lost", repeat: "second", erratic: ["besideOddGap"] };

export const quartz: Dialect = {
  id: "quartz",
  label: "Quartz",
  name: "Quartz",
  group: "Java",
  keywords: "java scheduler trigger",
  knownFrom: "Recorded from Quartz 2.3.2",
  snippet: "quartzXml",
  grammar: {
    ...PLAIN_GRAMMAR,
    layouts: [WITH_SECONDS, WITH_SECONDS_AND_YEAR],
    // Quartz checks no year; one that it does not cover just has no runs.
    bounds: bounds({
      weekday: { min: 1, max: 7 },
      year: { min: 1000, max: 9999, starMin: 1970, starMax: 2199 },
    }),
    features: features(
      [
        "valueStep",
        "bareStep",
        "lastDay",
        "lastWeekday",
        "beforeLastDay",
        "weekdayBeforeLastDay",
        "nearestWeekday",
        "nthOfMonth",
        "lastOfMonth",
        "loneLastIsSaturday",
        "lowerCaseDayLetters",
        "lowerCaseWeekdayLetters",
      ],
      ["mixedRange"],
    ),
    names: "firstThree",
    reversed: "wraps",
    maxStep: (field, { max }, isRange) => (isRange || field === "year" ? Infinity : max),
    question: "wholeDayField",
    days: "oneIsQuestion",
  },
  clock: () => CLOCK,
  // Its search looks a century ahead of the current year.
  years: [1970, 2199],
  letsThrough: ["empty-item", "zero-step", "no-nth-in-list", "no-nth-of-range", "no-last-of-range"],
};
