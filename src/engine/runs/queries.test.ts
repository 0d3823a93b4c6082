import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { count, matches, next, parse, previous, runs } from "../index.ts";
import { awkwardStretches, naiveRuns } from "../testing/naive-clock.ts";

const STRETCHES = awkwardStretches();
const REAL = { gap: "lost", repeat: "both" };
const read = (text, dialect = "croner-rs", options = {}) =>
  parse(text, { dialect, ...options }).schedule;
const take = (iterator, size) => Array.from({ length: size }, () => iterator.next().value);

/** A field's text, with a test for its values that does not come from the parser. */
function field(min, max, favourites, starWeight) {
  const value = fc.oneof(fc.constantFrom(...favourites), fc.integer({ min, max }));
  const step = fc.integer({ min: 2, max: Math.ceil(max / 2) });
  const span = fc.tuple(value, value).map((ends) => ends.toSorted((a, b) => a - b));
  const written = fc.oneof(
    value.map((a) => ({ text: `${a}`, has: (v) => v === a })),
    span.map(([a, b]) => ({ text: `${a},${b}`, has: (v) => v === a || v === b })),
    span.map(([a, b]) => ({ text: `${a}-${b}`, has: (v) => v >= a && v <= b })),
    step.map((s) => ({ text: `*/${s}`, has: (v) => (v - min) % s === 0 })),
  );
  const star = fc.constant({ text: "*", has: () => true });
  return fc.oneof({ arbitrary: written, weight: 4 }, { arbitrary: star, weight: starWeight });
}

const FIELDS = fc.record({
  minute: field(0, 59, [0, 15, 30, 45], 1),
  hour: field(0, 23, [0, 1, 2, 3, 23], 1),
  day: field(1, 31, [1, 7, 14, 29, 30, 31], 8),
  month: field(1, 12, [3, 4, 10, 11], 20),
  weekday: field(0, 6, [0, 6], 8),
});

const textOf = ({ minute, hour, day, month, weekday }) =>
  [minute, hour, day, month, weekday].map(({ text }) => text).join(" ");
const isSingle = ({ text, has }) =>
  !text.includes("*") && [...Array(60).keys()].filter(has).length === 1;
const isStar = ({ text }) => text === "*";
const startsWithStar = ({ text }) => text.startsWith("*");

/** Each scheduler's rules, written out a second time. */
const MODELS = {
  vixie: (fields) => ({
    text: textOf(fields),
    needsBoth: startsWithStar(fields.day) || startsWithStar(fields.weekday),
    policy:
      startsWithStar(fields.minute) || startsWithStar(fields.hour)
        ? REAL
        : { gap: "each", repeat: "first", longestGap: 180 },
  }),
  kubernetes: (fields) => ({
    text: textOf(fields),
    needsBoth: isStar(fields.day) || isStar(fields.weekday),
    policy: REAL,
  }),
  "croner-rs": (fields) => ({
    text: textOf(fields),
    needsBoth: isStar(fields.day) || isStar(fields.weekday),
    policy:
      isSingle(fields.minute) && isSingle(fields.hour) ? { gap: "once", repeat: "first" } : REAL,
  }),
  quartz: (fields) => ({
    text: `0 ${textOf({ ...fields, weekday: { text: "?" } })}`,
    ignoresWeekday: true,
    needsBoth: true,
    policy: { gap: "lost", repeat: "second" },
  }),
};

function modelRuns(fields, { needsBoth, ignoresWeekday, policy }, ticks) {
  const isDue = (wall) => {
    if (!fields.minute.has(wall.getUTCMinutes()) || !fields.hour.has(wall.getUTCHours()))
      return false;
    const byDate = fields.day.has(wall.getUTCDate());
    const byWeekday = ignoresWeekday || fields.weekday.has(wall.getUTCDay());
    const isDay = needsBoth ? byDate && byWeekday : byDate || byWeekday;
    return isDay && fields.month.has(wall.getUTCMonth() + 1);
  };
  return naiveRuns(ticks, isDue, policy);
}

const WINDOW = fc.record({
  index: fc.nat(STRETCHES.length - 1),
  start: fc.integer({ min: 0, max: 3200 }),
  nudge: fc.constantFrom(0, 1, 999, 30_000),
});

