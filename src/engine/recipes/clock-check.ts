// A recipe has the schedule's wall times. Its lines may still meet a clock change in another way.

import { type RunApart, YEAR_MS, changesNear } from "../analysis/elsewhere-runs.ts";
import { parse } from "../read.ts";
import { PatternTimes } from "../runs/day-times.ts";
import { next } from "../runs/queries.ts";
import { type Timetable, timetableOf } from "../runs/timetable.ts";
import type { Schedule } from "../schedule.ts";
import { DAY } from "../time/civil.ts";
import { civilAt, wallAt } from "../time/instants.ts";
import { oneOffPattern } from "../pattern.ts";
import { calendarOf } from "../write/plan-calendar.ts";
import type { Recipe, Setting } from "./recipe.ts";
import type { Strand } from "./strands.ts";

const YEARS_CHECKED = 12;
const MOST_RUNS = 20_000;

function tableOf({ timing, next: at }: Strand, zone: string): Timetable | undefined {
  if (timing.kind === "elapsed") return undefined;
  return timetableOf(
    timing.kind === "once" ? calendarOf([oneOffPattern(civilAt(at, zone))]) : timing,
  );
}

/** The first run that only the schedule (`here`) or only the recipe has. */
export function apartAtClockChange(
  schedule: Schedule,
  strands: readonly Strand[],
  { lines, zone }: Recipe,
  { options, now }: Setting,
): RunApart | undefined {
  const jobs = lines.map(({ expression, guard }) => {
    const read = parse(expression, options).schedule!;
    const [pattern] = read.timing.kind === "calendar" ? read.timing.patterns : [];
    return { read, guard, time: pattern ? new PatternTimes(pattern).at(0) : 0 };
  });
  const tables = strands.map((strand) => ({ ...strand, table: tableOf(strand, zone) }));
  // A guard goes by the day on which it is asked, which a moved run may have left.
  const passes = (at: number, time: number): boolean =>
    tables.some(({ table, next: first, last = Infinity, endless }) => {
      const day = Math.floor(wallAt(at, zone) / DAY);
      const isOver = at > last && endless.first(last + 1, at, 1).length > 0;
      if (!table || at < first || isOver || table.nextDay(day) !== day) return false;
      const times = table.timesOn(day);
      return times.countBefore(time + 1) > times.countBefore(time);
    });

  for (const { at, before, after } of changesNear(
    { from: now, zone },
    now + YEARS_CHECKED * YEAR_MS,
  )) {
    const shift = Math.abs(after - before);
    const from = Math.max(now, (at - shift) * 1000 - 1);
    const span = { from, until: (at + shift) * 1000, zone, count: MOST_RUNS };
    if (span.until <= from) continue;
    const ours = next(schedule, span);
    const theirs = jobs
      .flatMap(({ read, guard, time }) =>
        next(read, span).filter((run) => !guard || passes(run, time)),
      )
      .sort((a, b) => a - b);
    for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
      const [a = Infinity, b = Infinity] = [ours[index], theirs[index]];
      if (a !== b) return a < b ? { at: a, only: "here" } : { at: b, only: "there" };
    }
  }
  return undefined;
}
