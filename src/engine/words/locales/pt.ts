// Portuguese, as written in Brazil, model-written.
import type { FieldName, SpecialDay } from "../../schedule.ts";
import type {
  Amount,
  ClockTime,
  Dates,
  Days,
  Marks,
  MonthDays,
  Nested,
  NeverReason,
  NthGroup,
  Rule,
  Span,
  Stretch,
  Times,
  WeekDays,
} from "../account.ts";
import { closingDays } from "../account/dates.ts";
import { isSingle } from "../account/spans.ts";
import { clauses, prepositions } from "../locale-grammar.ts";
import { hasLongStretch, hourView } from "../locale-hours.ts";
import { amountsOf, isListed, isRange, onlyRange, plainDays, sole } from "../account/questions.ts";
import { type Conjunction, localeKit } from "../locale-kit.ts";
import type { Locale, Style } from "../locale.ts";
import { capitalize, join, mark, type Phrase, say } from "../phrase.ts";
import { translatePlans } from "../plan-vocabulary.ts";
import { plans } from "./plans/pt.ts";

type Limits = Pick<Dates, "months" | "years">;

const { clock, list, monthName, weekdayName } = localeKit("pt");
// prettier-ignore
const after = prepositions({
  "a a": "à", "a as": "às", "de o": "do", "de os": "dos", "de a": "da", "de as": "das",
  "em o": "no", "em os": "nos", "em a": "na",
});

const UNITS = { second: "segundo", minute: "minuto", hour: "hora", day: "dia" };
const FIELDS: Record<FieldName, string> = {
  ...UNITS,
  day: "dia do mês",
  month: "mês",
  weekday: "dia da semana",
  year: "ano",
};
const LAST_DAYS = ["último", "penúltimo", "antepenúltimo"];
// Without the gloss, a reader would expect holidays to be skipped.
const WORKDAY = "dia útil (segunda a sexta)";

function amount({ count, unit }: Amount): string {
  return `${count} ${UNITS[unit]}${count === 1 ? "" : "s"}`;
}

function every(count: number, unit: Amount["unit"]): string {
  return `a cada ${count === 1 ? UNITS[unit] : amount({ count, unit })}`;
}

function isOneOClock({ hour }: ClockTime, { hour12 }: Style): boolean {
  return (hour12 ? hour % 12 : hour) === 1;
}

function theTime(time: ClockTime, style: Style): Phrase {
  return say`${isOneOClock(time, style) ? "a" : "as"} ${clock(time, style)}`;
}

/** "às 09:00 e 17:00", but "à 01:00 e às 13:00" */
function at(clocks: readonly ClockTime[], style: Style): Phrase {
  const isShared = !clocks.some((time) => isOneOClock(time, style));
  if (isShared) return say`às ${list(clocks.map((time) => clock(time, style)))}`;
  return list(clocks.map((time) => after("a", theTime(time, style))));
}

function stretch({ first, last }: Stretch, style: Style): Phrase {
  return say`${after("de", theTime(first, style))} ${at([last], style)}`;
}

function between({ first, last }: Stretch, style: Style): Phrase {
  return say`entre ${theTime(first, style)} e ${theTime(last, style)}`;
}

function times(account: Times, style: Style): Phrase {
  if (account.kind === "list") return at(account.times, style);
  if (account.kind === "random")
    return say`em um horário aleatório ${between(account.within, style)}`;
  if (account.kind === "nested") return nested(account, style);
  const { unit, step, stretches, also } = account;
  const beat = clauses(
    ", ",
    mark(unit, every(step, unit)),
    list(stretches.map((each) => stretch(each, style))),
  );
  return also.length > 0 ? say`${beat}, e também ${at(also, style)}` : beat;
}

