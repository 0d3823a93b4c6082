import { expect, test } from "vitest";
import { describe, parse } from "../index.ts";

test.each([
  ["systemd", "Mon *-05~07/1", "At 00:00 on the last Monday of May"],
  ["systemd", "*-*~03/1 18:00", "At 18:00 on the last 3 days of the month"],
  ["systemd", "Sat *-*-1..7 18:00", "At 18:00 on the first Saturday of the month"],
  ["aws", "at(2027-03-14T09:30:00)", "At 09:30 on 14 March 2027"],
  ["aws", "rate(200 minutes)", "Every 3 hours and 20 minutes, counted from the first run"],
  ["azure", "01:30:00", "Every 90 minutes, counted from the start time"],
  [
    "kubernetes",
    "@every 1h30m10s",
    "Every 1 hour, 30 minutes and 10 seconds, counted from the start time",
  ],
  ["cronie", "0~30 2 * * *", "At a random time from 02:00 through 02:30 every day"],
])("%s reads %s as: %s", (dialect, text, sentence) => {
  expect(describe(parse(text, { dialect }).schedule)).toBe(sentence);
});
