// What a phrase asks for, before anything is decided about what cron can say.

import type { Range } from "../diagnostic.ts";
import type { Pattern, Values } from "../schedule.ts";
import { DAY, HOUR, MINUTE } from "../time/civil.ts";

export type TimeUnit = "second" | "minute" | "hour";
export type Unit = TimeUnit | "day" | "week" | "month" | "quarter" | "year";
export type DayPart = "morning" | "afternoon" | "evening" | "night";

export interface Clock extends Range {
  readonly hour: number;
  readonly minute: number;
  readonly second: number | null;
  /** Seconds to add: "quarter to" is -900. */
  readonly offset: number;
  readonly half: "am" | "pm" | DayPart | null;
  /** `exact` needs no am or pm (09:30, 18, noon); `colon` is like 9:30; `bare` is like 9. */
  readonly style: "exact" | "colon" | "bare";
  /** Noon or midnight, which says nothing about the clock that other times use. */
  readonly isNamed?: boolean;
}

export interface Stretch extends Range {
  readonly first: Clock | null;
  readonly last: Clock | null;
  /** "Between" does not say whether the end is in. */
  readonly end: "in" | "out" | "unsaid";
}

/** The dates that pass every field given. */
export type DateSet = {
  readonly monthDays?: Pick<Pattern, "day" | "specialDays">;
  readonly weekDays?: Pick<Pattern, "weekday" | "nthWeekdays">;
  readonly month?: Values;
  readonly year?: Values;
};

/** A date named in part or in full, or by a word such as "tomorrow". */
export interface NamedDate {
  readonly year?: number;
  readonly month?: number;
  readonly day?: number;
  readonly weekday?: number;
  /** "Next Monday" is never today. */
  readonly isNext?: boolean;
  readonly daysFromToday?: number;
  /** "In 3 days" is at the present time of day. */
  readonly keepsTime?: boolean;
  readonly secondsFromNow?: number;
  readonly clock?: Clock;
  readonly part?: DayPart;
  readonly isUtc?: boolean;
  /** "Through March" takes in all of the month. */
  readonly isWhole?: boolean;
  /** "Counted from" may only restate the phase that there is without a start. */
  readonly isPhase?: boolean;
}

export type Meaning =
  /** `within` is "of every month", which places days, as opposed to "monthly", which counts runs. */
  | { kind: "pace"; count: number; unit: Unit; within?: boolean }
  | { kind: "frequency"; count: number; unit: Unit }
  | { kind: "times"; clocks: readonly Clock[] }
  | { kind: "stretches"; stretches: readonly Stretch[] }
  | { kind: "firstTime"; clock: Clock }
  | { kind: "marks"; unit: TimeUnit; values: Values }
  | { kind: "dayPart"; part: DayPart }
  | { kind: "days"; sets: readonly DateSet[] }
  /** `bound` is "of June", which belongs to the days before it; `every` is "every June". */
  | { kind: "months"; values: Values; link: "in" | "bound" | "every" }
  | { kind: "years"; values: Values }
  | { kind: "firstDate" | "lastDate" | "once"; date: NamedDate }
  /** `isOverall` reaches back across each "then". */
  | { kind: "duration"; seconds: number; isOverall: boolean }
  /** `isPlain` is "at most 3 times", which cannot be a count for each day. */
  | { kind: "runCount"; count: number; isOverall: boolean; isPlain: boolean }
  | { kind: "gap"; seconds: number }
  | { kind: "except"; clauses: readonly Clause[] }
  | { kind: "zone"; name: string }
  | { kind: "elapsed"; runsAtStart: boolean }
  | { kind: "boot" };

export type Clause = Readonly<Meaning> & Range;
export type ClauseOf<Kind extends Clause["kind"]> = Clause & { kind: Kind };

/** Clauses that all hold at once. */
export type Rule = readonly Clause[];

/** The runs of all the rules together. */
export type Request = readonly Rule[];

export const UNIT_SECONDS = { second: 1, minute: 60, hour: 3_600 } as const;

export function isTimeUnit(unit: Unit): unit is TimeUnit {
  return unit in UNIT_SECONDS;
}

/** The most that the plan notation counts. */
export const LARGEST_COUNT = 1_000_000;

export interface Amount {
  readonly count: number;
  readonly unit: Unit;
}

export function secondsOfPace({ count, unit }: Amount): number | undefined {
  return isTimeUnit(unit) ? count * UNIT_SECONDS[unit] : undefined;
}

export function monthsOfPace({ count, unit }: Amount): number | undefined {
  const size = { month: 1, quarter: 3, year: 12 }[unit as string];
  return size && count * size;
}

/** In seconds. Months and years have no set length. */
export function lengthOf(amount: Amount): number | undefined {
  const days = { day: 1, week: 7 }[amount.unit as string];
  return days ? amount.count * days * DAY : secondsOfPace(amount);
}

/** Whether a step in one of cron's fields keeps runs this many seconds apart. */
export function fitsClock(seconds: number): boolean {
  const [size, cycle] =
    seconds < MINUTE ? [1, MINUTE] : seconds < HOUR ? [MINUTE, HOUR] : [HOUR, DAY];
  return cycle % seconds === 0 && seconds % size === 0;
}

/** Whether a clause bounds the runs of a schedule, and names none itself. */
export function isBound({ kind }: Clause): boolean {
  return ["firstDate", "lastDate", "duration", "runCount", "gap"].includes(kind);
}

export function clausesOf<Kind extends Clause["kind"]>(rule: Rule, kind: Kind): ClauseOf<Kind>[] {
  return rule.filter((clause): clause is ClauseOf<Kind> => clause.kind === kind);
}

/** Whether a clause says at what time, on which days, or only limits the others. */
export function topicOf(clause: Clause): "time" | "days" | "limit" {
  switch (clause.kind) {
    case "pace":
    case "frequency":
      return isTimeUnit(clause.unit) ? "time" : "days";
    case "times":
    case "stretches":
    case "firstTime":
    case "marks":
    case "dayPart":
      return "time";
    case "days":
    case "once":
      return "days";
    case "months":
      return clause.link === "in" ? "limit" : "days";
    default:
      return "limit";
  }
}
