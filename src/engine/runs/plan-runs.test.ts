import fc from "fast-check";
import { expect, test } from "vitest";
import { clockChanges, count, equivalent, matches, next, parse, previous } from "../index.ts";
import { MINUTE_MS, awkwardStretches, naiveRuns } from "../testing/naive-clock.ts";
import { spellPlan } from "../write/plan-text.ts";

const DAY_MS = 86_400_000;
const STRETCHES = awkwardStretches();
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const REAL = { gap: "lost", repeat: "both" };
const iso = (instant) => new Date(instant).toISOString();
const stamp = (instant) => `${iso(instant).slice(0, 16)}Z`;

function read(text, dialect = "kubernetes") {
  const { schedule, errors } = parse(text, { dialect });
  expect(errors, text).toEqual([]);
  return schedule;
}

function expectRuns(text, expected, { from, until, zone }) {
  const schedule = read(text);
  const inside = expected.filter((run) => run > from && run <= until);
  expect(next(schedule, { from, until, zone, count: Infinity }).join(), text).toBe(inside.join());
  expect(count(schedule, { from, until, zone }), text).toBe(inside.length);
  const backward = previous(schedule, { from: until + 1, zone, count: inside.length });
  expect(backward.reverse().join(), text).toBe(inside.join());
  expect(inside.slice(0, 3).every((at) => matches(schedule, { at, zone }))).toBe(true);
  expect(
    next(read(spellPlan(schedule.timing)), { from, until, zone, count: Infinity }).join(),
  ).toBe(inside.join());
  return inside.length;
}

/** Which day, week, month or year a date lies in, counted with Date alone. */
const INDEX = {
  day: (date) => Math.floor(date / DAY_MS),
  week: (date) => Math.floor((date - Date.UTC(1969, 11, 29)) / (7 * DAY_MS)),
  month: (date) => date.getUTCFullYear() * 12 + date.getUTCMonth(),
  year: (date) => date.getUTCFullYear(),
};

function intervalModel({ unit, every, on, hour, start }) {
  const [days, isDay] = {
    day: ["", () => true],
    week: [` on ${WEEKDAYS[on.getUTCDay()]}`, (date) => date.getUTCDay() === on.getUTCDay()],
    month: [` on ${on.getUTCDate()}`, (date) => date.getUTCDate() === on.getUTCDate()],
    year: [
      ` on ${iso(on).slice(5, 10)}`,
      (date) => date.getUTCDate() === on.getUTCDate() && date.getUTCMonth() === on.getUTCMonth(),
    ],
  }[unit];
  const origin = INDEX[unit](new Date(start ?? 0));
  const from = start === null ? "" : ` from ${iso(start).slice(0, 10)}`;
  return {
    text: `every ${every} ${unit}s${days} at ${String(hour).padStart(2, "0")}:30${from}`,
    isDue: (date) =>
      date.getUTCMinutes() === 30 &&
      date.getUTCHours() === hour &&
      isDay(date) &&
      (start === null || date >= start) &&
      (INDEX[unit](date) - origin) % every === 0,
  };
}

const UNIT = fc.constantFrom(...Object.keys(INDEX));
const dayBetween = (first, last) =>
  fc
    .integer({ min: Date.UTC(first, 0) / DAY_MS, max: Date.UTC(last, 0) / DAY_MS })
    .map((day) => day * DAY_MS);

test("intervals equal a model that looks at every day, whatever `from` is", () => {
  const days = Array.from({ length: 20 * 366 }, (_, index) => Date.UTC(1964, 0, 1 + index, 9, 30));
  const on = fc.oneof(
    dayBetween(1972, 1973),
    fc.constantFrom(Date.UTC(1972, 1, 29), Date.UTC(1972, 0, 31)),
  );
  const interval = fc.record({
    unit: UNIT,
    every: fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 6, max: 60 })),
    on: on.map((day) => new Date(day)),
    hour: fc.constant(9),
    start: fc.option(dayBetween(1965, 1980), { freq: 2 }),
  });
  let seen = 0;
  const agrees = fc.property(interval, dayBetween(1964, 1978), (picked, from) => {
    const { text, isDue } = intervalModel(picked);
    seen += expectRuns(
      text,
      days.filter((day) => isDue(new Date(day))),
      { from, until: days.at(-1) },
    );
  });
  fc.assert(agrees, { seed: 7, numRuns: 200 });
  expect(seen).toBeGreaterThan(5_000);
});

