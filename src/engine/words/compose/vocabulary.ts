// The words of a language whose clauses come in the order that Swedish, German and French share.
import type { FieldName, NthWeekday, SpecialDay } from "../../schedule.ts";
import type { Amount, TimeUnit } from "../account.ts";
import type { Conjunction, LocaleKit } from "../locale-kit.ts";
import type { Style } from "../locale.ts";
import type { Phrase } from "../phrase.ts";
import type { PlanVocabulary } from "../plan-vocabulary.ts";

/** A time that a run starts at, or a larger unit that it falls within. */
export type Role = "at" | "during";

/** "on the first Monday", or "the first Monday" as a subject. */
export type Form = "on" | "subject";

/** Each comment gives the English for its entry. */
interface TimeWords {
  /** at 09:00 and 17:00 */
  readonly at: (clocks: Phrase, style: Style) => Phrase;
  /** from 09:00 through 17:00 */
  readonly stretch: (first: Phrase, last: Phrase, style: Style) => Phrase;
  readonly atRandomTime: string;
  /** every 5 minutes */
  readonly every: (amount: Amount) => string;
  /** during every 2nd hour, or when `isDuring` is false, of every 2nd hour */
  readonly each: (step: number, unit: TimeUnit, isDuring: boolean) => string;
  /** at minutes 0 and 45 */
  readonly numbered: (unit: TimeUnit, values: Phrase, isOne: boolean, role: Role) => Phrase;
  /** during the hours that begin at 09:00 and 17:00 */
  readonly hours: (clocks: Phrase, isOne: boolean, style: Style) => Phrase;
  /** at a random minute */
  readonly drawn: (unit: TimeUnit, role: Role) => string;
  /** from minute 0 through 56 */
  readonly numberedRange: (unit: TimeUnit, from: number, to: number) => string;
  /** The word between the ends of a range in a list. */
  readonly through: string;
}

interface DayWords {
  readonly daily: string;
  /** every Monday and Friday, or after times that already say "every", on Mondays and Fridays */
  readonly weekly: (weekdays: readonly number[], afterEvery: boolean) => Phrase;
  /** Monday through Friday, or after a noun, from Monday through Friday */
  readonly weekRange: (from: string, to: string, isAfterNoun: boolean) => string;
  /** a day, or a random day: a range follows */
  readonly aDay: (isRandom: boolean, form: Form) => string;
  readonly ofWeek: string;
  /** a Monday or Friday */
  readonly aWeekday: (names: Phrase) => Phrase;
  /** on the first and third Monday */
  readonly nth: (
    places: readonly NthWeekday["nth"][],
    weekdays: readonly number[],
    conjunction: Conjunction,
    form: Form,
  ) => Phrase;
  /** on the 1st and 15th, as it is written before a month's name when `isDate` */
  readonly numbered: (days: readonly number[], form: Form, isDate: boolean) => Phrase;
  /** from the 11th through the 13th */
  readonly range: (from: number, to: number) => string;
  /** every 3rd day */
  readonly stepped: (step: number, form: Form) => string;
  /** on odd days */
  readonly alternate: (days: "odd" | "even", form: Form) => string;
  /** on the last 3 days */
  readonly closing: (count: number, form: Form) => string;
  /** on the weekday nearest the 15th */
  readonly special: (day: SpecialDay, form: Form) => string;
  readonly unlessFinalSunday: string;
  /** if it is a Friday */
  readonly onlyIf: (condition: Phrase) => Phrase;
  readonly andAlso: string;
}

interface LimitWords {
  readonly ofMonth: string;
  /** the last day of March and May */
  readonly ofMonths: (names: Phrase, isOne: boolean) => Phrase;
  /** in March and May */
  readonly inMonths: (names: Phrase) => Phrase;
  readonly inRandomMonth: string;
  /** in 2027 and 2029 */
  readonly inYears: (years: Phrase, isOne: boolean) => Phrase;
  /** in every 4th year */
  readonly steppedYears: (step: number) => string;
  /** in 12 of the years */
  readonly someYears: (count: number) => string;
  /** from March through June */
  readonly fromTo: (from: string | number, to: string | number) => string;
  readonly inEachCaseOnly: string;
}

interface NeverWords {
  /** What comes before the cause, with its colon. */
  readonly lead: string;
  readonly noRules: string;
  readonly noDate: string;
  readonly fields: Readonly<Record<FieldName, string>>;
  readonly emptyField: (name: Phrase) => Phrase;
  readonly outsideYears: (range: Phrase) => Phrase;
  readonly doesNotExist: (date: Phrase) => Phrase;
  readonly isNever: (date: Phrase, condition: Phrase) => Phrase;
}

export interface Vocabulary {
  readonly tag: string;
  readonly kit: LocaleKit;
  readonly boot: string;
  /** What stands between two rules, with its punctuation. */
  readonly also: string;
  readonly plans: PlanVocabulary;
  /** 30 minutes */
  readonly amount: (amount: Amount) => Phrase | string;
  /** every 1 hour and 30 minutes */
  readonly interval: (amounts: readonly Amount[]) => Phrase;
  readonly countedFrom: { readonly firstRun: string; readonly start: string };
  readonly times: TimeWords;
  readonly days: DayWords;
  readonly limits: LimitWords;
  readonly never: NeverWords;
}