function nested(account: Nested, style: Style): Phrase {
  const { seconds, minutes } = account;
  const link = "every" in (seconds ?? minutes) ? "durante" : "de";
  const lead = seconds
    ? say`${leading("second", seconds)} ${list(counted("minute", minutes).map((each) => after(link, each)))}`
    : leading("minute", minutes);
  const hours = hourView(account);
  const eachHour = "every" in minutes ? [] : say` de ${mark("hour", "cada hora")}`;
  const of = (phrase: Phrase): Phrase => after(seconds ? "de" : link, phrase);
  switch (hours.kind) {
    case "all":
      return say`${lead}${eachHour}`;
    case "even":
    case "odd":
      return say`${lead} ${of(say`as ${mark("hour", hours.kind === "even" ? "horas pares" : "horas ímpares")}`)}`;
    case "starts":
      return say`${lead} ${of(say`as horas que começam ${at(hours.starts, style)}`)}`;
    case "stretches": {
      const drawn = hours.drawn.map((each) => of(say`uma hora aleatória ${between(each, style)}`));
      const where = list([...hours.fixed.map((each) => stretch(each, style)), ...drawn]);
      return say`${lead}${hasLongStretch(hours.fixed) ? eachHour : []}${hours.fixed.length > 0 ? "," : ""} ${where}`;
    }
  }
}

function leading(unit: "second" | "minute", marks: Marks): Phrase {
  if ("every" in marks) return mark(unit, every(marks.every, unit));
  const span = onlyRange(marks.spans);
  if (span)
    return mark(unit, `${every(span.step, unit)}, do ${UNITS[unit]} ${span.from} ao ${span.to}`);
  return list(counted(unit, marks).map((each) => after("em", each)));
}

/** Only the first of the month is an ordinal. */
function dayNumber(day: number): string {
  return day === 1 ? "1º" : String(day);
}

/** "os minutos 0 a 10 e 30", and then each random one. */
function counted(unit: "second" | "minute" | "day", marks: Marks): Phrase[] {
  const [name, number] = [UNITS[unit], unit === "day" ? dayNumber : String];
  if ("every" in marks) {
    const which = marks.every === 2 ? "pares" : `múltiplos de ${marks.every}`;
    return [mark(unit, marks.every === 1 ? `cada ${name}` : `os ${name}s ${which}`)];
  }
  const fixed = marks.spans.filter((span) => !span.random);
  const numbers = fixed.map(({ from, to, step }) =>
    mark(
      unit,
      from === to
        ? number(from)
        : `${number(from)} a ${to}${step > 1 ? ` (de ${step} em ${step})` : ""}`,
    ),
  );
  const noun = sole(fixed) === undefined ? `os ${name}s` : `o ${name}`;
  const drawn = marks.spans
    .filter((span) => span.random)
    .map(({ from, to }) => mark(unit, `um ${name} aleatório entre ${number(from)} e ${to}`));
  return fixed.length > 0 ? [say`${noun} ${list(numbers)}`, ...drawn] : drawn;
}

/** The days in "-feira" are feminine; sábado and domingo are masculine. */
function isFeminine(weekday: number): boolean {
  return weekday >= 1 && weekday <= 5;
}

function shortName(weekday: number): string {
  return weekdayName(weekday).replace("-feira", "");
}

function weekSpan(span: Span): Phrase {
  if (isSingle(span)) return mark("weekday", weekdayName(span.from));
  if (span.random && span.to - span.from >= 6) return mark("weekday", "um dia aleatório da semana");
  const ends = `de ${shortName(span.from)} a ${weekdayName(span.to)}`;
  return mark("weekday", span.random ? `um dia aleatório ${ends}` : ends);
}

/** "às segundas e quartas-feiras e aos sábados", "de segunda a sexta-feira" */
function weekdays(spans: readonly Span[], [feminine, masculine] = ["às", "aos"]): Phrase {
  const singles = spans.filter(isSingle).map(({ from }) => from);
  const plurals = (lead: string, days: readonly number[], ending: string): Phrase[] =>
    days.length > 0
      ? [
          say`${lead} ${mark("weekday", say`${list(days.map((day) => say`${shortName(day)}s`))}${ending}`)}`,
        ]
      : [];
  return list([
    ...plurals(feminine, singles.filter(isFeminine), "-feiras"),
    ...plurals(
      masculine,
      singles.filter((day) => !isFeminine(day)),
      "",
    ),
    ...spans
      .filter((span) => !isSingle(span))
      .map((span) => say`${span.random ? "em " : ""}${weekSpan(span)}`),
  ]);
}

