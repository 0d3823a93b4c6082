import type { Diagnostic, Range } from "./diagnostic.ts";

export type FieldName = "second" | "minute" | "hour" | "day" | "month" | "weekday" | "year";

/** Ascending and without repeats. Empty means that the field matches nothing. */
export type Values = readonly number[];

/** A day that depends on the month's shape: `L`, `L-3`, `15W`, `LW`. */
export interface SpecialDay {
  /** A day of the month, or when 0 or less, a count back from its last day. */
  readonly anchor: number;
  /** Moves to the nearest Monday to Friday within the month. */
  readonly nearestWeekday: boolean;
  /** Spring has no run when the anchor is a Sunday that ends the month. */
  readonly dropsFinalSunday?: boolean;
}

export interface NthWeekday {
  readonly weekday: number;
  readonly nth: number | "last";
}

/** A set of wall-clock times, the same for every scheduler: weekdays run from Sunday 0 to 6. */
export interface Pattern {
  readonly second: Values;
  readonly minute: Values;
  readonly hour: Values;
  readonly day: Values;
  /** Selected on top of `day`. */
  readonly specialDays: readonly SpecialDay[];
  readonly month: Values;
  readonly weekday: Values;
  /** Selected on top of `weekday`. */
  readonly nthWeekdays: readonly NthWeekday[];
  /** Whether a date must pass both day fields, or either. */
  readonly dayJoin: "and" | "or";
  /** `null` is every year. */
  readonly year: Values | null;
}

/**
 * What becomes of wall times that a clock change skips:
 * - `lost`: nothing runs
 * - `atChange`: one run at the instant of the change
 * - `atChangeSameDate`: the same, unless the change lands on the next date
 * - `eachAtChange`: one run at the change for each skipped time
 * - `later`: the first runs later by the length of the gap, and the schedule goes on from there
 */
type GapPolicy = "lost" | "atChange" | "atChangeSameDate" | "eachAtChange" | "later";

/** Which pass of a repeated wall time runs. */
type RepeatPolicy = "first" | "second" | "both";

/**
 * An "odd" change is by part of an hour (Lord Howe) or off the hour (Chatham). It endangers every
 * run of that day, except with `besideOddGap`.
 */
export type AwkwardChange =
  | "midnightGap"
  | "midnightRepeat"
  | "oddGap"
  | "besideOddGap"
  | "oddRepeat"
  | "repeatAcrossHour"
  | "anyRepeat"
  | "beforeGap";

export interface ClockPolicy {
  readonly gap: GapPolicy;
  readonly repeat: RepeatPolicy;
  /** Seconds. At a change this large or larger, the scheduler just follows the clock. */
  readonly ignoresFrom?: number;
  /** Changes at which the real scheduler is known to stray from this policy. */
  readonly erratic?: readonly AwkwardChange[];
  /** What the vendor leaves unsaid, so that the policy is our assumption there. */
  readonly undocumented?: readonly ("gap" | "severalInGap" | "repeat")[];
}

/** Runs whenever the wall clock matches one of the patterns. A one-off date is a pattern too. */
export interface CalendarTiming {
  readonly kind: "calendar";
  readonly patterns: readonly Pattern[];
  readonly clock: ClockPolicy;
  /** The first and last year that the scheduler covers. */
  readonly years: readonly [number, number];
}

/** Runs after each stretch of elapsed time, whatever the wall clock shows. */
export interface PeriodTiming {
  readonly kind: "period";
  readonly seconds: number;
  /** An instant. Without it, each question counts from the instant it asks about. */
  readonly start: number | undefined;
  readonly runsAtStart: boolean;
}

interface BootTiming {
  readonly kind: "boot";
}

/** An instant, or a wall time (in seconds) in whichever zone the schedule runs. */
export type Moment = { readonly instant: number } | { readonly wall: number };

/** Every so many days, weeks (from Monday), months or years. */
export interface Cycle {
  readonly unit: "day" | "week" | "month" | "year";
  readonly every: number;
  /** A day number. Its unit counts, and nothing runs before it. Without it, 1970-01-01's counts. */
  readonly firstDay: number | undefined;
}

