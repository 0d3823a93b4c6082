// What there is to say about a schedule, in no language. Every choice of what to merge or leave
// out is made before a locale sees it.
import type { FieldName, NthWeekday, SpecialDay } from "../schedule.ts";
import type { Plan } from "./plan-account.ts";

/** One value when `from` equals `to`. It wraps (Friday to Monday) when `from` is the greater. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly step: number;
  /** The scheduler draws one value of the span at random. */
  readonly random?: boolean;
}

export type TimeUnit = "second" | "minute" | "hour";

export interface ClockTime {
  readonly hour: number;
  readonly minute: number;
  /** `null` when every run is on the minute. */
  readonly second: number | null;
}

/** Both ends are included. It wraps midnight only in a rule that holds on every date. */
export interface Stretch {
  readonly first: ClockTime;
  readonly last: ClockTime;
}

/** The whole cycle from 0 in steps that divide it, or else just these values. */
export type Marks = { readonly every: number } | { readonly spans: readonly Span[] };

/** An even beat. Without stretches it lasts all day and counts from midnight. */
export interface Beat {
  readonly kind: "beat";
  readonly unit: TimeUnit;
  readonly step: number;
  readonly stretches: readonly Stretch[];
  /** Lone times outside the stretches. */
  readonly also: readonly ClockTime[];
}

/** These seconds of these minutes of these hours: the form that can say anything. */
export interface Nested {
  readonly kind: "nested";
  /** `null` when every run is on the minute. */
  readonly seconds: Marks | null;
  readonly minutes: Marks;
  readonly hours: Marks;
  /** The day's first and last run, when the hours are one span and nothing is random. */
  readonly bounds: Stretch | null;
}

export type Times =
  | { readonly kind: "list"; readonly times: readonly ClockTime[] }
  | { readonly kind: "random"; readonly within: Stretch }
  | Beat
  | Nested;

/** Each of the places with each of the weekdays: the first and third Monday. */
export interface NthGroup {
  readonly places: readonly NthWeekday["nth"][];
  readonly weekdays: readonly number[];
}

export interface MonthDays {
  readonly kind: "monthDays";
  readonly days: readonly Span[] | "odd" | "even";
  readonly special: readonly SpecialDay[];
  /** When there are any, the date must also be one of these. */
  readonly onlyIf: readonly WeekDays[];
}

/** Weekdays run from Sunday 0 to 6, and are listed from Monday. */
export type WeekDays =
  | { readonly kind: "weekdays"; readonly weekdays: readonly Span[] }
  | { readonly kind: "nth"; readonly groups: readonly NthGroup[] };

export type Days = MonthDays | WeekDays;

/** Too many to list, and in no order that a few steps would capture. */
interface ScatteredYears {
  readonly count: number;
  readonly from: number;
  readonly to: number;
}

export interface Dates {
  /** A date may be any one of these. None is every day. */
  readonly days: readonly Days[];
  /** `null` is every month. Months and years limit all of `days`. */
  readonly months: readonly Span[] | null;
  readonly years: readonly Span[] | ScatteredYears | null;
}

export interface Rule {
  readonly times: Times;
  readonly dates: Dates;
}

/** Of elapsed time. */
export interface Amount {
  readonly count: number;
  readonly unit: TimeUnit | "day";
}

export interface Period extends Amount {
  readonly runsAtStart: boolean;
}

export type NeverReason =
  | { readonly kind: "noRules" }
  | { readonly kind: "emptyField"; readonly field: FieldName }
  | { readonly kind: "outsideYears"; readonly from: number; readonly to: number }
  | { readonly kind: "noSuchDate"; readonly dates: Dates };

export type Account =
  | { readonly kind: "boot" }
  | { readonly kind: "period"; readonly period: Period }
  | { readonly kind: "never"; readonly reason: NeverReason }
  | { readonly kind: "calendar"; readonly rules: readonly Rule[] }
  | { readonly kind: "plan"; readonly plan: Plan };
