// Spanish, model-written.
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
import { plans } from "./plans/es.ts";

type Limits = Pick<Dates, "months" | "years">;

const { clock, list, monthName, weekdayName } = localeKit("es");
const after = prepositions({ "de el": "del", "a el": "al" });

const UNITS = { second: "segundo", minute: "minuto", hour: "hora", day: "día" };
const FIELDS: Record<FieldName, string> = {
  ...UNITS,
  day: "día del mes",
  month: "mes",
  weekday: "día de la semana",
  year: "año",
};
const PLACES = ["primer", "segundo", "tercer", "cuarto", "quinto"];
const LAST_DAYS = ["último", "penúltimo", "antepenúltimo"];
// Without the gloss, a reader would expect holidays to be skipped.
const WORKDAY = "día laborable (de lunes a viernes)";

function amount({ count, unit }: Amount): string {
  return `${count} ${UNITS[unit]}${count === 1 ? "" : "s"}`;
}

function every(count: number, unit: Amount["unit"]): string {
  return `cada ${count === 1 ? UNITS[unit] : amount({ count, unit })}`;
}

function article({ hour }: ClockTime, { hour12 }: Style): string {
  return (hour12 ? hour % 12 : hour) === 1 ? "la" : "las";
}

/** "a las 09:00 y 17:00", but "a la 01:00 y a las 13:00" */
function at(clocks: readonly ClockTime[], style: Style): Phrase {
  const isShared = clocks.every((time) => article(time, style) === "las");
  if (isShared) return say`a las ${list(clocks.map((time) => clock(time, style)))}`;
  return list(clocks.map((time) => say`a ${article(time, style)} ${clock(time, style)}`));
}

function stretch({ first, last }: Stretch, style: Style): Phrase {
  return say`de ${clock(first, style)} a ${clock(last, style)}`;
}

function randomHour({ first, last }: Stretch, style: Style): Phrase {
  const ends = [first, last].map((time) => say`${article(time, style)} ${clock(time, style)}`);
  return say`una hora al azar entre ${list(ends)}`;
}

function times(account: Times, style: Style): Phrase {
  if (account.kind === "list") return at(account.times, style);
  if (account.kind === "random") return say`a ${randomHour(account.within, style)}`;
  if (account.kind === "nested") return nested(account, style);
  const { unit, step, stretches, also } = account;
  const beat = clauses(
    " ",
    mark(unit, every(step, unit)),
    list(stretches.map((each) => stretch(each, style))),
  );
  return also.length > 0 ? say`${beat}, y también ${at(also, style)}` : beat;
}

function nested(account: Nested, style: Style): Phrase {
  const { seconds, minutes } = account;
  const link = "every" in (seconds ?? minutes) ? "durante" : "de";
  const lead = seconds
    ? say`${leading("second", seconds)} ${list(counted("minute", minutes).map((each) => after(link, each)))}`
    : leading("minute", minutes);
  const hours = hourView(account);
  const eachHour = "every" in minutes ? [] : say` de ${mark("hour", "cada hora")}`;
  const of = seconds ? "de" : link;
  switch (hours.kind) {
    case "all":
      return say`${lead}${eachHour}`;
    case "even":
    case "odd":
      return say`${lead} ${of} las ${mark("hour", hours.kind === "even" ? "horas pares" : "horas impares")}`;
    case "starts":
      return say`${lead} ${of} las horas que empiezan ${at(hours.starts, style)}`;
    case "stretches": {
      const drawn = hours.drawn.map((each) => say`${of} ${randomHour(each, style)}`);
      const where = list([...hours.fixed.map((each) => stretch(each, style)), ...drawn]);
      return say`${lead}${hasLongStretch(hours.fixed) ? eachHour : []}${hours.fixed.length > 0 ? "," : ""} ${where}`;
    }
  }
}

function leading(unit: "second" | "minute", marks: Marks): Phrase {
  if ("every" in marks) return mark(unit, every(marks.every, unit));
  const span = onlyRange(marks.spans);
  if (span)
    return mark(unit, `${every(span.step, unit)}, del ${UNITS[unit]} ${span.from} al ${span.to}`);
  return list(counted(unit, marks).map((each) => say`en ${each}`));
}

/** "los minutos 0 a 10 y 30", and then each random one. */
function counted(unit: "second" | "minute" | "day", marks: Marks): Phrase[] {
  const name = UNITS[unit];
  if ("every" in marks) {
    const which = marks.every === 2 ? "pares" : `múltiplos de ${marks.every}`;
    return [mark(unit, marks.every === 1 ? `cada ${name}` : `los ${name}s ${which}`)];
  }
  const fixed = marks.spans.filter((span) => !span.random);
  const numbers = fixed.map(({ from, to, step }) =>
    mark(unit, from === to ? from : `${from} a ${to}${step > 1 ? ` (de ${step} en ${step})` : ""}`),
  );
  const noun = sole(fixed) === undefined ? `los ${name}s` : `el ${name}`;
  const drawn = marks.spans
    .filter((span) => span.random)
    .map(({ from, to }) => mark(unit, `un ${name} al azar entre el ${from} y el ${to}`));
  return fixed.length > 0 ? [say`${noun} ${list(numbers)}`, ...drawn] : drawn;
}