/** Runs when a pattern matches, but only in the days, weeks, months or years that count. */
export interface IntervalTiming extends Omit<CalendarTiming, "kind"> {
  readonly kind: "interval";
  readonly cycle: Cycle;
}

/** Like a scheduler's period, but its phase is its own: it runs at `start`, or else at instant 0. */
export interface ElapsedTiming {
  readonly kind: "elapsed";
  readonly seconds: number;
  readonly start: Moment | undefined;
}

interface OnceTiming {
  readonly kind: "once";
  readonly at: Moment;
}

/** Both ends are included. They apply in the order listed, so a dropped run is not counted. */
export interface Limits {
  readonly start?: Moment;
  readonly end?: Moment;
  /** Seconds from the start, or without one from the first run. */
  readonly duration?: number;
  /** Seconds. A run sooner than this after the one before is dropped. */
  readonly minGap?: number;
  readonly maxRuns?: number;
}

export interface Part {
  /** As written, with its brackets. */
  readonly text: string;
  readonly timing: WallTiming | ElapsedTiming | OnceTiming | CombinedTiming;
}

/** With `or`, the runs of all parts. With `then`, each part takes over after the last run before it. */
export interface CombinedTiming {
  readonly kind: "combined";
  readonly join: "or" | "then";
  readonly parts: readonly Part[];
  readonly limits: Limits;
}

export type WallTiming = CalendarTiming | IntervalTiming;

/** What no scheduler's own text says. The notation is in docs/plans.md. */
export type PlanTiming = IntervalTiming | ElapsedTiming | OnceTiming | CombinedTiming;

export type Timing = CalendarTiming | PeriodTiming | BootTiming | PlanTiming;

export interface FieldSpan extends Range {
  readonly name: FieldName;
}

/** The scheduler draws one value from `low` to `high` at random. The pattern holds `low`. */
export interface RandomWindow {
  readonly field: FieldName;
  readonly low: number;
  readonly high: number;
}

export interface ParseOptions {
  /** A scheduler's id. Without it, the likeliest for the text. */
  readonly dialect?: string;
  /** The instant from which a period such as `@every 90m` counts. */
  readonly start?: number;
  /** croner for Rust: whether a seconds field may or must lead. */
  readonly seconds?: "optional" | "required" | "disallowed";
  /** croner for Rust: whether a year field may or must end the text. */
  readonly year?: "optional" | "required" | "disallowed";
  /** croner: a date must match both day fields. */
  readonly domAndDow?: boolean;
  /** croner for Rust: weekdays run from Sunday 1 to Saturday 7. */
  readonly quartzWeekdays?: boolean;
  /** Jenkins: the job's full name, which decides each `H`. */
  readonly jobName?: string;
  /** cronie: the zone of a `CRON_TZ=` line above the job. */
  readonly CRON_TZ?: string;
  /** AWS: a scheduled rule, as opposed to EventBridge Scheduler. */
  readonly rule?: boolean;
  /** Vercel: the account's plan. */
  readonly plan?: "hobby" | "pro" | "enterprise";
}

/** The text that a schedule was read from. */
interface Source {
  readonly text: string;
  readonly options: ParseOptions;
  /** Empty for a nickname or a form without fields. Several lines give several sets in a row. */
  readonly fields: readonly FieldSpan[];
  /** Warnings about text that the scheduler accepts but ignores or misreads. */
  readonly notes: readonly Diagnostic[];
  /** The text has an `H` but no job name was given, so its times are only an example. */
  readonly lacksJobName: boolean;
}

/** Plain data, safe to clone. Only `dialect` and `zone` are public; pass the rest along as it is. */
export interface Schedule {
  readonly dialect: string;
  /** Set when the schedule names its own zone or its scheduler knows only UTC. */
  readonly zone: string | undefined;
  readonly timing: Timing;
  readonly windows: readonly RandomWindow[];
  readonly source: Source;
}
