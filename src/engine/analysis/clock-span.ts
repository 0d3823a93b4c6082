import type { Pattern } from "../schedule.ts";
import { HOUR, MINUTE } from "../time/civil.ts";
import type { Transition } from "../time/zone.ts";

/** The wall times that a clock change skips or repeats, in seconds. `to` is exclusive. */
export interface ClockSpan {
  readonly isGap: boolean;
  readonly from: number;
  readonly to: number;
  readonly size: number;
}

export function spanOf({ at, before, after }: Transition): ClockSpan {
  return {
    isGap: after > before,
    from: at + Math.min(before, after),
    to: at + Math.max(before, after),
    size: Math.abs(after - before),
  };
}

/** Whether the pattern runs all day, and looks the same once the clock has moved by `size`. */
export function keepsPace({ hour, minute }: Pattern, size: number): boolean {
  const shift = (size % HOUR) / MINUTE;
  return hour.length === 24 && minute.every((value) => minute.includes((value + shift) % 60));
}
