import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { habitsOf } from "../dialects/habits.ts";
import { configured, getDialect } from "../dialects/index.ts";
import { parse } from "../read.ts";
import { latenessOf } from "./outcome.ts";
import { defaultSettings } from "./scenario.ts";
import { simulate } from "./simulate.ts";

const T0 = Date.parse("2027-03-05T00:00Z");
const at = (minutes) => T0 + minutes * 60_000;
const minuteOf = (instant) => (instant - T0) / 60_000;
const span = (from, until) => ({ from: at(from), until: at(until) });

function job(text, settings = {}, id = "a", needs = []) {
  const { schedule } = parse(text);
  return {
    id,
    name: id,
    schedule,
    zone: "UTC",
    needs,
    settings: { ...defaultSettings({}), ...settings },
  };
}

const play = (jobs, minutes, rest = {}) =>
  simulate({ jobs, seed: 1, ...span(0, minutes), ...rest });

/** For each run, the minute at which it started, or why it did not. */
const story = ({ runs }, id = "a") =>
  runs
    .filter((run) => run.job.id === id)
    .map(({ attempts, skip, state }) =>
      attempts[0] ? minuteOf(attempts[0].start) : (skip ?? state),
    )
    .join(" ");

describe("a 7-minute job every 5 minutes, for half an hour", () => {
  test.each([
    ["allow", "0 5 10 15 20 25", { started: 6, late: 0, skipped: 0, mostAtOnce: 2 }],
    ["skip", "0 overlap 10 overlap 20 overlap", { started: 3, skipped: 3, mostAtOnce: 1 }],
    ["queue", "0 7 14 21 28 waiting", { started: 5, late: 4, waiting: 1, mostAtOnce: 1 }],
    ["replace", "0 5 10 15 20 25", { started: 6, late: 0, failed: 0, mostAtOnce: 1 }],
  ])("%s", (overlap, expected, totals) => {
    const result = play([job("*/5 * * * *", { duration: 420, overlap })], 30);
    expect(story(result)).toBe(expected);
    expect(result.totals).toMatchObject({ due: 6, ...totals });
  });

  test("a replaced run ends as the next starts", () => {
    const { runs } = play([job("*/5 * * * *", { duration: 420, overlap: "replace" })], 30);
    expect(runs[0].attempts).toEqual([{ start: at(0), end: at(5), result: "replaced" }]);
  });

  test("a deadline of 4 minutes allows exactly 4 minutes", () => {
    const settings = { duration: 420, overlap: "queue", deadline: 240 };
    expect(story(play([job("*/5 * * * *", settings)], 30))).toBe("0 7 14 deadline 21 28");
  });

  test("a run that ends as the next is due does not overlap it", () => {
    expect(story(play([job("*/5 * * * *", { duration: 300, overlap: "skip" })], 15))).toBe(
      "0 5 10",
    );
  });
});

describe("an hourly job that is down from 00:30 to 06:30", () => {
  const outages = [span(30, 390)];
  test.each([
    [{ makeUp: "none" }, "outage outage outage outage outage outage"],
    [{ makeUp: "latest" }, "notLatest notLatest notLatest notLatest notLatest 390"],
    [{ makeUp: "all" }, "390 390 390 390 390 390"],
    [{ makeUp: "all", overlap: "skip" }, "390 391 392 393 394 395"],
    [{ makeUp: "all", makeUpLimit: 2 }, "overLimit overLimit overLimit overLimit 390 390"],
    [{ makeUp: "all", deadline: 7_200 }, "deadline deadline deadline deadline 390 390"],
    [{ makeUp: "latest", deadline: 600 }, "deadline deadline deadline deadline deadline deadline"],
  ])("%j", (settings, missed) => {
    expect(story(play([job("0 * * * *", settings)], 480, { outages }))).toBe(`0 ${missed} 420`);
  });

  test("outages that touch are one, and a run due as they end is the latest", () => {
    const outages = [span(90, 180), span(30, 90)];
    const result = play([job("0 * * * *", { makeUp: "latest" })], 200, { outages });
    expect(story(result)).toBe("0 notLatest notLatest 180");
  });

  test.each([
    [false, "succeeded", 45],
    [true, "interrupted", 30],
  ])("a run under way, when outageEndsRuns is %s", (outageEndsRuns, state, end) => {
    const { runs } = play([job("0 0 * * *", { duration: 2_700 })], 60, { outages, outageEndsRuns });
    expect(runs).toMatchObject([{ state, settled: at(end) }]);
  });

  test("a retry waits for its end", () => {
    const settings = { failurePercent: 100, retries: 1, retryDelay: 3_600 };
    const { runs } = play([job("0 0 * * *", settings)], 480, { outages });
    expect(runs[0].attempts.map(({ start }) => minuteOf(start))).toEqual([0, 390]);
  });
});

test.each([
  ["fixed", [0, 3, 6, 9]],
  ["linear", [0, 3, 8, 15]],
  ["exponential", [0, 3, 8, 17]],
])("a 1-minute run is retried after %s delays from 2 minutes", (backoff, starts) => {
  const settings = { failurePercent: 100, retries: 3, retryDelay: 120, backoff };
  const { runs, totals } = play([job("0 0 * * *", settings)], 60);
  expect(runs[0].attempts.map(({ start }) => minuteOf(start))).toEqual(starts);
  expect(totals).toMatchObject({ started: 1, failed: 1 });
});

test.each([
  [{ cooldown: 540 }, "0 cooldown 10 cooldown"],
  [{ cooldown: 540, failurePercent: 100 }, "0 5 10 15"],
  [{ stopsAtSuccess: true }, "0 alreadySucceeded alreadySucceeded alreadySucceeded"],
])("after a success: %j", (settings, expected) => {
  expect(story(play([job("*/5 * * * *", settings)], 20))).toBe(expected);
});

