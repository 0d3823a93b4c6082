// The shortest and longest real time between runs. Ordinary days are alike, so the times of one
// stand for all, and only a day with a clock change is gone through run by run.

import { MAX_LISTED_RUNS } from "../limits.ts";
import { isOnWallClock } from "../plan.ts";
import type { DayTimes } from "../runs/day-times.ts";
import { count, next, previous } from "../runs/queries.ts";
import { timetableOf } from "../runs/timetable.ts";
import type { Schedule } from "../schedule.ts";
import { offsetAt, startOfDay } from "../time/instants.ts";

/** In milliseconds. `from` is the run that opens the first gap of this length. */
export interface Gap {
  readonly from: number;
  readonly length: number;
}

export interface Gaps {
  readonly shortest: Gap;
  readonly longest: Gap;
}

export interface GapsOptions {
  /** Day numbers on the zone's clock; `endDay` is left out. */
  readonly firstDay: number;
  readonly endDay: number;
  readonly zone: string;
}

function including(gaps: Gaps | undefined, from: number, length: number): Gaps {
  if (gaps && length >= gaps.shortest.length && length <= gaps.longest.length) return gaps;
  const gap = { from, length };
  if (!gaps) return { shortest: gap, longest: gap };
  return length < gaps.shortest.length ? { ...gaps, shortest: gap } : { ...gaps, longest: gap };
}

function gapsAmong(size: number, runAt: (index: number) => number): Gaps | undefined {
  let gaps: Gaps | undefined;
  for (let index = 1; index < size; index++) {
    const from = runAt(index - 1);
    gaps = including(gaps, from, runAt(index) - from);
  }
  return gaps;
}

/**
 * Among the runs of these days and the nearest run on either side of them. `undefined` with fewer
 * than two runs, or with more irregular ones than can be listed.
 */
export function runGaps(schedule: Schedule, options: GapsOptions): Gaps | undefined {
  const { firstDay, endDay } = options;
  const zone = schedule.zone ?? options.zone;
  const { timing } = schedule;
  const table = isOnWallClock(timing) ? timetableOf(timing) : undefined;
  const seen = new Set<DayTimes>();
  let gaps: Gaps | undefined;
  let listed = 0;
  let [last] = previous(schedule, { from: startOfDay(firstDay, zone), zone });

  function addWithin(size: number, runAt: (index: number) => number): void {
    const found = gapsAmong(size, runAt);
    for (const gap of found ? [found.shortest, found.longest] : []) {
      gaps = including(gaps, gap.from, gap.length);
    }
  }

  for (let day = firstDay; day < endDay; day++) {
    const [start, end] = [startOfDay(day, zone), startOfDay(day + 1, zone)];
    const stretch = { from: start - 1, until: end - 1, zone };
    const size = count(schedule, stretch);
    if (size === 0) continue;
    const first = next(schedule, stretch)[0]!;
    if (last !== undefined) gaps = including(gaps, last, first - last);
    [last] = previous(schedule, { from: end, zone });

    const times = table?.nextDay(day) === day ? table.timesOn(day) : undefined;
    if (times?.size === size && offsetAt(start - 1, zone) === offsetAt(end, zone)) {
      if (!seen.has(times)) addWithin(size, (index) => start + times.at(index) * 1000);
      seen.add(times);
      continue;
    }
    // A period's gaps are all the same, so two of its runs tell.
    const wanted = timing.kind === "period" || timing.kind === "elapsed" ? 2 : size;
    listed += wanted;
    if (listed > MAX_LISTED_RUNS) return undefined;
    const runs = next(schedule, { ...stretch, count: wanted });
    addWithin(runs.length, (index) => runs[index]!);
  }

  const [following] = next(schedule, { from: startOfDay(endDay, zone) - 1, zone });
  if (last === undefined || following === undefined) return gaps;
  return including(gaps, last, following - last);
}
