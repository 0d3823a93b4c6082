// Each example is written once, for a scheduler that can say it, and converted for the others.

import type { Dialect } from "../../engine/dialects/dialect.ts";
import { isPlan } from "../../engine/plan.ts";
import { parse } from "../../engine/read.ts";
import type { Timing } from "../../engine/schedule.ts";
import { twoDigits } from "../../engine/time/civil.ts";
import { valuesFrom } from "../../engine/values.ts";
import { type Conversion, convertTiming } from "../../engine/write/convert.ts";
import { matchesWords, searchWords } from "../../ui/search-words.ts";

export interface Example {
  readonly group: string;
  readonly title: string;
  readonly text: string;
  readonly dialect: string;
  readonly words: readonly string[];
}

type Row = readonly [title: string, text: string, keywords?: string, dialect?: string];

const GROUPS: Readonly<Record<string, readonly Row[]>> = {
  Seconds: [
    ["Every second", "* * * * * *", "1 seconds"],
    ["Every 5 seconds", "*/5 * * * * *", "five"],
    ["Every 10 seconds", "*/10 * * * * *", "ten"],
    ["Every 30 seconds", "*/30 * * * * *", "thirty"],
  ],
  Minutes: [
    ["Every minute", "0 * * * * *", "1"],
    ["Every 2 minutes", "0 */2 * * * *", "two other even"],
    ["Every 5 minutes", "0 */5 * * * *", "five"],
    ["Every 10 minutes", "0 */10 * * * *", "ten"],
    ["Every 15 minutes", "0 */15 * * * *", "fifteen quarter hour"],
    ["Every 30 minutes", "0 */30 * * * *", "thirty half hour"],
    ["Every 90 minutes", "@every 90m", "interval rate", "kubernetes"],
  ],
  Hours: [
    ["Every hour", "0 0 * * * *", "1 hourly"],
    ["Every hour at half past", "0 30 * * * *", "hourly 30"],
    ["Every 2 hours", "0 0 */2 * * *", "two other even"],
    ["Every 6 hours", "0 0 */6 * * *", "six"],
    ["Every 12 hours", "0 0 */12 * * *", "twelve twice day"],
    ["Hourly in business hours", "0 0 9-17 * * MON-FRI", "office working"],
    ["Every 15 minutes in business hours", "0 */15 9-16 * * MON-FRI", "office working"],
    ["Hourly overnight", "0 0 0-6,22,23 * * *", "night"],
  ],
  "Days and weeks": [
    ["Twice a day, at 09:00 and 17:00", "0 0 9,17 * * *", "daily"],
    ["Weekdays at 09:30", "0 30 9 * * MON-FRI", "business working monday friday"],
    ["Weekends at 10:00", "0 0 10 * * SAT,SUN", "saturday sunday"],
    ["Every Monday at 09:00", "0 0 9 * * MON", "weekly"],
    ["Every Friday at 17:00", "0 0 17 * * FRI", "weekly"],
    ["Every Sunday at midnight", "0 0 0 * * SUN", "weekly"],
    ["Monday, Wednesday and Friday", "0 0 9 * * MON,WED,FRI"],
  ],
  Months: [
    ["First day of the month", "0 0 0 1 * *", "monthly every start 1st"],
    ["The 1st and the 15th", "0 0 0 1,15 * *", "monthly twice"],
    ["Last day of the month", "0 0 18 L * *", "monthly end"],
    ["3 days before month end", "0 0 18 L-3 * *", "monthly last"],
    ["Last weekday of the month", "0 0 18 LW * *", "monthly end business working"],
    ["Weekday nearest the 15th", "0 0 9 15W * *", "monthly payday business"],
    ["First Monday of the month", "0 0 9 * * MON#1", "monthly 1st"],
    ["Second Tuesday of the month", "0 0 9 * * TUE#2", "monthly 2nd patch"],
    ["Last Friday of the month", "0 0 18 * * 5L", "monthly"],
    ["Friday the 13th", "0 0 9 13 * FRI"],
  ],
  "Quarters and years": [
    ["Every quarter", "0 0 0 1 */3 *", "quarterly 3 three months"],
    ["Last day of each quarter", "0 0 18 L 3,6,9,12 *", "quarterly end"],
    ["Every 6 months", "0 0 0 1 1,7 *", "six half twice"],
    ["Every year, on 1 January", "0 0 0 1 1 *", "yearly annually new"],
    ["Leap day", "0 0 0 29 2 *", "29 february"],
  ],
  "Intervals, in Cronglass’s notation": [
    ["Every 45 minutes", "every 45 minutes from 1970-01-01 00:00Z", "interval period"],
    ["Every 36 hours", "every 36 hours from 1970-01-01 00:00Z", "interval period"],
    ["Every other day", "every 2 days at 09:00", "interval two alternate"],
    ["Every 10 days", "every 10 days at 09:00", "interval ten"],
    [
      "Every other Monday",
      "every 2 weeks on Mon at 09:00",
      "interval two weeks biweekly fortnightly",
    ],
    ["Every 3 weeks, on Friday", "every 3 weeks on Fri at 17:00", "interval three sprint"],
  ],
  Startup: [["At startup", "@reboot", "boot reboot", "vixie"]],
  "Each hour of the day": valuesFrom(0, 23).map((hour): Row => {
    const [number, half] = [hour % 12 || 12, hour < 12 ? "am" : "pm"];
    const name = { 0: "midnight nightly", 12: "noon midday" }[hour] ?? "";
    const keywords = `daily ${hour} ${number}${half} ${half} ${name}`;
    return [`Every day at ${twoDigits(hour)}:00`, `0 0 ${hour} * * *`, keywords];
  }),
};

export const EXAMPLES: readonly Example[] = Object.entries(GROUPS).flatMap(([group, rows]) =>
  rows.map(([title, text, keywords = "", dialect = "spring"]) => {
    return { group, title, text, dialect, words: searchWords(`${title} ${keywords}`) };
  }),
);

export function timingOf({ text, dialect }: Example): Timing {
  return parse(text, { dialect }).schedule!.timing;
}

export function writeExample(example: Example, target: Dialect): Conversion {
  const timing = timingOf(example);
  // The notation is the same on every scheduler.
  return isPlan(timing) ? { text: example.text } : convertTiming(timing, target);
}

export function matchesQuery({ words }: Example, query: string): boolean {
  return matchesWords(words, searchWords(query));
}