function weekSpan(span: Span): Phrase {
  if (isSingle(span)) return mark("weekday", weekdayName(span.from));
  if (span.random && span.to - span.from >= 6)
    return mark("weekday", "un día de la semana al azar");
  const ends = `de ${weekdayName(span.from)} a ${weekdayName(span.to)}`;
  return mark("weekday", span.random ? `un día al azar ${ends}` : ends);
}

/** "los lunes y sábados", "de lunes a viernes" */
function weekdays(spans: readonly Span[], determiner = "los"): Phrase {
  const plurals = spans
    .filter(isSingle)
    .map(({ from }) => mark("weekday", weekdayName(from).replace(/o$/, "os")));
  const others = spans.filter((span) => !isSingle(span)).map(weekSpan);
  return list(plurals.length > 0 ? [say`${determiner} ${list(plurals)}`, ...others] : others);
}

/** "el primer y el tercer lunes" */
function nthWeekdays(groups: readonly NthGroup[], word: Conjunction = "and"): Phrase {
  const items = groups.flatMap(({ places, weekdays: days }) => {
    const which = list(
      places.map((nth) => say`el ${nth === "last" ? "último" : PLACES[nth - 1]!}`),
      word,
    );
    return days.map((day) => mark("weekday", say`${which} ${weekdayName(day)}`));
  });
  return list(items, word);
}

function condition(choices: readonly WeekDays[]): Phrase {
  const items = choices.flatMap((days) =>
    days.kind === "nth"
      ? [say`${nthWeekdays(days.groups, "or")} del mes`]
      : days.weekdays.map((span) => say`${isRange([span]) ? "un día " : ""}${weekSpan(span)}`),
  );
  return list(items, "or");
}

function specialDay({ anchor, nearestWeekday, dropsFinalSunday }: SpecialDay): Phrase {
  const fromEnd = LAST_DAYS[-anchor]
    ? `el ${LAST_DAYS[-anchor]} día`
    : `${-anchor} días antes del último día`;
  const day = say`${anchor > 0 ? `el día ${anchor}` : fromEnd}`;
  if (!nearestWeekday) return day;
  if (anchor === 1) return say`el primer ${WORKDAY}`;
  if (anchor === 0 && !dropsFinalSunday) return say`el último ${WORKDAY}`;
  const exception = dropsFinalSunday ? " (salvo que este sea domingo y cierre el mes)" : "";
  return say`el ${WORKDAY} más cercano ${after("a", day)}${exception}`;
}

function specialDays(special: readonly SpecialDay[]): Phrase[] {
  const closing = closingDays(special);
  if (closing > 1) return [say`los últimos ${closing} días`];
  const early = special.filter(({ anchor, nearestWeekday }) => anchor < 0 && !nearestWeekday);
  if (early.length < 2) return special.map(specialDay);
  const counts = list(
    early.map(({ anchor }) => say`${-anchor}`),
    "or",
  );
  const others = special.filter((day) => !early.includes(day));
  return [...others.map(specialDay), say`cuando faltan ${counts} días para el último día`];
}

function monthDays({ days, special }: MonthDays): Phrase {
  const named = specialDays(special).map((day) => mark("day", day));
  if (typeof days === "string")
    return list([mark("day", days === "odd" ? "los días impares" : "los días pares"), ...named]);
  const span = onlyRange(days);
  if (!span) return list([...counted("day", { spans: days }), ...named]);
  const pace = span.step > 1 ? `${every(span.step, "day")} ` : "";
  return list([mark("day", `${pace}del ${span.from} al ${span.to}`), ...named]);
}

