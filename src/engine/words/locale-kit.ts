// What translated locales share: names, lists and clock times from Intl.
import { twoDigits } from "../time/civil.ts";
import { valuesFrom } from "../values.ts";
import type { ClockTime } from "./account.ts";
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
  const names = (options: Intl.DateTimeFormatOptions, dates: readonly number[]): string[] => {
    const formatter = format(options);
    return dates.map((date) => formatter.format(date));
  };
  const weekdays = names(
    { weekday: "long" },
    valuesFrom(0, 6).map((day) => Date.UTC(2027, 0, A_SUNDAY + day)),
  );
  const months = names(
    { month: "long" },
    valuesFrom(0, 11).map((month) => Date.UTC(2027, month)),
  );
  const hours = format({ hour: "numeric", minute: "2-digit", hourCycle: "h12" });
  const halves: Intl.DateTimeFormatPart[][] = [];
  const lists = {
    and: new Intl.ListFormat(tag, { type: "conjunction" }),
    or: new Intl.ListFormat(tag, { type: "disjunction" }),
  };
  return {
    weekdayName: (weekday) => weekdays[weekday % 7]!,
    monthName: (month) => months[month - 1]!,
    list(items, conjunction = "and") {
      if (items.length < 2) return items[0] ?? [];
      // Intl needs the real words: the Spanish "o" becomes "u" before "octubre".
      const ends = [...items.slice(0, -1).slice(0, 2), items.at(-1)!];
      const texts = ends.map((item) => item.map((part) => part.text).join(""));
      const links = lists[conjunction]
        .formatToParts(texts)
        .filter(({ type }) => type === "literal");
      return join(items, links[0]!.value, links.at(-1)!.value);
    },
    clock({ hour, minute, second }, { hour12 }) {
      const digits = [
        mark("hour", hour12 ? hour % 12 || 12 : twoDigits(hour)),
        mark("minute", twoDigits(minute)),
        ...(second === null ? [] : [mark("second", twoDigits(second))]),
      ];
      const time = join(digits, ":");
      if (!hour12) return time;
      const parts = (halves[hour] ??= hours.formatToParts(Date.UTC(2027, 0, 1, hour)));
      const place = parts.findIndex(({ type }) => type === "dayPeriod");
      // Versions of Intl disagree about the kind of space in "p. m.".
      const half = mark("hour", parts[place]!.value.replace(/\s/g, " "));
      return place === 0 ? say`${half}${time}` : say`${time} ${half}`;
    },
  };
}
