import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { getDialect } from "../dialects/index.ts";
import { next, parse } from "../index.ts";
import { fromEnglish } from "./index.ts";
import { planTextFor } from "./plan-for.ts";
import { readEnglish } from "./read-english.ts";

/** A Friday, 13:00 in Oslo. */
const PRESENT = { now: Date.UTC(2027, 2, 5, 12), zone: "Europe/Oslo" };
const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

const PLANS = readFileSync(new URL("fixtures/plans.txt", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(" => "));

test.each(PLANS)("%s => %s", (text, wanted) => {
  const { schedule, errors } = readEnglish(text, PRESENT);
  expect(schedule ? planTextFor(schedule.timing, getDialect("vixie")) : errors[0].code).toBe(
    wanted,
  );
  if (!schedule) return;
  const asked = { from: Date.UTC(2027, 0, 1), zone: PRESENT.zone, count: 40 };
  expect(next(schedule, asked)).toEqual(next(parse(wanted, { dialect: "vixie" }).schedule, asked));
});

const weekOf = (instant) => Math.floor((instant - Date.UTC(1969, 11, 29)) / (7 * DAY));
const onAlternate = (weekday, hour) => (instant) =>
  instant % DAY === hour * HOUR &&
  new Date(instant).getUTCDay() === weekday &&
  weekOf(instant) % 2 === 0;
const period = (length) => (instant) => instant % length === 0;
const inFifthMonths = (day) => (instant) => {
  const date = new Date(instant);
  const month = (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
  return instant % DAY === 0 && date.getUTCDate() === day && month % 5 === 0;
};

test.each([
  ["every 90 minutes", MINUTE, period(90 * MINUTE)],
  ["every 45 minutes", MINUTE, period(45 * MINUTE)],
  ["every 7 minutes", MINUTE, period(7 * MINUTE)],
  ["every 5 hours", HOUR, period(5 * HOUR)],
  ["every 36 hours", HOUR, period(36 * HOUR)],
  ["every 90 seconds", 1000, period(90_000)],
  ["every other week", HOUR, onAlternate(0, 0)],
  ["every 2 weeks on Monday at 9am", HOUR, onAlternate(1, 9)],
  ["every other Monday at 9", HOUR, onAlternate(1, 9)],
  ["every 45 days", HOUR, period(45 * DAY)],
  ["every 3 days", HOUR, period(3 * DAY)],
  ["every 5 months", DAY, inFifthMonths(1)],
  ["every 5 months on the 31st", DAY, inFifthMonths(31)],
])("%s has the runs of a naive model", (text, step, isRun) => {
  const from = Date.UTC(2027, 0, 1);
  const wanted = [];
  for (let at = from + step; wanted.length < 20; at += step) if (isRun(at)) wanted.push(at);
  expect(next(fromEnglish(text).schedule, { from, zone: "UTC", count: 20 })).toEqual(wanted);
});

test.each(["tomorrow at 3pm", "in 10 seconds", "daily starting next Monday", "hourly, 10 times"])(
  "without a clock, %s says so",
  (text) => expect(fromEnglish(text).errors).toMatchObject([{ code: "needs-clock" }]),
);

test("tomorrow is that of the zone that the phrase names", () => {
  const { schedule } = readEnglish("tomorrow at 9am Pacific/Auckland", PRESENT);
  expect(next(schedule, { from: PRESENT.now, count: 2 })).toEqual([Date.UTC(2027, 2, 6, 20)]);
});
