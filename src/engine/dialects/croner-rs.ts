import { REAL_CLOCK } from "../runs/stretch.ts";
import type { ClockPolicy, ParseOptions } from "../schedule.ts";
import {
  ALL_YEARS,
  FIVE_FIELDS,
  PLAIN_GRAMMAR,
  WITH_SECONDS,
  WITH_SECONDS_AND_YEAR,
  bounds,
  features,
  nicknames,
} from "./common.ts";
import type { Dialect, Form, Grammar, WrittenField } from "./dialect.ts";

// A search that steps into a gap adds a run at the change, even for a time outside the gap.
const FIXED_TIME: ClockPolicy = { gap: "atChange", repeat: "first", erratic: ["beforeGap"] };
const PRESENCE = ["optional", "required", "disallowed"];

const GRAMMAR: Grammar = {
  ...PLAIN_GRAMMAR,
  layouts: [FIVE_FIELDS, WITH_SECONDS, WITH_SECONDS_AND_YEAR],
  features: features(
    [
      "valueStep",
      "bareStep",
      "lastDay",
      "lastWeekday",
      "nearestWeekday",
      "nthOfMonth",
      "lastOfMonth",
      "hashLast",
      "nthOfRange",
      "nthInList",
      "lettersInList",
      "bothDays",
      "lowerCaseDayLetters",
      "lowerCaseWeekdayLetters",
    ],
    ["starInList", "lastOfSeven", "lastDayBesideLastWeekday"],
  ),
  sundayName: "sevenAtRangeEnd",
  question: "dayFields",
  blanks: "unicode",
  nicknames: nicknames(["@midnight"]),
  nicknamesIgnoreCase: true,
};

const noLayoutLeft: Form = {
  read: (reader) =>
    reader.error(
      "bad-options",
      reader.trimmed,
      "A year needs a seconds field before it, so the year cannot be required while seconds are disallowed.",
    ),
};

function grammarFor({ seconds, year, domAndDow, quartzWeekdays }: ParseOptions): Grammar {
  const allows = (presence: ParseOptions["year"], has: boolean): boolean =>
    presence !== (has ? "disallowed" : "required");
  const layouts = GRAMMAR.layouts.filter(
    (layout) => allows(seconds, layout.includes("second")) && allows(year, layout.includes("year")),
  );
  if (layouts.length === 0) return { ...GRAMMAR, forms: [noLayoutLeft] };
  // A nickname gains only the fields that are required, and its Sunday stays 0.
  const nicknamesFit = year !== "required" || seconds === "required";
  const lost = quartzWeekdays ? ["@midnight", "@weekly"] : ["@midnight"];
  return {
    ...GRAMMAR,
    layouts,
    days: domAndDow ? "both" : "either",
    nicknames: nicknamesFit ? nicknames(lost, layouts[0]) : {},
    ...(quartzWeekdays && {
      bounds: bounds({ weekday: { min: 1, max: 7 } }),
      features: new Set([...GRAMMAR.features].filter((feature) => feature !== "weekdayStarStep")),
      sundayName: undefined,
    }),
  };
}

function isFixed({ text, values }: WrittenField): boolean {
  return values.length === 1 && !/\/(?!0*1(?:,|$))/.test(text);
}

export const cronerRs: Dialect = {
  id: "croner-rs",
  label: "croner (Rust)",
  name: "croner for Rust",
  group: "Rust",
  keywords: "crate tokio-cron-scheduler ocps",
  knownFrom: "Recorded from croner-rust at commit 1d08347 (after 3.0.1), with sloppy_ranges on",
  snippet: "cronerRustCode",
  grammar: GRAMMAR,
  clock: ({ second, minute, hour }) =>
    isFixed(hour) && isFixed(minute) && isFixed(second) ? FIXED_TIME : REAL_CLOCK,
  years: ALL_YEARS,
  isRare: true,
  letsThrough: [
    "empty-item",
    "unclear-range",
    "no-last-of-seven",
    "no-lone-last-is-saturday",
    "no-last-day-beside-last-weekday",
  ],
  options: [
    {
      name: "seconds",
      label: "Seconds field",
      help: "Whether the text may or must start with seconds.",
      type: PRESENCE,
    },
    {
      name: "year",
      label: "Year field",
      help: "Whether the text may or must end with a year.",
      type: PRESENCE,
    },
    {
      name: "domAndDow",
      label: "Both day fields must match",
      help: "Day and weekday, where otherwise either is enough.",
      type: "flag",
    },
    {
      name: "quartzWeekdays",
      label: "Quartz weekday numbers",
      help: "Sunday is 1 and Saturday is 7.",
      type: "flag",
    },
  ],
  configure: (options) => ({ ...cronerRs, grammar: grammarFor(options) }),
};