/** "en enero, marzo y de junio a agosto": a run of single values shares its "en". */
function spanList(
  field: "month" | "year",
  spans: readonly Span[],
  name: (value: number) => string,
): Phrase {
  const items = spans.map((span, index) => {
    if (isSingle(span))
      return say`${index > 0 && isSingle(spans[index - 1]!) ? "" : "en "}${mark(field, name(span.from))}`;
    const lead = span.random
      ? "en un mes al azar "
      : span.step > 1
        ? `cada ${span.step} años `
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
      mark("year", `en ${years.count} de los años entre ${years.from} y ${years.to}`),
    );
  const year = sole(years);
  if (year !== undefined && months.length > 0) return say`${months} de ${mark("year", year)}`;
  return clauses(", ", months, spanList("year", years, String));
}

function during(limits: Limits): Phrase {
  return withYears(limits.months ? spanList("month", limits.months, monthName) : [], limits);
}

/** "de enero y julio de 2027", if the months can be named one by one. */
function ofMonths(limits: Limits): Phrase | null {
  if (!limits.months?.every(isSingle)) return null;
  const names = limits.months.map(({ from }) => mark("month", monthName(from)));
  // Without its own "de", the second of two could be taken for a whole month.
  const months =
    names.length === 2 ? list(names.map((name) => say`de ${name}`)) : say`de ${list(names)}`;
  return withYears(months, limits);
}

function soleDay(days: Days): number | undefined {
  return days.kind === "monthDays" ? sole(plainDays(days)) : undefined;
}

/** Days that belong to a month, with their months and years. */
function named(days: Exclude<Days, { kind: "weekdays" }>, limits: Limits): Phrase {
  const which = days.kind === "nth" ? nthWeekdays(days.groups) : monthDays(days);
  const [day, months] = [soleDay(days), ofMonths(limits)];
  if (!months) return clauses(", ", say`${which} de cada mes`, during(limits));
  return say`${day === undefined ? which : say`el ${mark("day", day)}`} ${months}`;
}

function dates(account: Dates, needsDays: boolean): Phrase {
  const [only, ...others] = account.days;
  const limit = during(account);
  if (others.length > 0) {
    const choices = account.days.map((days) =>
      days.kind === "weekdays"
        ? weekdays(days.weekdays, "todos los")
        : named(days, { months: null, years: null }),
    );
    const scope =
      limit.length > 0
        ? say`, en ${others.length > 1 ? "todos los" : "ambos"} casos solo ${limit}`
        : [];
    return say`${join(choices, ", ", " y, además, ")}${scope}`;
  }
  if (!only && !needsDays) return limit;
  if (!only || only.kind === "weekdays") {
    const days = only ? weekdays(only.weekdays) : say`todos los días`;
    const months = !only || only.weekdays.every(isSingle) ? ofMonths(account) : null;
    return months ? say`${days} ${months}` : clauses(", ", days, limit);
  }
  if (only.kind === "nth" || only.onlyIf.length === 0) return named(only, account);
  return say`${named(only, account)}, pero solo si es ${condition(only.onlyIf)}`;
}

function rule(account: Rule, style: Style): Phrase {
  return clauses(", ", times(account.times, style), dates(account.dates, isListed(account.times)));
}

function cause(reason: NeverReason): Phrase {
  if (reason.kind === "noRules") return say`no se indica ninguna hora`;
  if (reason.kind === "emptyField")
    return say`el campo «${mark(reason.field, FIELDS[reason.field])}» no coincide con ningún valor`;
  if (reason.kind === "outsideYears")
    return say`este planificador solo abarca ${mark("year", `de ${reason.from} a ${reason.to}`)}`;
  const [only, ...others] = reason.dates.days;
  if (!only || others.length > 0 || only.kind === "weekdays") return say`ninguna fecha coincide`;
  const date = named(only, reason.dates);
  const [day, { months, years }] = [soleDay(only), reason.dates];
  const onlyIf = only.kind === "monthDays" ? only.onlyIf : [];
  if (onlyIf.length === 0 && day !== undefined && !years && months?.every(isSingle)) {
    const places = months.map(({ from }) => say`en ${mark("month", monthName(from))}`);
    return say`no hay día ${mark("day", day)} ${join(places, ", ", " ni ")}`;
  }
  // The quotation keeps the verb singular, however many days it names.
  const subject = day !== undefined && sole(months) !== undefined ? date : say`la fecha «${date}»`;
  return onlyIf.length > 0
    ? say`${subject} nunca es ${condition(onlyIf)}`
    : say`no existe ${subject}`;
}

function length(amounts: readonly Amount[]): Phrase {
  return list(amounts.map((each) => say`${amount(each)}`));
}

function pace(amounts: readonly Amount[]): Phrase {
  const { count, unit } = amounts[0]!;
  return amounts.length > 1 ? say`cada ${length(amounts)}` : say`${every(count, unit)}`;
}

const es: Locale = {
  tag: "es",
  boot: () => say`Al arrancar, sin hora fija`,
  period(period) {
    return capitalize(
      say`${pace(amountsOf(period))}, contando desde ${period.runsAtStart ? "la primera ejecución" : "el inicio"}`,
    );
  },
  never: (reason) => say`No se ejecuta nunca: ${cause(reason)}`,
  calendar: (rules, style) =>
    capitalize(
      join(
        rules.map((each) => rule(each, style)),
        "; también ",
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

export default es;
