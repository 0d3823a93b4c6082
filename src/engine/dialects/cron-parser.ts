import { lengthsOfMonth } from "../runs/month-days.ts";
import { REAL_CLOCK } from "../runs/stretch.ts";
import type { ClockPolicy } from "../schedule.ts";
import {
  ALL_YEARS,
  FIVE_FIELDS,
  PLAIN_GRAMMAR,
  WITH_SECONDS,
  features,
  nicknames,
} from "./common.ts";
import type { Dialect } from "./dialect.ts";

const ALL_DAY: ClockPolicy = { ...REAL_CLOCK, erratic: ["midnightRepeat", "oddGap", "oddRepeat"] };
const SOME_HOURS: ClockPolicy = { ...ALL_DAY, gap: "later", repeat: "first" };

export const cronParser: Dialect = {
  id: "cron-parser",
  label: "BullMQ / cron-parser",
  name: "cron-parser",
  group: "JavaScript",
  keywords: "node npm bull agenda pg-boss typescript",
  knownFrom: "Recorded from cron-parser 5.10.7, called as BullMQ and Agenda call it",
  snippet: "cronParserCode",
  grammar: {
    ...PLAIN_GRAMMAR,
    layouts: [FIVE_FIELDS, WITH_SECONDS],
    features: features(["valueStep", "lastDay", "nthOfMonth", "lastOfMonth", "lettersInList"]),
    forbidsRepeats: true,
    question: "anywhere",
    blanks: "unicode",
    nicknames: {
      ...nicknames(["@midnight"]),
      "@minutely": "* * * * *",
      "@secondly": "* * * * * *",
      "@weekdays": "0 0 * * 1-5",
      "@weekends": "0 0 * * 0,6",
    },
    check({ day, month, weekday }, reader) {
      const longest = Math.max(...month.values.flatMap(lengthsOfMonth));
      if (!/^[*?]$/.test(weekday.text) || day.text.includes("L") || day.values[0]! <= longest)
        return;
      const message = `Month ${month.text} has no day ${day.text}, and cron-parser refuses a date that never comes.`;
      reader.error("impossible-date", reader.rangeOf("day"), message);
    },
  },
  clock: ({ hour }) => (hour.values.length === 24 ? ALL_DAY : SOME_HOURS),
  years: ALL_YEARS,
  letsThrough: ["unfinished", "missing-field", "no-hashed"],
};
