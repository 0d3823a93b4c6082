import { FIRST_YEAR, LAST_YEAR } from "../limits.ts";
import { DAY, dayNumber } from "../time/civil.ts";

// A day beyond the first and last year covers them in every zone.
export const EARLIEST = (dayNumber(FIRST_YEAR, 1, 1) - 1) * DAY * 1000;
export const LATEST = (dayNumber(LAST_YEAR + 1, 1, 1) + 1) * DAY * 1000;

/** One schedule's runs in one zone. Bounds are whole milliseconds, and both are included. */
export interface RunSource {
  /** The earliest runs within the bounds. */
  first(from: number, until: number, limit: number): number[];
  /** The latest runs within the bounds, newest first. */
  last(from: number, until: number, limit: number): number[];
  count(from: number, until: number): number;
}

export const NO_RUNS: RunSource = { first: () => [], last: () => [], count: () => 0 };
