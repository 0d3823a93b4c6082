import type { FieldName } from "../schedule.ts";

interface FeatureHelp {
  /** Completes "Kubernetes has no …". */
  readonly name: string;
  /** The one field that it belongs to, if any. */
  readonly field?: FieldName;
}

/** Syntax that only some schedulers have. */
export const FEATURES = {
  valueStep: { name: "step after a single value" },
  bareStep: { name: "step without a start" },
  rangeStep: { name: "step after a range" },
  weekdayStep: { name: "step in the weekday field", field: "weekday" },
  weekdayStarStep: { name: "step after * in the weekday field", field: "weekday" },
  nameStep: { name: "step after a single name" },
  mixedRange: { name: "range from a name to a number" },
  starInList: { name: "* inside a list" },
  lowerCaseNames: { name: "lower-case names" },
  wrapOutsideHours: { name: "backward range outside the hour field" },
  lastDay: { name: "L (last day of the month)", field: "day" },
  lastWeekday: { name: "LW (last weekday of the month)", field: "day" },
  beforeLastDay: { name: "L-n (days before the month's end)", field: "day" },
  weekdayBeforeLastDay: { name: "L-nW (weekday near the month's end)", field: "day" },
  nearestWeekday: { name: "W (nearest weekday)", field: "day" },
  lastDayBesideLastWeekday: { name: "L together with LW", field: "day" },
  lowerCaseDayLetters: { name: "lower-case L or W in the day field", field: "day" },
  nthOfMonth: { name: "# (nth weekday of the month)", field: "weekday" },
  fifthOfMonth: { name: "#5 (fifth such weekday)", field: "weekday" },
  lastOfMonth: { name: "L (last such weekday of the month)", field: "weekday" },
  hashLast: { name: "#L (last such weekday of the month)", field: "weekday" },
  lastOfSeven: { name: "last Sunday under the number 7", field: "weekday" },
  nthOfRange: { name: "# after a range", field: "weekday" },
  lastOfRange: { name: "L after a range", field: "weekday" },
  nthInList: { name: "# inside a list", field: "weekday" },
  lowerCaseWeekdayLetters: { name: "lower-case L in the weekday field", field: "weekday" },
  loneLastIsSaturday: { name: "L on its own in the weekday field", field: "weekday" },
  bothDays: { name: "+ (both day fields must match)", field: "weekday" },
  lettersInList: { name: "L or W inside a list" },
  hashed: { name: "H (a value picked from the job's name)" },
  random: { name: "~ (a value picked at random)" },
} as const satisfies Record<string, FeatureHelp>;

export type Feature = keyof typeof FEATURES;
