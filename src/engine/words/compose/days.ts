import type { MonthDays, NthGroup, Span, WeekDays } from "../account.ts";
import { closingDays } from "../account/dates.ts";
import { isSingle } from "../account/spans.ts";
import type { Conjunction } from "../locale-kit.ts";
import { mark, type Phrase, say } from "../phrase.ts";
import type { Form, Vocabulary } from "./vocabulary.ts";

/** The single values as one item, and then each other span as its own. */
export function gathered(
  spans: readonly Span[],
  singles: (values: readonly number[]) => Phrase,
  other: (span: Span) => Phrase | string,
): Phrase[] {
  const values = spans.filter(isSingle).map((span) => span.from);
  const others = spans.filter((span) => !isSingle(span)).map((span) => say`${other(span)}`);
  return values.length > 0 ? [singles(values), ...others] : others;
}

function weekSpan({ from, to, random }: Span, { kit, days }: Vocabulary, form: Form): Phrase {
  const isOneDay = Boolean(random) || form === "subject";
  const range = days.weekRange(kit.weekdayName(from), kit.weekdayName(to), isOneDay);
  if (!isOneDay) return mark("weekday", range);
  const extent = random && to - from >= 6 ? days.ofWeek : range;
  return mark("weekday", `${days.aDay(Boolean(random), form)} ${extent}`);
}

export function weekdays(spans: readonly Span[], words: Vocabulary, afterEvery: boolean): Phrase {
  const singles = (values: readonly number[]): Phrase => words.days.weekly(values, afterEvery);
  return words.kit.list(gathered(spans, singles, (span) => weekSpan(span, words, "on")));
}

export function nthWeekdays(groups: readonly NthGroup[], words: Vocabulary, form: Form): Phrase {
  const conjunction = conjunctionOf(form);
  const items = groups.map((group) =>
    mark("weekday", words.days.nth(group.places, group.weekdays, conjunction, form)),
  );
  return words.kit.list(items, conjunction);
}

/** Runs come on this day and that one, while a subject is this day or that one. */
export function conjunctionOf(form: Form): Conjunction {
  return form === "on" ? "and" : "or";
}

/** What a date must be: a Friday, or the last Monday of the month. */
export function condition(choices: readonly WeekDays[], words: Vocabulary): Phrase {
  const { kit, days, limits } = words;
  const name = (value: number): Phrase => mark("weekday", kit.weekdayName(value));
  const items = choices.flatMap((choice) =>
    choice.kind === "nth"
      ? [say`${nthWeekdays(choice.groups, words, "subject")} ${limits.ofMonth}`]
      : gathered(
          choice.weekdays,
          (values) => days.aWeekday(kit.list(values.map(name), "or")),
          (span) => weekSpan(span, words, "subject"),
        ),
  );
  return kit.list(items, "or");
}

export function monthDays({ days, special }: MonthDays, words: Vocabulary, form: Form): Phrase {
  const closing = closingDays(special);
  const named =
    closing > 2
      ? [words.days.closing(closing, form)]
      : special.map((day) => {
          const name = words.days.special(day, form);
          return day.dropsFinalSunday ? `${name} (${words.days.unlessFinalSunday})` : name;
        });
  const items = [...numberedDays(days, words, form), ...named].map((item) => mark("day", item));
  return words.kit.list(items, conjunctionOf(form));
}

function numberedDays(
  days: MonthDays["days"],
  { days: words }: Vocabulary,
  form: Form,
): readonly (Phrase | string)[] {
  if (typeof days === "string") return [words.alternate(days, form)];
  if (days.length > 0 && days.every(isSingle)) {
    const values = days.map((span) => span.from);
    return [words.numbered(values, form, false)];
  }
  return days.map((span) => {
    if (isSingle(span)) return words.numbered([span.from], form, false);
    const range = words.range(span.from, span.to);
    if (span.step > 1) return `${words.stepped(span.step, form)} ${range}`;
    const isBare = form === "on" && !span.random;
    return isBare ? range : `${words.aDay(Boolean(span.random), form)} ${range}`;
  });
}
