// The list of runs is cut into pages by time, so that any page can be dropped and found again.

import { type ClockChange, clockChanges } from "../../engine/analysis/clock-changes.ts";
import { count, next, previous } from "../../engine/index.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { DAY } from "../../engine/time/civil.ts";

export interface RunRow {
  readonly kind: "run";
  readonly at: number;
  readonly mark: "moved" | "twice" | "again" | undefined;
}

/** What a clock change does that no run can show, such as a run that is skipped. */
export interface ChangeRow {
  readonly kind: "change";
  readonly at: number;
  readonly change: ClockChange;
}

export type Row = RunRow | ChangeRow;

/** Holds all that happens after `from`, up to and including `until`. */
export interface Page {
  readonly from: number;
  readonly until: number;
  readonly rows: readonly Row[];
  /** Where its first row stands in the whole list. Rows before the list's start are negative. */
  readonly index: number;
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

/** An instant at which two pages meet, and the index of the first row after it. */
export interface Edge {
  readonly at: number;
  readonly index: number;
}

const DAY_MS = DAY * 1000;
/** How far past the last run to look for skipped ones. */
const TAIL_MS = 366 * DAY_MS;

function markOf(at: number, earlierStarts: number, change: ClockChange): RunRow["mark"] {
  if (change.effect === "moved") {
    return change.runs.includes(at) && earlierStarts < change.affected ? "moved" : undefined;
  }
  const repeat = change.offsetBefore - change.offsetAfter;
  if (change.effect !== "repeated" || at < change.at - repeat || at >= change.at + repeat) {
    return undefined;
  }
  return at < change.at ? "twice" : "again";
}

function rowsBetween(schedule: Schedule, zone: string, from: number, until: number): Row[] {
  // Counting first keeps several starts at one instant on the same page.
  const total = count(schedule, { from, until, zone });
  const runs = total ? next(schedule, { from, until, zone, count: total }) : [];
  const changes = clockChanges(schedule, { from: from - DAY_MS, until: until + DAY_MS, zone });

  const changeRows = changes
    .filter(({ effect }) => effect !== "moved" && effect !== "repeated")
    .filter(({ at }) => at > from && at <= until)
    .map((change): Row => ({ kind: "change", at: change.at, change }));
  const runRows = runs.map((at, position): Row => {
    const earlierStarts = position - runs.indexOf(at);
    const mark = changes.map((change) => markOf(at, earlierStarts, change)).find(Boolean);
    return { kind: "run", at, mark };
  });
  return [...changeRows, ...runRows].sort((a, b) => a.at - b.at);
}

export function pageAfter(schedule: Schedule, zone: string, edge: Edge, size: number): Page {
  const runs = next(schedule, { from: edge.at, zone, count: size });
  const isLast = runs.length < size;
  const until = (runs.at(-1) ?? edge.at) + (isLast ? TAIL_MS : 0);
  const rows = rowsBetween(schedule, zone, edge.at, until);
  return { from: edge.at, until, rows, index: edge.index, isFirst: false, isLast };
}

/** A page that would cross `start` stops there, since earlier runs are shown only on request. */
export function pageBefore(
  schedule: Schedule,
  zone: string,
  edge: Edge,
  size: number,
  start: number,
): Page {
  const runs = previous(schedule, { from: edge.at, zone, count: size, inclusive: true });
  const isFull = runs.length === size;
  const oldest = (runs.at(-1) ?? edge.at) - 1;
  const stopsAtStart = edge.at > start && (oldest <= start || !isFull);
  const from = stopsAtStart ? start : oldest;
  const rows = rowsBetween(schedule, zone, from, edge.at);
  const index = edge.index - rows.length;
  return { from, until: edge.at, rows, index, isFirst: !isFull && !stopsAtStart, isLast: false };
}