/** In digits, because "segunda", "quarta" and "quinta" also name weekdays. */
function nthWeekdays(groups: readonly NthGroup[], word: Conjunction): Phrase {
  const items = groups.flatMap(({ places, weekdays: days }) =>
    days.map((day) => {
      const [the, sign] = isFeminine(day) ? ["a", "ª"] : ["o", "º"];
      const which = places.map((nth) => say`${the} ${nth === "last" ? `últim${the}` : nth + sign}`);
      // Alternatives follow "for" (is), which takes no preposition.
      const placed = word === "or" ? which : which.map((each) => after("em", each));
      return mark("weekday", say`${list(placed, word)} ${weekdayName(day)}`);
    }),
  );
  return list(items, word);
}

function condition(choices: readonly WeekDays[]): Phrase {
  const items = choices.flatMap((days) =>
    days.kind === "nth"
      ? [say`${nthWeekdays(days.groups, "or")} do mês`]
      : days.weekdays.map((span) => say`${isRange([span]) ? "um dia " : ""}${weekSpan(span)}`),
  );
  return list(items, "or");
}

function specialDay({ anchor, nearestWeekday, dropsFinalSunday }: SpecialDay): Phrase {
  const name =
    anchor > 0 ? `dia ${dayNumber(anchor)}` : LAST_DAYS[-anchor] && `${LAST_DAYS[-anchor]} dia`;
  const daysBefore = `${-anchor} dias antes do último dia`;
  if (!nearestWeekday) return say`${name ? `no ${name}` : daysBefore}`;
  if (anchor === 1) return say`no primeiro ${WORKDAY}`;
  if (anchor === 0 && !dropsFinalSunday) return say`no último ${WORKDAY}`;
  const exception = dropsFinalSunday ? " (a menos que este seja um domingo que encerra o mês)" : "";
  return say`no ${WORKDAY} mais próximo ${name ? `do ${name}` : `de ${daysBefore}`}${exception}`;
}

function specialDays(special: readonly SpecialDay[]): Phrase[] {
  const closing = closingDays(special);
  if (closing > 1) return [say`nos últimos ${closing} dias`];
  const early = special.filter(({ anchor, nearestWeekday }) => anchor < 0 && !nearestWeekday);
  if (early.length < 2) return special.map(specialDay);
  const counts = list(
    early.map(({ anchor }) => say`${-anchor}`),
    "or",
  );
  const others = special.filter((day) => !early.includes(day));
  return [...others.map(specialDay), say`quando faltam ${counts} dias para o último dia`];
}

function monthDays({ days, special }: MonthDays): Phrase {
  const named = specialDays(special).map((day) => mark("day", day));
  if (typeof days === "string")
    return list([mark("day", days === "odd" ? "nos dias ímpares" : "nos dias pares"), ...named]);
  const span = onlyRange(days);
  if (!span)
    return list([...counted("day", { spans: days }).map((each) => after("em", each)), ...named]);
  const pace = span.step > 1 ? `${every(span.step, "day")}, ` : "";
  return list([mark("day", `${pace}do dia ${dayNumber(span.from)} ao dia ${span.to}`), ...named]);
}

/** "em janeiro, março e de junho a agosto": a run of single values shares its "em". */
function spanList(
  field: "month" | "year",
  spans: readonly Span[],
  name: (value: number) => string,
): Phrase {
  const items = spans.map((span, index) => {
    if (isSingle(span))
      return say`${index > 0 && isSingle(spans[index - 1]!) ? "" : "em "}${mark(field, name(span.from))}`;
    const lead = span.random
      ? "em um mês aleatório "
      : span.step > 1
        ? `a cada ${span.step} anos `
        : "";
    return mark(field, `${lead}de ${name(span.from)} a ${name(span.to)}`);
  });
  return list(items);
}

/** The months as given, and then the years. */
function withYears(months: Phrase, { years }: Limits): Phrase {
  if (!years) return months;
  if ("count" in years)
    return clauses(
      ", ",
      months,
      mark("year", `em ${years.count} dos anos entre ${years.from} e ${years.to}`),
    );
  const year = sole(years);
  if (year !== undefined && months.length > 0) return say`${months} de ${mark("year", year)}`;
  return clauses(", ", months, spanList("year", years, String));
}

function during(limits: Limits): Phrase {
  return withYears(limits.months ? spanList("month", limits.months, monthName) : [], limits);
}

