import { REAL_CLOCK } from "../runs/stretch.ts";
import type { ClockPolicy } from "../schedule.ts";
import { ALL_YEARS, PLAIN_GRAMMAR, WITH_SECONDS, bounds, features, nicknames } from "./common.ts";
import type { Dialect } from "./dialect.ts";

const CLOCK: ClockPolicy = {
  ...REAL_CLOCK,
  erratic: ["midnightRepeat", "besideOddGap", "oddRepeat"],
};

export const spring: Dialect = {
  id: "spring",
  label: "Spring @Scheduled",
  name: "Spring",
  group: "Java",
  keywords: "boot framework kotlin",
  knownFrom: "Recorded from Spring Framework 6.2.19",
  snippet: "scheduledMethod",
  grammar: {
    ...PLAIN_GRAMMAR,
    layouts: [WITH_SECONDS],
    bounds: bounds({ weekday: { min: 0, max: 7, starMin: 1 } }),
    features: features([
      "valueStep",
      "lastDay",
      "lastWeekday",
      "beforeLastDay",
      "nearestWeekday",
      "nthOfMonth",
      "lastOfMonth",
      "nthInList",
      "lettersInList",
      "lowerCaseWeekdayLetters",
    ]),
    sundayName: "seven",
    dropsFinalSunday: true,
    question: "wholeDayField",
    days: "both",
    blanks: "none",
    nicknames: nicknames([], WITH_SECONDS),
    nicknamesIgnoreCase: true,
  },
  clock: () => CLOCK,
  years: ALL_YEARS,
  letsThrough: ["bad-nth"],
};
