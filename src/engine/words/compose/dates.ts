import type { Dates, Days, Span } from "../account.ts";
import { isSingle } from "../account/spans.ts";
import { plainDays, sole } from "../account/questions.ts";
import { join, mark, type Phrase, say } from "../phrase.ts";
import { conjunctionOf, gathered, monthDays, nthWeekdays, weekdays } from "./days.ts";
import type { Form, Vocabulary } from "./vocabulary.ts";

type Limits = Pick<Dates, "months" | "years">;

export const NO_LIMITS: Limits = { months: null, years: null };

export interface DatePhrases {
  /** The days, with their months when those are a plain list. */
  readonly days: Phrase;
  /** The months and years that are left to say. It may be empty. */
  readonly rest: Phrase;
}

/** Without `days`, every day. */
export function datePhrases(
  days: Days | undefined,
  limits: Limits,
  words: Vocabulary,
  { form = "on", afterEvery = false }: { readonly form?: Form; readonly afterEvery?: boolean },
): DatePhrases {
  const months = limits.months?.every(isSingle) ? limits.months : null;
  const year = soleYear(limits);
  const names = months && monthNames(months, year, words, form);
  const left = {
    months: months ? null : limits.months,
    years: year === undefined ? limits.years : null,
  };
  const rest = during(left, words);
  if (!days || days.kind === "weekdays") {
    const which = days ? weekdays(days.weekdays, words, afterEvery) : say`${words.days.daily}`;
    return { days: names ? say`${which} ${words.limits.inMonths(names)}` : which, rest };
  }
  const isOneMonth = sole(months) !== undefined;
  const plain = days.kind === "monthDays" ? plainDays(days) : null;
  if (names && isOneMonth && plain?.every(isSingle)) {
    const values = plain.map((span) => span.from);
    return { days: say`${mark("day", words.days.numbered(values, form, true))} ${names}`, rest };
  }
  const which =
    days.kind === "nth" ? nthWeekdays(days.groups, words, form) : monthDays(days, words, form);
  const month = names ? words.limits.ofMonths(names, isOneMonth) : words.limits.ofMonth;
  return { days: say`${which} ${month}`, rest };
}

/** The year of "March 2027". */
function soleYear({ months, years }: Limits): number | undefined {
  return sole(months) === undefined || !years || "count" in years ? undefined : sole(years);
}

function monthNames(
  months: readonly Span[],
  year: number | undefined,
  { kit }: Vocabulary,
  form: Form,
): Phrase {
  const items = months.map(({ from }) => mark("month", kit.monthName(from)));
  const names = kit.list(items, conjunctionOf(form));
  return year === undefined ? names : say`${names} ${mark("year", year)}`;
}

/** "in March 2027", "from March through June, in 2027", or nothing. */
export function during(limits: Limits, words: Vocabulary): Phrase {
  const { months, years } = limits;
  const year = soleYear(limits);
  if (months?.every(isSingle) && (!years || year !== undefined)) {
    return words.limits.inMonths(monthNames(months, year, words, "on"));
  }
  const clauses = [months && inMonths(months, words), years && inYears(years, words)];
  return join(
    clauses.filter((clause) => clause !== null),
    ", ",
  );
}

function inMonths(spans: readonly Span[], { kit, limits }: Vocabulary): Phrase {
  const name = (month: number): Phrase => mark("month", kit.monthName(month));
  const range = ({ from, to, random }: Span): Phrase => {
    const ends = limits.fromTo(kit.monthName(from), kit.monthName(to));
    return mark("month", random ? `${limits.inRandomMonth} ${ends}` : ends);
  };
  return kit.list(gathered(spans, (values) => limits.inMonths(kit.list(values.map(name))), range));
}

function inYears(years: NonNullable<Dates["years"]>, { kit, limits }: Vocabulary): Phrase {
  if ("count" in years) {
    return mark("year", `${limits.someYears(years.count)} ${limits.fromTo(years.from, years.to)}`);
  }
  const singles = (values: readonly number[]): Phrase =>
    limits.inYears(kit.list(values.map((year) => mark("year", year))), values.length === 1);
  const range = ({ from, to, step }: Span): Phrase =>
    mark("year", `${step > 1 ? `${limits.steppedYears(step)} ` : ""}${limits.fromTo(from, to)}`);
  return kit.list(gathered(years, singles, range));
}
