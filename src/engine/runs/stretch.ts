import type { ClockPolicy } from "../schedule.ts";
import { DAY } from "../time/civil.ts";
import type { Era, Transition } from "../time/zone.ts";
import type { Timetable } from "./timetable.ts";
import { countWallTimes, listWallTimes } from "./wall-times.ts";

export const REAL_CLOCK: ClockPolicy = { gap: "lost", repeat: "both" };

/**
 * What a policy leaves of one era: first `madeUp` runs at `madeUpAt`, standing in for skipped
 * times, then a run wherever the wall clock matches from `from` up to `to`. All in seconds.
 */
export interface Stretch {
  readonly madeUp: number;
  readonly madeUpAt: number;
  readonly from: number;
  readonly to: number;
}

export function policyAt(clock: ClockPolicy, change: Transition): ClockPolicy {
  const size = Math.abs(change.after - change.before);
  return size >= (clock.ignoresFrom ?? Infinity) ? REAL_CLOCK : clock;
}

function stretchAfter(change: Transition, table: Timetable, clock: ClockPolicy): Stretch {
  const { at, before, after } = change;
  const { gap, repeat } = policyAt(clock, change);
  const plain = { madeUp: 0, madeUpAt: at, from: at, to: Infinity };
  if (after < before) return repeat === "first" ? { ...plain, from: at + before - after } : plain;
  if (gap === "lost") return plain;
  if (gap === "eachAtChange") {
    return { ...plain, madeUp: countWallTimes(table, at + before, at + after) };
  }
  const landingMidnight = Math.floor((at + after) / DAY) * DAY;
  const earliest =
    gap === "atChangeSameDate" ? Math.max(at + before, landingMidnight) : at + before;
  const [skipped] = listWallTimes(table, earliest, at + after, 1);
  if (skipped === undefined) return plain;
  const madeUpAt = gap === "later" ? skipped - before : at;
  return { madeUp: 1, madeUpAt, from: madeUpAt + 1, to: Infinity };
}

/** The part of the era's stretch that lies from `from` up to `to`. */
export function stretchOf(
  era: Era,
  table: Timetable,
  clock: ClockPolicy,
  from: number,
  to: number,
): Stretch {
  const { opening, closing } = era;
  const start = Math.max(from, era.from);
  let end = Math.min(to, era.to);
  const isNearOpening = opening && start <= opening.at + Math.abs(opening.after - opening.before);
  const opened = isNearOpening ? stretchAfter(opening, table, clock) : undefined;
  const hasMadeUp = opened && opened.madeUpAt >= start && opened.madeUpAt < end;
  if (closing && closing.after < closing.before && policyAt(clock, closing).repeat === "second") {
    end = Math.min(end, closing.at - (closing.before - closing.after));
  }
  return {
    madeUp: hasMadeUp ? opened.madeUp : 0,
    madeUpAt: opened?.madeUpAt ?? start,
    from: Math.max(start, opened?.from ?? start),
    to: end,
  };
}
