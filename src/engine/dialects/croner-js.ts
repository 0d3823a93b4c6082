import { REAL_CLOCK } from "../runs/stretch.ts";
import type { ClockPolicy } from "../schedule.ts";
import { ISO_DATE } from "../syntax/forms/one-off.ts";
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
import type { Dialect, Grammar, WrittenField } from "./dialect.ts";

const FIXED_TIME: ClockPolicy = { gap: "atChangeSameDate", repeat: "first" };

const GRAMMAR: Grammar = {
  ...PLAIN_GRAMMAR,
  layouts: [FIVE_FIELDS, WITH_SECONDS, WITH_SECONDS_AND_YEAR],
  bounds: bounds({
    weekday: { min: 0, max: 7, starMax: 6 },
    year: { min: 1, max: 9999, starMin: 0 },
  }),
  features: features([
    "lastDay",
    "lastWeekday",
    "nearestWeekday",
    "nthOfMonth",
    "lastOfMonth",
    "hashLast",
    "nthOfRange",
    "lastOfRange",
    "nthInList",
    "lettersInList",
    "bothDays",
    "lowerCaseDayLetters",
    "lowerCaseWeekdayLetters",
  ]),
  sundayName: "sevenAfterOtherDays",
  checksReachedValues: true,
  maxStep: (_field, { min, max, starMin = min, starMax = max }) => starMax - starMin + 1,
  question: "anywhere",
  isOpen: ({ text }) => /^[*?](?:,|$)/.test(text),
  blanks: "unicode",
  nicknames: nicknames(),
  nicknamesIgnoreCase: true,
  forms: [ISO_DATE],
};

function isFixed({ text, values }: WrittenField): boolean {
  return values.length === 1 && !/[*?/]/.test(text);
}

export const cronerJs: Dialect = {
  id: "croner-js",
  label: "croner (JavaScript)",
  name: "croner for JS",
  group: "JavaScript",
  keywords: "node npm deno bun pm2 typescript",
  knownFrom: "Recorded from croner 11.1.0",
  snippet: "cronerJsCode",
  grammar: GRAMMAR,
  clock: ({ second, minute, hour }) =>
    isFixed(hour) && isFixed(minute) && isFixed(second) ? FIXED_TIME : REAL_CLOCK,
  years: ALL_YEARS,
  cautions: [
    {
      code: "question-mark",
      severity: "warning",
      message:
        "? means * in croner 11, but up to version 9 it meant this field's value at start-up, so the runs depended on when the program began.",
      fields: WITH_SECONDS_AND_YEAR,
      applies: ({ text }) => text.includes("?"),
      fix: { label: "Write *", write: ({ text }) => text.replaceAll("?", "*") },
    },
  ],
  options: [
    {
      name: "domAndDow",
      label: "Both day fields must match",
      help: "Day and weekday, where otherwise either is enough.",
      type: "flag",
    },
  ],
  configure: ({ domAndDow }) =>
    domAndDow ? { ...cronerJs, grammar: { ...GRAMMAR, days: "both" } } : cronerJs,
};