test("a pause skips what is due, but not a run started by hand", () => {
  const rest = { pauses: [span(3, 12)], byHand: [{ job: "a", at: at(7) }] };
  expect(story(play([job("*/5 * * * *")], 20, rest))).toBe("0 paused 7 paused 15");
});

test("draws follow the seed, and keep to their range and odds", () => {
  const jobs = [job("* * * * *", { duration: 1, randomDelay: 3, failurePercent: 25 })];
  const [a, b, c] = [1, 1, 2].map((seed) => play(jobs, 4_000, { seed }));
  expect(story(a)).toBe(story(b));
  expect(story(a)).not.toBe(story(c));
  expect(new Set(a.runs.map(latenessOf))).toEqual(new Set([0, 1_000, 2_000, 3_000]));
  // The standard deviation is 27.
  expect(Math.abs(a.totals.failed - 1_000)).toBeLessThan(100);
});

describe("runs after", () => {
  const report = job("10 * * * *", {}, "b", ["a"]);

  test("a job waits for the one it needs, with a warning", () => {
    const result = play([report, job("0 * * * *", { duration: 1_500 })], 120);
    expect(result.jobs.map(({ id }) => id)).toEqual(["a", "b"]);
    expect(story(result, "b")).toBe("25 85");
    expect(result.warnings).toMatchObject([
      { job: { id: "b" }, needed: { id: "a" }, first: at(10), times: 2 },
    ]);
  });

  test("there is no warning when it has finished just in time", () => {
    const result = play([report, job("0 * * * *", { duration: 600 })], 60);
    expect([story(result, "b"), result.warnings]).toEqual(["10", []]);
  });

  test("jobs due together start in order", () => {
    const result = play([job("0 * * * *", {}, "b", ["a"]), job("0 * * * *")], 60);
    expect(story(result, "b")).toBe("1");
  });

  test("a failure skips the whole chain", () => {
    const last = job("20 * * * *", {}, "c", ["b"]);
    const result = play([job("0 * * * *", { failurePercent: 100 }), report, last], 60);
    expect([story(result, "b"), story(result, "c")]).toEqual(["neededFailed", "neededMissing"]);
  });

  test("a run that was skipped on overlap hands on to the one in its way", () => {
    const slow = job("0,5 * * * *", { duration: 900, overlap: "skip" });
    expect(story(play([slow, report], 60), "b")).toBe("15");
  });

  test("a cycle is refused by name", () => {
    const jobs = [
      ["x", "a"],
      ["a", "b"],
      ["b", "a"],
    ].map(([id, need]) => job("0 * * * *", {}, id, [need]));
    expect(() => play(jobs, 60)).toThrow(": “a” runs after “b”, which runs after “a”.");
  });
});

test("a year of every-second runs stops after 10,000", () => {
  const result = play([job("* * * * * *", { overlap: "queue" })], 365 * 1_440);
  expect(result).toMatchObject({
    isCutShort: true,
    until: T0 + 10_000_000,
    totals: { due: 10_000 },
  });
});

test("a bad setting is named", () => {
  expect(() => play([job("* * * * *", { duration: NaN })], 5)).toThrow(
    '"duration" must be 0 or more',
  );
});

test.each([
  ["kubernetes", {}, { makeUp: "latest" }],
  ["busybox", {}, { overlap: "skip" }],
  ["vercel", { plan: "hobby" }, { randomDelay: 3_599 }],
])("the defaults of %s", (id, options, expected) => {
  expect(defaultSettings(habitsOf(configured(getDialect(id), options)))).toMatchObject(expected);
});

test("whatever the settings, each run is accounted for and the past does not change", () => {
  const settings = fc.record({
    duration: fc.integer({ min: 1, max: 900 }),
    overlap: fc.constantFrom("allow", "skip", "queue", "replace"),
    makeUp: fc.constantFrom("none", "latest", "all"),
    deadline: fc.constantFrom(0, 300),
    randomDelay: fc.constantFrom(0, 400),
    cooldown: fc.constantFrom(0, 400),
    failurePercent: fc.constantFrom(0, 50),
    retries: fc.nat(2),
  });
  const property = fc.property(
    settings,
    settings,
    fc.nat(60),
    fc.boolean(),
    (a, b, down, outageEndsRuns) => {
      const jobs = [job("*/5 * * * *", a), job("*/10 * * * *", b, "b", ["a"])];
      const rest = { outages: [span(down, down + 25)], outageEndsRuns };
      const { runs, totals } = play(jobs, 120, rest);
      expect(totals.started + totals.skipped + totals.waiting).toBe(24 + 12);
      for (const run of runs) {
        if (latenessOf(run) > 0) expect(run.delays.size).toBeGreaterThan(0);
        if (run.job.settings.deadline) expect(latenessOf(run)).toBeLessThanOrEqual(300_000);
        expect(run.skip !== undefined).toBe(run.state === "skipped");
      }
      const attempts = runs.flatMap((run) => run.attempts);
      const starts = attempts.map(({ start }) => start);
      expect(starts.filter((start) => start >= at(down) && start < at(down + 25))).toEqual([]);
      const atOnce = (time) =>
        attempts.filter(({ start, end = Infinity }) => start <= time && time < end).length;
      expect(totals.mostAtOnce).toBe(Math.max(0, ...starts.map(atOnce)));
      const early = play(jobs, 60, rest).runs.flatMap((run) =>
        run.attempts.map(({ start }) => start),
      );
      expect(early).toEqual(starts.filter((start) => start < at(60)));
    },
  );
  fc.assert(property, { seed: 7, numRuns: 100 });
});
