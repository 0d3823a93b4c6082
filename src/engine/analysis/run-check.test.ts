import { expect, test } from "vitest";
import { parse } from "../index.ts";
import { checkRun } from "./run-check.ts";

function check(text, dialect, time) {
  const { schedule } = parse(text, { dialect, start: 0 });
  return checkRun(schedule, Date.parse(`${time}Z`) / 1000, "America/New_York");
}

// prettier-ignore
test.each([
  ["30 9 * * 1-5",   "vixie",      "2027-03-05T09:30", "yes",   1, [],                 undefined],
  ["30 9 * * 1-5",   "vixie",      "2027-03-06T09:30", "no",    0, ["weekday"],        undefined],
  ["30 9 * 4 *",     "vixie",      "2027-03-06T10:30", "no",    0, ["month", "hour"],  undefined],
  ["0 0 13 * 5",     "vixie",      "2027-03-05T00:00", "yes",   1, [],                 undefined],
  ["0 0 13 * 5",     "vixie",      "2027-03-06T00:00", "no",    0, ["day", "weekday"], undefined],
  ["0 0 0 ? * 6L",   "quartz",     "2027-03-19T00:00", "no",    0, ["weekday"],        undefined],
  ["0 0 0 L * ? 2028", "quartz",   "2027-03-31T00:00", "no",    0, ["year"],           undefined],
  ["30 2 * * *",     "kubernetes", "2027-03-14T02:30", "no",    0, [],                 "skipped"],
  ["30 2 * * *",     "vixie",      "2027-03-14T03:00", "yes",   1, [],                 "moved"],
  ["30 1 * * *",     "kubernetes", "2027-11-07T01:30", "yes",   2, [],                 "repeated"],
  ["30 1 * * *",     "vixie",      "2027-11-07T01:30", "yes",   1, [],                 "repeated"],
  ["30 1~5 * * *",   "cronie",     "2027-03-05T04:30", "maybe", 1, [],                 undefined],
  ["30 1~5 * * *",   "cronie",     "2027-03-05T04:15", "no",    0, ["minute"],         undefined],
  ["@every 1h",      "kubernetes", "2027-03-05T04:15", "no",    0, [],                 undefined],
])("%s on %s at %s: %s", (text, dialect, time, ...expected) => {
  const { answer, runs, ruledOutBy, clock } = check(text, dialect, time);
  expect([answer, runs.length, ruledOutBy, clock]).toEqual(expected);
});

test.each([
  ["kubernetes", "2027-03-15T06:30Z"],
  ["vixie", "2027-03-14T07:00Z"],
])("on %s, the run after a skipped 02:30 is at %s", (dialect, after) => {
  expect(check("30 2 * * *", dialect, "2027-03-14T02:30")).toMatchObject({
    before: Date.parse("2027-03-13T07:30Z"),
    after: Date.parse(after),
  });
});
