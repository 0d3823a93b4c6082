import { next, previous } from "../index.ts";
import type { Schedule } from "../schedule.ts";
import { offsetAt } from "../time/instants.ts";
import { getZone, transitionsBetween } from "../time/zone.ts";
import type { ClockChangesOptions } from "./clock-changes.ts";
import { patternsOf } from "./clock-hours.ts";
import { keepsPace } from "./clock-span.ts";

/** A clock change that the scheduler ignores, so that its runs move on the local clock. */
export interface LocalShift {
  /** The instant of the change. */
  readonly at: number;
  /** Seconds, later when positive. */
  readonly shift: number;
  /** The first run after the change. */
  readonly run: number;
}

/** For a schedule that runs in UTC: the changes in `zone` that move its runs on that zone's clock. */
export function localShifts(
  schedule: Schedule,
  { from, until, zone }: ClockChangesOptions,
): LocalShift[] {
  const transitions = transitionsBetween(
    getZone(zone),
    Math.floor(from / 1000) + 1,
    Math.floor(until / 1000),
  );
  return transitions.flatMap((transition) => {
    const shift = transition.after - transition.before;
    if (patternsOf(schedule).every((pattern) => keepsPace(pattern, Math.abs(shift)))) return [];
    const at = transition.at * 1000;
    const [last] = previous(schedule, { from: at, zone: "UTC" });
    const [run] = next(schedule, { from: at, zone: "UTC", inclusive: true });
    if (last === undefined || run === undefined) return [];
    // A job that runs only in winter never meets summer time.
    return offsetAt(run, zone) - offsetAt(last, zone) === shift ? [{ at, shift, run }] : [];
  });
}
