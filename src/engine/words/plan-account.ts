// What there is to say about an interval, a one-off or a combination, in no language.
import type { Cycle } from "../schedule.ts";
import type { Amount, ClockTime, Days, Rule, Times } from "./account.ts";

export interface YearDay {
  readonly month: number;
  readonly day: number;
}

export interface DateTime extends YearDay {
  readonly year: number;
  /** `null` when the whole day is meant. */
  readonly time: ClockTime | null;
  /** Otherwise it is on the wall clock of the schedule's zone. */
  readonly isUtc: boolean;
}

/** Always the date of a run, so that the reader can count on from it. */
interface Phase {
  readonly at: DateTime;
  /** The schedule names its start. Otherwise this is its first run since 1970 began. */
  readonly isStart: boolean;
}

export interface Interval {
  readonly kind: "interval";
  readonly unit: Cycle["unit"];
  readonly every: number;
  readonly times: Times;
  /** Within a week or a month. */
  readonly days: readonly Days[];
  /** Within a year. */
  readonly yearDays: readonly YearDay[];
  readonly phase: Phase | null;
}

interface Elapsed {
  readonly kind: "elapsed";
  readonly length: readonly Amount[];
  readonly phase: Phase | null;
}

/** Both ends are included. */
export interface Bounds {
  readonly start: DateTime | undefined;
  readonly end: DateTime | undefined;
  readonly minGap: readonly Amount[] | undefined;
  readonly duration: readonly Amount[] | undefined;
  readonly maxRuns: number | undefined;
}

export type Plan =
  | Interval
  | Elapsed
  | { readonly kind: "once"; readonly at: DateTime }
  | { readonly kind: "rule"; readonly rule: Rule }
  /** There are at least two parts. */
  | { readonly kind: "or" | "then"; readonly parts: readonly Plan[] }
  | { readonly kind: "limited"; readonly plan: Plan; readonly limits: Bounds };