/** "de janeiro e julho de 2027", if the months can be named one by one. */
function ofMonths(limits: Limits): Phrase | null {
  if (!limits.months?.every(isSingle)) return null;
  const names = limits.months.map(({ from }) => mark("month", monthName(from)));
  // Without its own "de", the second of two could be taken for a whole month.
  const months =
    names.length === 2 ? list(names.map((name) => say`de ${name}`)) : say`de ${list(names)}`;
  return withYears(months, limits);
}

/** Days that belong to a month, with their months and years. */
function named(days: Exclude<Days, { kind: "weekdays" }>, limits: Limits): Phrase {
  const which = days.kind === "nth" ? nthWeekdays(days.groups, "and") : monthDays(days);
  return say`${which} ${ofMonths(limits) ?? clauses(", ", say`de cada mês`, during(limits))}`;
}

function dates(account: Dates, needsDays: boolean): Phrase {
  const [only, ...others] = account.days;
  const limit = during(account);
  if (others.length > 0) {
    const choices = account.days.map((days) =>
      days.kind === "weekdays"
        ? weekdays(days.weekdays, ["todas as", "todos os"])
        : named(days, { months: null, years: null }),
    );
    const scope =
      limit.length > 0
        ? say`, em ${others.length > 1 ? "todos" : "ambos"} os casos somente ${limit}`
        : [];
    return say`${join(choices, ", ", " e, além disso, ")}${scope}`;
  }
  if (!only && !needsDays) return limit;
  if (!only) {
    const months = ofMonths(account);
    return months ? say`todos os dias ${months}` : clauses(", ", say`todos os dias`, limit);
  }
  if (only.kind === "weekdays") return clauses(", ", weekdays(only.weekdays), limit);
  if (only.kind === "nth" || only.onlyIf.length === 0) return named(only, account);
  return say`${named(only, account)}, mas somente se for ${condition(only.onlyIf)}`;
}

function rule(account: Rule, style: Style): Phrase {
  return clauses(", ", times(account.times, style), dates(account.dates, isListed(account.times)));
}

function cause(reason: NeverReason): Phrase {
  if (reason.kind === "noRules") return say`nenhum horário foi indicado`;
  if (reason.kind === "emptyField")
    return say`o campo “${mark(reason.field, FIELDS[reason.field])}” não corresponde a nenhum valor`;
  if (reason.kind === "outsideYears")
    return say`este agendador só abrange os anos ${mark("year", `de ${reason.from} a ${reason.to}`)}`;
  const [only, ...others] = reason.dates.days;
  if (!only || others.length > 0 || only.kind === "weekdays") return say`nenhuma data corresponde`;
  const date = named(only, reason.dates);
  const onlyIf = only.kind === "monthDays" ? only.onlyIf : [];
  if (onlyIf.length > 0) return say`${date} nunca é ${condition(onlyIf)}`;
  const day = only.kind === "monthDays" ? sole(plainDays(only)) : undefined;
  const { months, years } = reason.dates;
  if (day === undefined || years || !months?.every(isSingle)) return say`nenhuma data cai ${date}`;
  const places = months.map(({ from }) => say`em ${mark("month", monthName(from))}`);
  return say`não existe dia ${mark("day", dayNumber(day))} ${join(places, ", ", " nem ")}`;
}

function length(amounts: readonly Amount[]): Phrase {
  return list(amounts.map((each) => say`${amount(each)}`));
}

function pace(amounts: readonly Amount[]): Phrase {
  const { count, unit } = amounts[0]!;
  return amounts.length > 1 ? say`a cada ${length(amounts)}` : say`${every(count, unit)}`;
}

const pt: Locale = {
  tag: "pt",
  boot: () => say`Na inicialização, sem horário fixo`,
  period(period) {
    return capitalize(
      say`${pace(amountsOf(period))}, a partir ${period.runsAtStart ? "da primeira execução" : "do início"}`,
    );
  },
  never: (reason) => say`Nunca é executado: ${cause(reason)}`,
  calendar: (rules, style) =>
    capitalize(
      join(
        rules.map((each) => rule(each, style)),
        "; também ",
      ),
    ),
  plan: translatePlans(plans, {
    rule,
    times,
    list,
    length,
    pace,
    days(days) {
      if (days.kind === "weekdays") return weekdays(days.weekdays);
      return days.kind === "nth" ? nthWeekdays(days.groups, "and") : monthDays(days);
    },
  }),
};

export default pt;
