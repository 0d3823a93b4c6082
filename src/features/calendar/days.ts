// What each day holds, for any stretch of days. Runs are counted, never listed.

import { type ClockChange, clockChanges } from "../../engine/analysis/clock-changes.ts";
import { count } from "../../engine/index.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { DAY, dateOfDay } from "../../engine/time/civil.ts";
import { startOfDay, wallAt } from "../../engine/time/instants.ts";
import { type Transition, getZone, transitionsBetween } from "../../engine/time/zone.ts";

export interface DaySummary {
  /** A day number. */
  readonly day: number;
  /** Its runs are those after `from`, up to and including `until`. */
  readonly from: number;
  readonly until: number;
  readonly runs: number;
  /** Those of the schedule that it is being compared with. */
  readonly otherRuns: number | undefined;
  readonly transition: Transition | undefined;
  /** Set when the clock change disturbs the schedule. */
  readonly effect: ClockChange["effect"] | undefined;
}

/** The day on which the skipped or repeated wall times begin. */
function dayOfTransition({ at, before, after }: Transition): number {
  return Math.floor((at + Math.min(before, after)) / DAY);
}

export function summarizeDays(
  schedule: Schedule,
  zone: string,
  firstDay: number,
  length: number,
  other?: Schedule,
): DaySummary[] {
  const [low, high] = [(firstDay - 2) * DAY, (firstDay + length + 2) * DAY];
  const transitions = transitionsBetween(getZone(zone), low, high);
  const changes = transitions.length
    ? clockChanges(schedule, { from: low * 1000, until: high * 1000, zone })
    : [];

  return Array.from({ length }, (_, position) => {
    const day = firstDay + position;
    const from = startOfDay(day, zone) - 1;
    const until = startOfDay(day + 1, zone) - 1;
    const transition = transitions.find((candidate) => dayOfTransition(candidate) === day);
    // The last entry for a change is the one that says when its effect is in doubt.
    const effect = transition && changes.findLast(({ at }) => at === transition.at * 1000)?.effect;
    const runs = count(schedule, { from, until, zone });
    const otherRuns = other && count(other, { from, until, zone });
    return { day, from, until, runs, otherRuns, transition, effect };
  });
}

export function totalRuns(days: readonly DaySummary[]): number {
  return days.reduce((sum, { runs }) => sum + runs, 0);
}

/** Splits whole months apart. */
export function monthsOf(days: readonly DaySummary[]): DaySummary[][] {
  const months: DaySummary[][] = [];
  for (const summary of days) {
    if (dateOfDay(summary.day).day === 1) months.push([]);
    months.at(-1)!.push(summary);
  }
  return months;
}

export function dayAt(instant: number, zone: string): number {
  return Math.floor(wallAt(instant, zone) / DAY);
}
