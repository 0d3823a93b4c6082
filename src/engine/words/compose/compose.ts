import type { Amount, Dates, NeverReason, Rule } from "../account.ts";
import { amountsOf, isListed } from "../account/questions.ts";
import { clauses as joinClauses } from "../locale-grammar.ts";
import type { Locale, Style } from "../locale.ts";
import { capitalize, join, mark, type Phrase, say } from "../phrase.ts";
import { translatePlans } from "../plan-vocabulary.ts";
import { datePhrases, during, NO_LIMITS } from "./dates.ts";
import { condition, monthDays, nthWeekdays, weekdays } from "./days.ts";
import { timesPhrase } from "./times.ts";
import type { Vocabulary } from "./vocabulary.ts";

export function composeLocale(words: Vocabulary): Locale {
  const pace = (amounts: readonly Amount[]): Phrase =>
    amounts.length === 1 ? say`${words.times.every(amounts[0]!)}` : words.interval(amounts);
  return {
    tag: words.tag,
    boot: () => say`${words.boot}`,
    period(period) {
      const origin = words.countedFrom[period.runsAtStart ? "firstRun" : "start"];
      return capitalize(say`${pace(amountsOf(period))}, ${origin}`);
    },
    never: (reason) => say`${words.never.lead} ${cause(reason, words)}`,
    calendar(rules, style) {
      const sentences = rules.map((each) => rule(each, words, style));
      return capitalize(join(sentences, words.also));
    },
    plan: translatePlans(words.plans, {
      rule: (each, style) => rule(each, words, style),
      times: (times, style) => timesPhrase(times, words, style),
      days(days) {
        if (days.kind === "weekdays") return weekdays(days.weekdays, words, true);
        return days.kind === "nth"
          ? nthWeekdays(days.groups, words, "on")
          : monthDays(days, words, "on");
      },
      list: words.kit.list,
      length: (amounts) => words.kit.list(amounts.map((each) => say`${words.amount(each)}`)),
      pace,
    }),
  };
}

function clauses(...phrases: readonly Phrase[]): Phrase {
  return joinClauses(", ", ...phrases);
}

/** Days come before set times ("Mondays at 09:00"), but after a pace ("hourly, on Mondays"). */
function rule({ times, dates }: Rule, words: Vocabulary, style: Style): Phrase {
  const clock = timesPhrase(times, words, style);
  const afterEvery = !isListed(times);
  const [only, ...others] = dates.days;
  const limit = during(dates, words);
  if (others.length > 0) {
    const choices = dates.days.map((days) => datePhrases(days, NO_LIMITS, words, {}).days);
    const scope = limit.length > 0 ? say`${words.limits.inEachCaseOnly} ${limit}` : [];
    const anyDay = join(choices, `, ${words.days.andAlso} `);
    return clauses(say`${clock}${afterEvery ? "," : ""} ${anyDay}`, scope);
  }
  if (!only && afterEvery) return clauses(clock, limit);
  const { days, rest } = datePhrases(only, dates, words, { afterEvery });
  const onlyIf = only?.kind === "monthDays" ? only.onlyIf : [];
  const proviso = onlyIf.length > 0 ? words.days.onlyIf(condition(onlyIf, words)) : [];
  return clauses(afterEvery ? clauses(clock, days) : say`${days} ${clock}`, rest, proviso);
}

function cause(reason: NeverReason, words: Vocabulary): Phrase {
  const { never, limits } = words;
  switch (reason.kind) {
    case "noRules":
      return say`${never.noRules}`;
    case "emptyField":
      return never.emptyField(mark(reason.field, never.fields[reason.field]));
    case "outsideYears":
      return never.outsideYears(mark("year", limits.fromTo(reason.from, reason.to)));
    case "noSuchDate":
      return noSuchDate(reason.dates, words);
  }
}

function noSuchDate(dates: Dates, words: Vocabulary): Phrase {
  const [only, ...others] = dates.days;
  if (!only || others.length > 0 || only.kind === "weekdays") return say`${words.never.noDate}`;
  const { days, rest } = datePhrases(only, dates, words, { form: "subject" });
  const date = rest.length > 0 ? say`${days} (${rest})` : days;
  if (only.kind === "nth" || only.onlyIf.length === 0) return words.never.doesNotExist(date);
  return words.never.isNever(date, condition(only.onlyIf, words));
}
