import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "../index.ts";
import { clockChanges } from "./clock-changes.ts";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const YEAR_2027 = { from: Date.UTC(2027, 0), until: Date.UTC(2028, 0) };
const NEW_YORK = "America/New_York";

const read = (text, dialect) => parse(text, { dialect }).schedule;
const effectsOf = (schedule, zone) =>
  clockChanges(schedule, { ...YEAR_2027, zone })
    .map(({ at, effect }) => `${new Date(at).toISOString().slice(5, 10)} ${effect}`)
    .join(", ");

describe("effects in 2027", () => {
  test.each([
    ["kubernetes", "30 2 * * 0", NEW_YORK, "03-14 skipped"],
    ["kubernetes", "30 2 * * 1", NEW_YORK, ""],
    ["kubernetes", "0 1-3 * * *", NEW_YORK, "03-14 skipped, 11-07 repeated"],
    ["kubernetes", "0 */2 * * *", NEW_YORK, "03-14 skipped"],
    ["kubernetes", "0 * * * *", NEW_YORK, ""],
    ["kubernetes", "*/45 * * * *", NEW_YORK, ""],
    ["kubernetes", "0 9 * * 1", "America/Santiago", ""],
    ["kubernetes", "0 9 * * 6", "America/Santiago", "09-05 unreliable"],
    ["kubernetes", "0 9 * * 0", "America/Santiago", ""],
    ["kubernetes", "0 9 * * 0", "Asia/Beirut", "03-27 unreliable"],
    ["kubernetes", "@daily", "America/Santiago", "09-05 skipped"],
    ["kubernetes", "@every 90m", NEW_YORK, ""],
    ["vixie", "30 2 * * 0", NEW_YORK, "03-14 moved"],
    ["vixie", "30 1 * * *", NEW_YORK, ""],
    ["vixie", "0 9 * * 1", NEW_YORK, ""],
    ["vixie", "*/5 * * * *", NEW_YORK, ""],
    ["vixie", "*/5 * * * *", "Australia/Lord_Howe", ""],
    ["vixie", "0 * * * *", "Australia/Lord_Howe", "10-02 skipped"],
    ["vixie", "0 0-23 * * *", NEW_YORK, "03-14 moved, 11-07 silent"],
    ["vixie", "*/20 1 * * *", NEW_YORK, "11-07 repeated"],
    ["vixie", "30 2 * * *", "Asia/Tokyo", ""],
    ["vixie", "@reboot", NEW_YORK, ""],
    ["quartz", "0 * * * * ?", NEW_YORK, "11-07 silent"],
    ["quartz", "0 */5 1 * * ?", NEW_YORK, ""],
    ["quartz", "0 */5 0-6 * * ?", NEW_YORK, "03-14 skipped, 11-07 silent"],
    ["quartz", "0 0 1/3 * * ?", NEW_YORK, ""],
    ["croner-rs", "30 2 * * *", NEW_YORK, "03-14 moved"],
    ["croner-rs", "0,30 2 * * *", NEW_YORK, "03-14 skipped"],
    ["croner-rs", "30 1-3 * * *", NEW_YORK, "03-14 skipped, 11-07 repeated"],
    ["croner-rs", "0 */3 * * *", NEW_YORK, ""],
    ["quartz", "0 30 1 * * ?", NEW_YORK, ""],
    ["quartz", "0 30 2 * * ? 2028", NEW_YORK, ""],
  ])("%s %j in %s: %j", (dialect, text, zone, expected) => {
    expect(effectsOf(read(text, dialect), zone)).toBe(expected);
  });

  const AT_CHANGE = { gap: "atChange", repeat: "first" };
  test.each([
    [{ undocumented: ["repeat"] }, "30 1 * * *", NEW_YORK, "11-07 undocumented"],
    [
      { undocumented: ["severalInGap"] },
      "0,30 2 * * *",
      NEW_YORK,
      "03-14 moved, 03-14 undocumented",
    ],
    [{ gap: "atChangeSameDate" }, "30 23 * * *", "America/Nuuk", "03-28 skipped"],
    [{ gap: "lost" }, "* * * * *", "Europe/Berlin", "10-31 silent"],
  ])("under the policy %j, %j in %s: %j", (policy, text, zone, expected) => {
    const schedule = read(text, "vixie");
    const timing = { ...schedule.timing, clock: { ...AT_CHANGE, ...policy } };
    expect(effectsOf({ ...schedule, timing }, zone)).toBe(expected);
  });

  test("an afternoon pattern beside an all-day one raises no alarm", () => {
    const [hourly, daily] = ["0 * * * *", "30 14 * * *"].map((text) => read(text, "kubernetes"));
    const patterns = [...hourly.timing.patterns, ...daily.timing.patterns];
    expect(effectsOf({ ...hourly, timing: { ...hourly.timing, patterns } }, NEW_YORK)).toBe("");
  });

  test("a schedule's own zone wins", () => {
    const schedule = read("30 2 * * *", "kubernetes");
    expect(effectsOf({ ...schedule, zone: "Europe/Berlin" }, "UTC")).toBe(
      "03-28 skipped, 10-31 repeated",
    );
    expect(effectsOf({ ...schedule, zone: "UTC" }, NEW_YORK)).toBe("");
  });
});

