// A translation words plans with a few templates and the grammar that it has for cron.
import type { Amount, Days, Rule, Times } from "./account.ts";
import { clauses } from "./locale-grammar.ts";
import type { Locale, Style } from "./locale.ts";
import { type Phrase, say } from "./phrase.ts";
import type { DateTime, Interval, YearDay } from "./plan-account.ts";
import { planWording, type PlanWords } from "./plan-wording.ts";

type Template = `${string}{}${string}`;

/** Each comment gives the English for its entry. */
export interface PlanVocabulary extends Pick<PlanWords, "joins" | "punctuation"> {
  readonly tag: string;
  /** every 2 weeks on Monday at 09:00. `on` is empty when the unit is the day. */
  readonly interval: (interval: Interval, on: Phrase, at: Phrase) => Phrase;
  /** How the first of a month is written, where Intl's bare 1 is wrong. */
  readonly firstOfMonth?: string;
  /** on 14 February */
  readonly onDate: Template;
  /** 00:00 UTC */
  readonly inUtc: Template;
  /** once on 5 March 2027 at 12:00 */
  readonly once: Template;
  /** starting 5 March 2027 */
  readonly starting: Template;
  /** counted from 1 January 1970 */
  readonly countedFrom: Template;
  /** not before 5 March 2027 */
  readonly from: Template;
  /** through 5 March 2027 */
  readonly through: Template;
  /** at least 30 minutes apart */
  readonly apart: Template;
  /** for 100 days */
  readonly lasting: Template;
  /** at most 5 runs */
  readonly atMost: (runs: number) => string;
}

/** Every phrase starts in lower case. */
export interface Grammar {
  readonly rule: (rule: Rule, style: Style) => Phrase;
  readonly times: (times: Times, style: Style) => Phrase;
  /** on Mondays, on the 15th */
  readonly days: (days: Days) => Phrase;
  readonly list: (items: readonly Phrase[]) => Phrase;
  /** 1 hour and 30 minutes */
  readonly length: (amounts: readonly Amount[]) => Phrase;
  /** every 90 minutes */
  readonly pace: (amounts: readonly Amount[]) => Phrase;
}

export const FULL_WIDTH = { comma: "，", semicolon: "；", space: "", open: "（", close: "）" };

const A_LEAP_YEAR = 2000;

function fill(template: Template, value: Phrase): Phrase {
  const [before = "", after = ""] = template.split("{}");
  return say`${before}${value}${after}`;
}

export function translatePlans(
  words: PlanVocabulary,
  grammar: Grammar,
): NonNullable<Locale["plan"]> {
  const options = { day: "numeric", month: "long", timeZone: "UTC" } as const;
  const withoutYear = new Intl.DateTimeFormat(words.tag, options);
  const withYear = new Intl.DateTimeFormat(words.tag, { ...options, year: "numeric" });

  function date({ year, month, day }: YearDay & { year?: number }): Phrase {
    const format = year === undefined ? withoutYear : withYear;
    const text = format.format(Date.UTC(year ?? A_LEAP_YEAR, month - 1, day));
    return say`${text.replace(/^1\b/, words.firstOfMonth ?? "1")}`;
  }

  const dated = (template: Template) => (at: DateTime, style: Style) => {
    const clock = at.time ? grammar.times({ kind: "list", times: [at.time] }, style) : [];
    const time = at.isUtc ? fill(words.inUtc, clock) : clock;
    return fill(template, clauses(words.punctuation?.space ?? " ", date(at), time));
  };

  return planWording(
    {
      ...words,
      interval(plan, style) {
        const dates = plan.yearDays.map((day) => fill(words.onDate, date(day)));
        const on = grammar.list([...plan.days.map(grammar.days), ...dates]);
        return words.interval(plan, on, grammar.times(plan.times, style));
      },
      elapsed: grammar.pace,
      once: dated(words.once),
      starting: dated(words.starting),
      countedFrom: dated(words.countedFrom),
      from: dated(words.from),
      through: dated(words.through),
      apart: (gap) => fill(words.apart, grammar.length(gap)),
      lasting: (duration) => fill(words.lasting, grammar.length(duration)),
      atMost: (runs) => say`${words.atMost(runs)}`,
    },
    grammar.rule,
  );
}
