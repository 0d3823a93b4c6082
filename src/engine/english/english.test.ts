import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { convert, describe, equivalent, lint, next, parse } from "../index.ts";
import { fromEnglish } from "./index.ts";

const lines = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8")
    .trim()
    .split("\n");

function runsOf(schedule) {
  return next(schedule, { from: Date.UTC(2027, 0, 1), zone: "UTC", count: 60 });
}

/** Several expressions, parted by " | ", stand for all their runs together. */
function expectRuns(text: string, crons: string) {
  const { schedule, errors } = fromEnglish(text);
  expect(errors.map(({ message }) => message)).toEqual([]);
  const parts = crons.split(" | ").map((cron) => parse(cron, { dialect: "croner-rs" }).schedule!);
  const patterns = parts.flatMap(({ timing }) => timing.patterns);
  const wanted = { ...parts[0], timing: { ...parts[0].timing, patterns } };
  expect(equivalent(schedule, wanted), describe(schedule)).toBe(true);
  expect(runsOf(schedule)).toEqual(runsOf(wanted));
  expect(lint(schedule).filter(({ code }) => code === "never-runs")).toEqual([]);
  if (parts.length === 1) expect(convert(schedule, "croner-rs").text).not.toBeNull();
}

const INTERVAL = /^every (?:\d+|other) /;

const SEVERAL_EXPRESSIONS = {
  "every day at 9:15 and 17:45": "15 9 * * * | 45 17 * * *",
  "weekdays at 8am and weekends at 10am": "0 8 * * 1-5 | 0 10 * * 0,6",
};

test.each(lines("samples.jsonl").map((line) => JSON.parse(line)))(
  "sample: $text",
  ({ text, cron }) => {
    const wanted = cron ?? SEVERAL_EXPRESSIONS[text];
    if (wanted) expectRuns(text, wanted);
    // plans.test.ts has the runs of these.
    else if (INTERVAL.test(text)) expect(fromEnglish(text).errors).toEqual([]);
    else
      expect(fromEnglish(text)).toMatchObject({ schedule: null, errors: [{ severity: "error" }] });
  },
);

test.each(lines("phrases.txt").map((line) => line.split(" => ")))("%s => %s", (text, wanted) => {
  if (/^[a-z-]+$/.test(wanted)) {
    const { schedule, errors } = fromEnglish(text);
    expect(schedule ? describe(schedule) : errors[0].code).toBe(wanted);
  } else expectRuns(text, wanted);
});