/** Plans as text, each with a function that lists its runs among the ticks from an instant on. */
function plans(ticks) {
  const tick = fc.nat(ticks.length - 1).map((index) => ticks[index].instant);
  const instants = ticks.map(({ instant }) => instant);
  const leaf = (text, runs) => ({ text, runs: (after) => runs.filter((run) => run >= after) });
  const cron = fc
    .tuple(fc.constantFrom(5, 20, 45), fc.constantFrom(1, 2, 5))
    .map(([minutes, hours]) =>
      leaf(
        `[*/${minutes} */${hours} * * *]`,
        naiveRuns(
          ticks,
          (wall) => wall.getUTCMinutes() % minutes === 0 && wall.getUTCHours() % hours === 0,
          REAL,
        ),
      ),
    );
  const elapsed = fc.tuple(fc.constantFrom(7, 80, 300), fc.option(tick)).map(([minutes, start]) =>
    leaf(
      `every ${minutes} minutes${start ? ` from ${stamp(start)}` : ""}`,
      instants.filter(
        (at) => at >= (start ?? 0) && (at - (start ?? 0)) % (minutes * MINUTE_MS) === 0,
      ),
    ),
  );
  const interval = fc
    .record({
      unit: UNIT,
      every: fc.constantFrom(1, 2),
      on: tick.map((at) => new Date(at)),
      hour: fc.constantFrom(0, 1, 2, 23),
      start: fc.constant(null),
    })
    .map(intervalModel)
    .map(({ text, isDue }) => leaf(text, naiveRuns(ticks, isDue, REAL)));
  const once = tick.map((at) => leaf(`once at ${stamp(at)}`, [at]));
  const or = ([a, b]) => ({
    text: `(${a.text} or ${b.text})`,
    runs: (after) => [...new Set([...a.runs(after), ...b.runs(after)])].sort((x, y) => x - y),
  });
  const limited = ([inner, end, gap, most, hours]) => ({
    text: `(${[inner.text, `until ${stamp(end)}`, gap && `at least ${gap} minutes apart`, most && `at most ${most} runs`, hours && `for ${hours} hours`].filter(Boolean).join("; ")})`,
    runs(after) {
      const all = inner.runs(after);
      const kept = [];
      for (const run of all) {
        const isInTime = run <= end && (!hours || run <= all[0] + hours * 60 * MINUTE_MS);
        const isSpaced = kept.length === 0 || run - kept.at(-1) >= gap * MINUTE_MS;
        if (isInTime && isSpaced && kept.length < (most ?? Infinity)) kept.push(run);
      }
      return kept;
    },
  });
  const then = ([a, b]) => ({
    text: `(${a.text} then ${b.text})`,
    runs(after) {
      const early = a.runs(after);
      return [...early, ...b.runs(early.length ? early.at(-1) + 1 : after)];
    },
  });
  const some = (...values) => fc.option(fc.constantFrom(...values), { freq: 2 });
  const withLimits = (inner) =>
    fc.tuple(inner, tick, some(10, 30, 95), some(1, 4, 30), some(3, 30)).map(limited);
  const grow = (inner) =>
    fc.oneof(
      inner,
      fc.tuple(inner, inner).map(or),
      withLimits(inner),
      fc.tuple(fc.oneof(once, withLimits(inner)), inner).map(then),
    );
  return grow(grow(fc.oneof(cron, elapsed, interval, once)));
}

