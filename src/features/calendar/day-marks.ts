// Where a day's runs lie, for drawing. The cost is bounded by the picture, not by the runs.

import { next, previous } from "../../engine/index.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { spanOfRun } from "../runs/run-time.ts";
import type { DaySummary } from "./days.ts";

/** Runs closer than this cannot be told apart on a day's axis, and make one bar. */
const GRAIN_MS = 15 * 60_000;

/** Instants: one run, a window, or the first and last of a crowd. */
export interface Mark {
  readonly from: number;
  to: number;
}

export function marksOf(schedule: Schedule, { from, until }: DaySummary, zone: string): Mark[] {
  const marks: Mark[] = [];
  for (let cursor = from; cursor < until;) {
    const [first] = next(schedule, { from: cursor, until, zone });
    if (first === undefined) break;
    cursor = Math.min(first + GRAIN_MS - 1, until);
    const [last] = previous(schedule, { from: cursor, zone, inclusive: true });
    const to = Math.min(spanOfRun(schedule, last!, schedule.zone ?? zone)[1], until);
    const earlier = marks.at(-1);
    if (earlier && first - earlier.to < GRAIN_MS) earlier.to = to;
    else marks.push({ from: first, to });
  }
  return marks;
}

export function percent(share: number): string {
  return `${(100 * Math.min(Math.max(share, 0), 1)).toFixed(2)}%`;
}