describe.each(Object.keys(MODELS))("on %s", (dialect) => {
  test("every query agrees with a daemon that wakes each minute, in awkward zones", () => {
    let seen = 0;
    const agrees = fc.property(FIELDS, WINDOW, (fields, { index, start, nudge }) => {
      const { zone, ticks } = STRETCHES[index];
      const model = MODELS[dialect](fields);
      const schedule = read(model.text, dialect);
      const [from, until] = [ticks[start].instant + nudge, ticks.at(-1).instant];
      const expected = modelRuns(fields, model, ticks).filter((run) => run > from);
      seen += expected.length;

      expect(next(schedule, { from, until, zone, count: Infinity }).join()).toBe(expected.join());
      expect(count(schedule, { from, until, zone })).toBe(expected.length);
      const size = Math.min(expected.length, 150);
      const backward = expected.toReversed().slice(0, size);
      expect(previous(schedule, { from: until, zone, count: size, inclusive: true })).toEqual(
        backward,
      );
      expect(take(runs(schedule, { from, zone }), size)).toEqual(expected.slice(0, size));
      expect(take(runs(schedule, { from: until + 1, zone, direction: "backward" }), size)).toEqual(
        backward,
      );
      const probes = [...expected.slice(0, 20), ...expected.slice(0, 5).map((run) => run + 1)];
      probes.push(...ticks.slice(start + 1, start + 60).map((tick) => tick.instant));
      expect(probes.filter((at) => matches(schedule, { at, zone }))).toEqual(
        probes.filter((at) => expected.includes(at)),
      );
    });
    fc.assert(agrees, { seed: 2027, numRuns: 200 });
    expect(seen).toBeGreaterThan(10_000);
  });
});

describe("schedules that end", () => {
  const from = Date.parse("2027-03-05T12:00:00Z");

  test.each([
    ["0 0 30 2 *", "vixie"],
    ["@reboot", "vixie"],
    ["0 0 0 1 1 * 2020", "croner-rs"],
    ["0 0 0 1 1 ? 2300", "quartz"],
  ])("%s on %s has no next run", (text, dialect) => {
    const schedule = read(text, dialect);
    expect(next(schedule, { from, zone: "America/New_York" })).toEqual([]);
    expect([...runs(schedule, { from })]).toEqual([]);
  });

  test("the first and last year are reached", () => {
    const schedule = read("0 0 0 1 1 * 1,5000");
    expect(previous(schedule, { from, count: 5 })).toEqual([Date.parse("0001-01-01T00:00:00Z")]);
    expect(next(schedule, { from, count: 5 })).toEqual([Date.parse("5000-01-01T00:00:00Z")]);
  });
});

test("a year of seconds is counted, though it is too long to list", () => {
  const year = { from: Date.UTC(2027, 0) - 1, until: Date.UTC(2028, 0) - 1 };
  expect(count(read("* * * * * *"), year)).toBe(365 * 86_400);
  expect(() => next(read("* * * * * *"), { ...year, count: Infinity })).toThrow(/1,000,000/);
});

test("a period counts from its start, or else from the instant asked about", () => {
  const ninety = 90 * 60_000;
  expect(next(read("@every 90m", "kubernetes"), { from: 7, count: 2 })).toEqual([
    7 + ninety,
    7 + 2 * ninety,
  ]);
  const started = read("@every 1h30m", "kubernetes", { start: 0 });
  expect(next(started, { from: 7 })).toEqual([ninety]);
  expect(previous(started, { from: 2.5 * ninety, count: 9 })).toEqual([2 * ninety, ninety]);
});

test.each([
  [() => next(read("* * * * *"), { from: NaN }), /"from".*NaN/],
  [() => next(read("* * * * *"), { from: 0, zone: "Mars/Base" }), /Mars\/Base/],
  [() => next(read("* * * * *"), { from: 0, count: -1 }), /"count"/],
  [() => count(read("* * * * *"), { from: 0, until: NaN }), /"until"/],
  [() => matches(read("* * * * *"), { at: undefined }), /"at"/],
  [() => runs(read("* * * * *"), { from: 0, direction: "up" }), /"direction"/],
  [() => next(null, { from: 0 }), /"schedule".*null/],
  [() => parse("* * * * *", { dialect: "cronos" }), /cronos/],
  [() => parse("* * * * *", { dialect: "croner-rs", seconds: "maybe" }), /"seconds"/],
])("a bad argument throws a RangeError that names it (%#)", (call, name) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(name);
});
