// The plain five-field cron that each scheduler's file departs from.

import { FIRST_YEAR, LAST_YEAR } from "../limits.ts";
import type { FieldName } from "../schedule.ts";
import type { Feature } from "../syntax/features.ts";
import type { Grammar } from "./dialect.ts";

export const FIVE_FIELDS: readonly FieldName[] = ["minute", "hour", "day", "month", "weekday"];
export const WITH_SECONDS: readonly FieldName[] = ["second", ...FIVE_FIELDS];
export const WITH_SECONDS_AND_YEAR: readonly FieldName[] = [...WITH_SECONDS, "year"];

export const ALL_YEARS = [FIRST_YEAR, LAST_YEAR] as const;

const BOUNDS: Grammar["bounds"] = {
  second: { min: 0, max: 59 },
  minute: { min: 0, max: 59 },
  hour: { min: 0, max: 23 },
  day: { min: 1, max: 31 },
  month: { min: 1, max: 12 },
  weekday: { min: 0, max: 7 },
  year: { min: FIRST_YEAR, max: LAST_YEAR },
};

export function bounds(changes: Partial<Grammar["bounds"]>): Grammar["bounds"] {
  return { ...BOUNDS, ...changes };
}

const USUAL_FEATURES: readonly Feature[] = [
  "rangeStep",
  "weekdayStep",
  "weekdayStarStep",
  "nameStep",
  "mixedRange",
  "starInList",
  "lowerCaseNames",
  "wrapOutsideHours",
  "fifthOfMonth",
  "lastOfSeven",
  "lastDayBesideLastWeekday",
];

/** The usual features, with these added and those taken away. */
export function features(
  added: readonly Feature[],
  removed: readonly Feature[] = [],
): Set<Feature> {
  return new Set([...USUAL_FEATURES, ...added].filter((feature) => !removed.includes(feature)));
}

const NICKNAMES = {
  "@yearly": "0 0 1 1 *",
  "@annually": "0 0 1 1 *",
  "@monthly": "0 0 1 * *",
  "@weekly": "0 0 * * SUN",
  "@daily": "0 0 * * *",
  "@midnight": "0 0 * * *",
  "@hourly": "0 * * * *",
};

/** The usual nicknames. `layout` pads them to that row of fields. */
export function nicknames(
  without: readonly string[] = [],
  layout = FIVE_FIELDS,
): Record<string, string> {
  const before = layout.includes("second") ? "0 " : "";
  const after = layout.includes("year") ? " *" : "";
  const kept = Object.entries(NICKNAMES).filter(([name]) => !without.includes(name));
  return Object.fromEntries(kept.map(([name, fields]) => [name, before + fields + after]));
}

export const PLAIN_GRAMMAR: Grammar = {
  notation: "cron",
  layouts: [FIVE_FIELDS],
  bounds: BOUNDS,
  features: features([]),
  names: "short",
  reversed: "error",
  question: "nowhere",
  days: "either",
  isOpen: ({ text }) => text === "*" || text === "?",
  blanks: "tab",
  nicknames: {},
};
