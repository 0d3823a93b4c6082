import type { Pattern, RandomWindow, Values } from "../../schedule.ts";
import { HOUR, MINUTE, civilOfWall } from "../../time/civil.ts";
import { sortedUnique } from "../../values.ts";
import type { Beat, ClockTime, Marks, Nested, Span, Stretch, Times, TimeUnit } from "../account.ts";
import { cycleStep, isSingle, progression, randomSpans, ranges, stepOrRanges } from "./spans.ts";

const ALWAYS_LISTED = 3;
/** "08:00, 12:00, 16:00 and 20:00" spares the reader the sums. */
const MOST_SPACED_HOURS = 4;
const MOST_LISTED = 6;
const MOST_STRETCHES = 3;

/**
 * A stretch may wrap midnight only if every date runs: "22:00 through 02:00 on Mondays" would
 * promise the small hours of Tuesday.
 */
export function timesOf(
  pattern: Pattern,
  windows: readonly RandomWindow[],
  isDaily: boolean,
): Times {
  const { second, minute, hour } = pattern;
  const cycle = isDaily ? 24 : undefined;
  const drawn = windows.filter(({ field }) => ["second", "minute", "hour"].includes(field));
  if (drawn.length > 0) return randomTime(pattern, drawn) ?? nested(pattern, drawn, cycle);

  const count = second.length * minute.length * hour.length;
  const beat = beatOf(pattern, cycle);
  if (beat?.stretches.length === 0 && count > 2) return beat;
  if (beat?.stretches.length === 1 && beat.also.length === 0 && count > ALWAYS_LISTED) {
    // "Every 5 hours" would hide the shorter gap at midnight.
    const isEven = 24 % beat.step === 0 && (beat.step === 1 || count > MOST_SPACED_HOURS);
    if (beat.unit !== "hour" || isEven || count > MOST_LISTED) return beat;
  }
  if (count <= MOST_LISTED) return list(pattern);
  if (beat) return beat;
  return count === hour.length && count < 24 ? list(pattern) : nested(pattern, [], cycle);
}

function isOnTheMinute({ second }: Pattern): boolean {
  return second.length === 1 && second[0] === 0;
}

function clock(pattern: Pattern, hour: number, minute: number, second: number): ClockTime {
  return { hour, minute, second: isOnTheMinute(pattern) ? null : second };
}

function list(pattern: Pattern): Times {
  const times = pattern.hour.flatMap((hour) =>
    pattern.minute.flatMap((minute) =>
      pattern.second.map((second) => clock(pattern, hour, minute, second)),
    ),
  );
  return { kind: "list", times };
}

/** In order and without repeats. All have seconds if any has. */
export function listOf(secondsOfDay: Values): Times {
  const hasSeconds = secondsOfDay.some((time) => time % MINUTE !== 0);
  const times = sortedUnique(secondsOfDay).map((time) => clockAt(time, hasSeconds));
  return { kind: "list", times };
}

export function clockAt(wall: number, hasSeconds = wall % MINUTE !== 0): ClockTime {
  const { hour, minute, second } = civilOfWall(wall);
  return { hour, minute, second: hasSeconds ? second : null };
}

export function joinLists(earlier: Times | undefined, later: Times): Times {
  if (earlier?.kind !== "list" || later.kind !== "list") return later;
  const all = [...earlier.times, ...later.times];
  return listOf(
    all.map(({ hour, minute, second }) => hour * HOUR + minute * MINUTE + (second ?? 0)),
  );
}

/** From the first run of the span's first hour to the last run of its last. */
function stretch(pattern: Pattern, hours: Span): Stretch {
  const { second, minute } = pattern;
  return {
    first: clock(pattern, hours.from, minute[0]!, second[0]!),
    last: clock(pattern, hours.to, minute.at(-1)!, second.at(-1)!),
  };
}

