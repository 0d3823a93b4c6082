import type { NeverReason, Period, Rule } from "./account.ts";
import type { Phrase } from "./phrase.ts";
import type { Plan } from "./plan-account.ts";

export interface Style {
  readonly hour12: boolean;
}

/** Words each kind of account as a whole sentence, without a final full stop. */
export interface Locale {
  /** A BCP 47 tag. */
  readonly tag: string;
  readonly boot: () => Phrase;
  readonly period: (period: Period) => Phrase;
  readonly never: (reason: NeverReason) => Phrase;
  /** The schedule runs whenever any rule holds. There is at least one. */
  readonly calendar: (rules: readonly Rule[], style: Style) => Phrase;
  /** Intervals, one-offs and combinations. A locale without it leaves them in English. */
  readonly plan?: (plan: Plan, style: Style) => Phrase;
}
