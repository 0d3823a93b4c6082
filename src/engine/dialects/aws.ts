import type { ClockPolicy } from "../schedule.ts";
import { AT_DATE } from "../syntax/forms/one-off.ts";
import { rateForm } from "../syntax/forms/rate.ts";
import { FIVE_FIELDS, PLAIN_GRAMMAR, bounds, features } from "./common.ts";
import type { Dialect, Form, Grammar } from "./dialect.ts";

// The guide shows only a job that runs once a day.
const DAILY: ClockPolicy = { gap: "lost", repeat: "first" };
const FREQUENT: ClockPolicy = { ...DAILY, undocumented: ["repeat"] };

const UNDOCUMENTED = [
  "rangeStep",
  "weekdayStep",
  "wrapOutsideHours",
  "lowerCaseNames",
  "fifthOfMonth",
  "lastWeekday",
  "beforeLastDay",
] as const;

const GRAMMAR: Grammar = {
  ...PLAIN_GRAMMAR,
  wrapper: "cron",
  layouts: [[...FIVE_FIELDS, "year"]],
  bounds: bounds({ weekday: { min: 1, max: 7 }, year: { min: 1970, max: 2199 } }),
  features: features(
    ["valueStep", "lastDay", "nearestWeekday", "nthOfMonth", "lastOfMonth", "loneLastIsSaturday"],
    UNDOCUMENTED,
  ),
  undocumented: new Set(UNDOCUMENTED),
  reversed: "wraps",
  question: "wholeDayField",
  days: "oneIsQuestion",
  forms: [rateForm(false), AT_DATE],
};

const noOneOffs: Form = {
  read: (reader) =>
    reader.trimmed.text.startsWith("at(")
      ? reader.error("no-one-off", reader.trimmed, "A rule has no at(…). Only Scheduler does.")
      : undefined,
};

const RULE_GRAMMAR: Grammar = { ...GRAMMAR, forms: [rateForm(true), noOneOffs] };

export const aws: Dialect = {
  id: "aws",
  label: "AWS EventBridge",
  name: "AWS",
  group: "Cloud",
  keywords: "amazon lambda cloudwatch scheduler rule serverless rate",
  knownFrom: "From the vendor's docs",
  snippet: "cloudFormation",
  grammar: GRAMMAR,
  clock: ({ minute, hour }) => (minute.values.length * hour.values.length > 1 ? FREQUENT : DAILY),
  years: [1970, 2199],
  options: [
    {
      name: "rule",
      label: "Scheduled rule",
      help: "The older feature, which always runs in UTC, in place of EventBridge Scheduler.",
      type: "flag",
    },
  ],
  configure: ({ rule }) => (rule ? { ...aws, grammar: RULE_GRAMMAR, zone: "UTC" } : aws),
};