function beatOf(pattern: Pattern, cycle: number | undefined): Beat | null {
  const { second, minute, hour } = pattern;
  if (second.length === 1 && minute.length === 1) return hourlyBeat(pattern, cycle);
  const unit = second.length > 1 ? "second" : "minute";
  const step = progression(pattern[unit])?.step;
  if (step === undefined) return null;

  const goesRound = cycleStep(pattern[unit], 60) !== null;
  const fillsMinutes = goesRound && progression(minute)?.step === 1;
  if (unit === "second" && minute.length > 1 && !fillsMinutes) return null;
  const fillsHours = goesRound && (unit === "minute" || minute.length === 60);
  if (hour.length === 24) {
    return fillsHours && second[0] === 0 && minute[0] === 0 ? beat(unit, step, []) : null;
  }
  const hours = fillsHours ? ranges(hour, 1, cycle) : ranges(hour, Infinity);
  if (hours.length > (fillsHours ? MOST_STRETCHES : 1)) return null;
  const stretches = hours.map((span) => stretch(pattern, span));
  return beat(unit, step, stretches);
}

function hourlyBeat(pattern: Pattern, cycle: number | undefined): Beat | null {
  const { minute, hour } = pattern;
  const even = progression(hour, cycle);
  const isFromMidnight = isOnTheMinute(pattern) && minute[0] === 0 && hour[0] === 0;
  if (even && isFromMidnight && cycleStep(hour, 24)) return beat("hour", even.step, []);
  if (hour.length === 24) return null;
  if (even) return beat("hour", even.step, [stretch(pattern, even)]);

  const spans = ranges(hour, 3, cycle);
  const stretches = spans.filter((span) => !isSingle(span)).map((span) => stretch(pattern, span));
  const also = spans.filter(isSingle).map((span) => stretch(pattern, span).first);
  return stretches.length > 0 ? { ...beat("hour", 1, stretches), also } : null;
}

function beat(unit: TimeUnit, step: number, stretches: readonly Stretch[]): Beat {
  return { kind: "beat", unit, step, stretches, also: [] };
}

/** One run a day, anywhere in an unbroken stretch. */
function randomTime(pattern: Pattern, windows: readonly RandomWindow[]): Times | null {
  const { minute, hour } = pattern;
  const minutes = windows.find(({ field }) => field === "minute");
  const hours = windows.find(({ field }) => field === "hour");
  if (!minutes || windows.length > (hours ? 2 : 1)) return null;
  if (!isOnTheMinute(pattern) || minute.length > 1 || hour.length > 1) return null;
  if (hours && minutes.high - minutes.low < 59) return null;
  const first = clock(pattern, hour[0]!, minutes.low, 0);
  const last = clock(pattern, hours?.high ?? hour[0]!, minutes.high, 0);
  return { kind: "random", within: { first, last } };
}

function nested(
  pattern: Pattern,
  windows: readonly RandomWindow[],
  cycle: number | undefined,
): Nested {
  const hasSeconds = !isOnTheMinute(pattern) || windows.some(({ field }) => field === "second");
  const leadingUnit = hasSeconds ? "second" : "minute";
  const marks = (unit: TimeUnit, size: number, wrap?: number): Marks => {
    const spans = randomSpans(unit, pattern[unit], windows);
    if (spans) return { spans };
    // "During every 30th minute" could be taken for :30 alone.
    const isListed = unit !== leadingUnit && pattern[unit].length <= ALWAYS_LISTED;
    return fixedMarks(pattern[unit], size, wrap, isListed);
  };
  const hours = marks("hour", 24, cycle);
  const span = "spans" in hours && hours.spans.length === 1 ? hours.spans[0] : undefined;
  return {
    kind: "nested",
    seconds: hasSeconds ? marks("second", 60) : null,
    minutes: marks("minute", 60),
    hours,
    bounds: span && !isSingle(span) && windows.length === 0 ? stretch(pattern, span) : null,
  };
}

function fixedMarks(
  values: Values,
  size: number,
  wrap: number | undefined,
  isListed: boolean,
): Marks {
  const every = values[0] === 0 && !isListed ? cycleStep(values, size) : null;
  return every === null ? { spans: stepOrRanges(values, size === 24 ? 3 : 4, wrap) } : { every };
}
