// What translated locales share: names, lists and clock times from Intl, and the questions that
// each asks of an account.
import { twoDigits } from "../time/civil.ts";
import type { ClockTime, MonthDays, Period, Span, Times } from "./account.ts";
import { isSingle } from "./account/spans.ts";
import type { Style } from "./locale.ts";
import { join, mark, type Phrase, say } from "./phrase.ts";

export type Conjunction = "and" | "or";

export interface LocaleKit {
  /** Sunday is 0 or 7. */
  readonly weekdayName: (weekday: number) => string;
  /** January is 1. */
  readonly monthName: (month: number) => string;
  /** Keeps the fields of the items. */
  readonly list: (items: readonly Phrase[], conjunction?: Conjunction) => Phrase;
  /** "17:30", or 5:30 with the language's own mark for the half of the day, on its own side. */
  readonly clock: (time: ClockTime, style: Style) => Phrase;
}

const A_SUNDAY = 3;

export function localeKit(tag: string): LocaleKit {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC" });
  const weekdays = format({ weekday: "long" });
  const months = format({ month: "long" });
  const hours = format({ hour: "numeric", minute: "2-digit", hourCycle: "h12" });
  const lists = {
    and: new Intl.ListFormat(tag, { type: "conjunction" }),
    or: new Intl.ListFormat(tag, { type: "disjunction" }),
  };
  return {
    weekdayName: (weekday) => weekdays.format(Date.UTC(2027, 0, A_SUNDAY + weekday)),
    monthName: (month) => months.format(Date.UTC(2027, month - 1)),
    list(items, conjunction = "and") {
      // Intl needs the real words: the Spanish "o" becomes "u" before "octubre".
      const texts = items.map((item) => item.map((part) => part.text).join(""));
      const waiting = [...items];
      return lists[conjunction]
        .formatToParts(texts)
        .flatMap(({ type, value }) => (type === "element" ? waiting.shift()! : say`${value}`));
    },
    clock({ hour, minute, second }, { hour12 }) {
      const digits = [
        mark("hour", hour12 ? hour % 12 || 12 : twoDigits(hour)),
        mark("minute", twoDigits(minute)),
        ...(second === null ? [] : [mark("second", twoDigits(second))]),
      ];
      const time = join(digits, ":");
      if (!hour12) return time;
      const parts = hours.formatToParts(Date.UTC(2027, 0, 1, hour));
      const place = parts.findIndex(({ type }) => type === "dayPeriod");
      // Versions of Intl disagree about the kind of space in "p. m.".
      const half = mark("hour", parts[place]!.value.replace(/\s/g, " "));
      return place === 0 ? say`${half}${time}` : say`${time} ${half}`;
    },
  };
}

export type Amount = Pick<Period, "count" | "unit">;

const LARGER = { second: ["minute", 60], minute: ["hour", 60], hour: ["day", 24] } as const;
const LARGEST_PLAIN = 180;

/** 90 minutes stay as they are, but 5,410 seconds are 1 hour, 30 minutes and 10 seconds. */
export function amountsOf({ count, unit }: Amount): readonly Amount[] {
  // A period's day is elapsed time, which a calendar day is not at a clock change.
  if (unit === "day" && count === 1) return [{ count: 24, unit: "hour" }];
  return count <= LARGEST_PLAIN ? [{ count, unit }] : split({ count, unit });
}

function split({ count, unit }: Amount): readonly Amount[] {
  if (count === 0) return [];
  if (unit === "day") return [{ count, unit }];
  const [larger, size] = LARGER[unit];
  const rest = count % size === 0 ? [] : [{ count: count % size, unit }];
  return [...split({ count: Math.floor(count / size), unit: larger }), ...rest];
}

/** The value, if the spans hold just one. */
export function sole(spans: readonly Span[] | null): number | undefined {
  return spans?.length === 1 ? spans.find(isSingle)?.from : undefined;
}

/** The span, if there is just one and it holds several fixed values. It may have a step. */
export function onlyRange(spans: readonly Span[]): Span | undefined {
  return spans.length === 1 ? spans.find((span) => !isSingle(span) && !span.random) : undefined;
}

/** One unbroken range. */
export function isRange(spans: readonly Span[]): boolean {
  return onlyRange(spans)?.step === 1;
}

/** Only numbered days, singly or in unbroken ranges. */
export function plainDays({ days, special }: MonthDays): readonly Span[] | null {
  if (typeof days === "string" || special.length > 0) return null;
  return days.every((span) => span.step === 1 && !span.random) ? days : null;
}

/** Said alone, such a time could be taken for a single run. */
export function isOnceADay(times: Times): boolean {
  return times.kind === "random" || (times.kind === "list" && times.times.length === 1);
}