test("a change gives its offsets, wall times and real runs", () => {
  const at = Date.parse("2027-03-14T07:00Z");
  const day = { year: 2027, month: 3, day: 14, hour: 2, second: 0 };
  expect(clockChanges(read("0,30 2 * * *", "vixie"), { ...YEAR_2027, zone: NEW_YORK })).toEqual([
    {
      at,
      effect: "moved",
      offsetBefore: -5 * HOUR,
      offsetAfter: -4 * HOUR,
      affected: 2,
      wallTimes: [
        { ...day, minute: 0 },
        { ...day, minute: 30 },
      ],
      runs: [at, at],
    },
  ]);
});

test("the period excludes its start and includes its end", () => {
  const at = Date.parse("2027-03-14T07:00Z");
  const between = (from, until) =>
    clockChanges(read("30 2 * * *", "vixie"), { from, until, zone: NEW_YORK }).length;
  expect([between(at - 1, at), between(at, at + HOUR), between(at - HOUR, at - 1)]).toEqual([
    1, 0, 0,
  ]);
});

test("Linux cron does not make up the day that Samoa skipped", () => {
  const period = { from: Date.UTC(2011, 11, 1), until: Date.UTC(2012, 0), zone: "Pacific/Apia" };
  expect(clockChanges(read("0 9 * * *", "vixie"), period)).toMatchObject([
    { effect: "skipped", wallTimes: [{ month: 12, day: 30, hour: 9 }] },
  ]);
});

test.each([
  [{ from: NaN }, /from/],
  [{ until: NaN }, /until/],
  [{ zone: "Mars/Olympus" }, /Mars\/Olympus/],
])("a bad argument is named: %o", (bad, message) => {
  const call = () => clockChanges(read("@reboot", "vixie"), { ...YEAR_2027, zone: "UTC", ...bad });
  expect(call).toThrow(RangeError);
  expect(call).toThrow(message);
});

describe("against a daemon that wakes each minute", () => {
  /** What Intl shows, as minutes of the day, from three hours before a change to three after. */
  function clockAround(zone, at) {
    const format = new Intl.DateTimeFormat("en-GB", { timeZone: zone, timeStyle: "short" });
    return Array.from({ length: 360 }, (_, index) => {
      const instant = at + (index - 180) * MINUTE;
      const [hour, minute] = format.format(instant).split(":").map(Number);
      return { instant, shown: hour * 60 + minute };
    });
  }

  const changes = [
    [NEW_YORK, "2027-03-14T07:00Z"],
    [NEW_YORK, "2027-11-07T06:00Z"],
    ["America/Santiago", "2024-09-08T04:00Z"],
    ["America/Santiago", "2024-04-07T03:00Z"],
    ["America/Havana", "2024-11-03T05:00Z"],
    ["Australia/Lord_Howe", "2024-10-05T15:30Z"],
    ["Australia/Lord_Howe", "2024-04-06T15:00Z"],
    ["Pacific/Chatham", "2024-09-28T14:00Z"],
    ["Pacific/Chatham", "2024-04-06T14:00Z"],
    ["Antarctica/Troll", "2024-03-31T01:00Z"],
    ["Antarctica/Troll", "2024-10-27T01:00Z"],
  ].map(([zone, at]) => ({ zone, at: Date.parse(at), clock: clockAround(zone, Date.parse(at)) }));

  function simulate(clock, isDue, smooths) {
    const outcome = { effect: undefined, affected: 0, runs: [] };
    const seen = new Map();
    clock.forEach(({ instant, shown }, index) => {
      const jump = (shown - (clock[index - 1]?.shown ?? shown - 1) + 1440) % 1440;
      for (let back = 1; back < jump && jump < 720; back++) {
        if (!isDue((shown - back + 1440) % 1440)) continue;
        outcome.effect = smooths ? "moved" : "skipped";
        outcome.affected++;
        if (smooths) outcome.runs.push(instant);
      }
      if (isDue(shown) && seen.has(shown) && !smooths) {
        outcome.effect = "repeated";
        outcome.affected++;
        outcome.runs.push(seen.get(shown), instant);
      }
      seen.set(shown, instant);
    });
    return { ...outcome, runs: outcome.runs.sort((a, b) => a - b) };
  }

  test("nightly jobs meet the same fate", () => {
    const minutes = fc.subarray([0, 10, 29, 30, 45, 59], { minLength: 1, maxLength: 3 });
    const hours = fc.subarray([0, 1, 2, 3, 4, 12, 23], { minLength: 1 });
    const property = fc.property(
      fc.constantFrom(...changes),
      fc.constantFrom("vixie", "kubernetes"),
      minutes,
      hours,
      ({ zone, at, clock }, dialect, minutes, hours) => {
        const isDue = (shown) =>
          hours.includes(Math.floor(shown / 60)) && minutes.includes(shown % 60);
        const expected = simulate(clock, isDue, dialect === "vixie");
        const schedule = read(`${minutes} ${hours} * * *`, dialect);
        const found = clockChanges(schedule, { from: at - HOUR, until: at + HOUR, zone }).filter(
          ({ effect }) => effect !== "unreliable" && effect !== "silent",
        );
        expect(found).toMatchObject(expected.effect ? [{ at, ...expected }] : []);
      },
    );
    fc.assert(property, { seed: 2027, numRuns: 600 });
  });
});
