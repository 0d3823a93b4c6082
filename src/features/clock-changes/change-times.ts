// The wall times of a clock change, for its sentences and its timeline.

import type { ClockChange } from "../../engine/analysis/clock-changes.ts";
import { type ClockSpan, spanOf } from "../../engine/analysis/clock-span.ts";
import { civilOfWall } from "../../engine/time/civil.ts";
import { formatTime } from "../../ui/time-format.ts";

export function spanOfChange({ at, offsetBefore, offsetAfter }: ClockChange): ClockSpan {
  return spanOf({ at: at / 1000, before: offsetBefore / 1000, after: offsetAfter / 1000 });
}

export function formatWall(wall: number): string {
  return formatTime(civilOfWall(wall));
}

/** The wall time at which the first moved run starts. */
export function movedTo({ runs, offsetAfter }: ClockChange): number {
  return (runs[0]! + offsetAfter) / 1000;
}

/** In a repeat where each time runs once: whether that is the first time round. */
export function usesFirstPass({ runs, at }: ClockChange): boolean {
  return runs[0]! < at;
}
