// How many jobs start in each minute of a week.
import { count, next } from "../../engine/runs/queries.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { type ValidRow, isUncertain } from "./rows.ts";
import type { Work } from "../../ui/use-sliced.ts";

export const MINUTE_MS = 60_000;
const WEEK_MINUTES = 7 * 24 * 60;
const GROUPS_SHOWN = 3;

/** Jobs that start in the same minute. */
export interface Crowd {
  /** The first such minute. */
  readonly at: number;
  /** How often just these jobs meet in the week. */
  readonly times: number;
  readonly rows: readonly ValidRow[];
}

export interface Crowding {
  readonly from: number;
  /** The number of jobs that start in each minute. */
  readonly load: Uint16Array;
  /** Each job's minutes, counted from `from`. Jobs whose minute is not known are left out. */
  readonly minutes: ReadonlyMap<ValidRow, Uint16Array>;
  /** Largest first. */
  readonly crowds: readonly Crowd[];
}

export function minutesOf(schedule: Schedule, zone: string, from: number): Uint16Array {
  const between = (first: number, end: number): { from: number; until: number; zone: string } => ({
    from: from + first * MINUTE_MS - 1,
    until: from + end * MINUTE_MS - 1,
    zone,
  });
  const runs = next(schedule, { ...between(0, WEEK_MINUTES), count: WEEK_MINUTES + 1 });
  if (runs.length <= WEEK_MINUTES) {
    return Uint16Array.from(new Set(runs.map((run) => Math.floor((run - from) / MINUTE_MS))));
  }
  const everyMinute = Uint16Array.from({ length: WEEK_MINUTES }, (_, minute) => minute);
  return everyMinute.filter((minute) => count(schedule, between(minute, minute + 1)) > 0);
}

export function* crowdingOf(rows: readonly ValidRow[], from: number): Work<Crowding> {
  const load = new Uint16Array(WEEK_MINUTES);
  const minutes = new Map<ValidRow, Uint16Array>();
  const known = new Map<Schedule, Uint16Array>();
  // Minutes share a group for as long as the same jobs have started in them.
  const groups = new Uint32Array(WEEK_MINUTES);
  let lastGroup = 0;
  for (const row of rows.filter(({ schedule }) => !isUncertain(schedule))) {
    const own = known.get(row.schedule) ?? minutesOf(row.schedule, row.zone, from);
    known.set(row.schedule, own);
    minutes.set(row, own);
    const split = new Map<number, number>();
    for (const minute of own) {
      load[minute]!++;
      if (!split.has(groups[minute]!)) split.set(groups[minute]!, ++lastGroup);
      groups[minute] = split.get(groups[minute]!)!;
    }
    yield;
  }
  const crowded = new Map<number, number[]>();
  groups.forEach((group, minute) => {
    if (load[minute]! < 2) return;
    if (!crowded.has(group)) crowded.set(group, []);
    crowded.get(group)!.push(minute);
  });
  const crowds = [...crowded.values()]
    .sort((a, b) => load[b[0]!]! - load[a[0]!]!)
    .slice(0, GROUPS_SHOWN)
    .map((group) => ({
      at: from + group[0]! * MINUTE_MS,
      times: group.length,
      rows: [...minutes].filter(([, own]) => own.includes(group[0]!)).map(([row]) => row),
    }));
  return { from, load, minutes, crowds };
}