test.each(STRETCHES)(
  "combinations equal a model that lists every run, in $zone (%#)",
  ({ zone, ticks }) => {
    let seen = 0;
    const start = ticks[0].instant;
    const agrees = fc.property(plans(ticks), fc.nat(3000), (plan, index) => {
      const window = { from: ticks[index].instant - 1, until: ticks.at(-1).instant, zone };
      seen += expectRuns(`(${plan.text}); from ${stamp(start)}`, plan.runs(start), window);
    });
    fc.assert(agrees, { seed: ticks[0].instant / MINUTE_MS, numRuns: 25 });
    expect(seen).toBeGreaterThan(100);
  },
);

test("a one-off, then two schedules with a gap, for 100 days", () => {
  const text =
    "once at 2027-03-05 12:00:10 then [10 * * * *] or every 80 minutes; for 100 days; at least 30 minutes apart";
  const schedule = parse(text).schedule;
  // Every 80 minutes from midnight: 12:00, 13:20, 14:40, 16:00. 12:10, 13:20 and 16:10 come too soon.
  expect(next(schedule, { from: 0, count: 6 }).map((run) => iso(run).slice(11, 19))).toEqual([
    "12:00:10",
    "13:10:00",
    "14:10:00",
    "14:40:00",
    "15:10:00",
    "16:00:00",
  ]);
  expect(previous(schedule, { from: Date.UTC(2030, 0) }).map(iso)).toEqual([
    "2027-06-13T12:00:00.000Z",
  ]);
  expect(spellPlan(schedule.timing)).toBe(text);
});

test("an interval is warned of only in the weeks that count", () => {
  const year = { from: Date.UTC(2027, 0), until: Date.UTC(2028, 0), zone: "America/New_York" };
  const effects = (text) => clockChanges(read(text), year).map(({ effect }) => effect);
  expect(effects("every 2 weeks on Sun at 02:30 from 2027-02-28")).toEqual(["skipped"]);
  expect(effects("every 2 weeks on Sun at 02:30 from 2027-03-07")).toEqual([]);
  expect(effects("[30 2 * * *]; until 2027-03-01")).toEqual([]);
  expect(effects("once at 2027-03-14 02:30")).toEqual(["moved"]);
});

test("intervals are compared by their runs", () => {
  const fortnight = read("every 2 weeks on Mon at 09:00 from 2027-01-04");
  expect(equivalent(fortnight, read("every 14 days at 09:00 from 2027-01-04"))).toBe(true);
  expect(equivalent(fortnight, read("every 2 weeks on Mon at 09:00 from 2027-01-11"))).toBe(false);
  expect(equivalent(read("every 3 months on 1 at 00:00"), read("0 0 1 */3 *"))).toBe(true);
  expect(equivalent(read("once at 2027-03-14 02:30"), read("once at 2027-03-15 02:30"))).toBe(
    false,
  );
});

test.each([
  ["every 2 years on 02-30 at 09:00", /No year has/],
  ["every 0 days at 09:00", /outside 1/],
  ["[0 9 * * *] then [0 8 * * *]", /never ends/],
  ["[0 9 * * *]; at most 5 runs", /needs a start/],
  ["[0 24 * * *] or every 80 minutes", /Hour 24/],
  ["[@every 1h]", /set times/],
  ["once at 2027-02-29 09:00", /no real date/],
  ["(".repeat(1500), /limit is 20 levels/],
])("a bad plan is refused (%#)", (text, message) => {
  expect(parse(text, { dialect: "kubernetes" }).errors[0].message).toMatch(message);
});

test("a fix inside brackets keeps the rest of the plan", () => {
  expect(parse("[0 24 * * *] or every 80 minutes").errors[0].fixes[0].text).toBe(
    "[0 0 * * *] or every 80 minutes",
  );
});

test("a gap that takes too many runs to follow names the limit", () => {
  const schedule = read("every 1 second from 2027-01-01; at least 2 seconds apart");
  expect(() => next(schedule, { from: Date.UTC(2030, 0) })).toThrow(/limit of 1,000,000/);
});
