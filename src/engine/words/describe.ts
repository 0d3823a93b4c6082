import { checkSchedule } from "../arguments.ts";
import type { Schedule } from "../schedule.ts";
import type { Account } from "./account.ts";
import { accountOf } from "./account/account-of.ts";
import type { Locale, Style } from "./locale.ts";
import en from "./locales/en.ts";
import { compact, type Part, type Phrase } from "./phrase.ts";

export interface DescribeOptions {
  /** English by default. */
  readonly locale?: Locale;
  /** Writes 17:30 as 5:30 PM. */
  readonly hour12?: boolean;
}

/** The schedule as one sentence, without a final full stop. */
export function describe(schedule: Schedule, options: DescribeOptions = {}): string {
  return describeParts(schedule, options)
    .map((part) => part.text)
    .join("");
}

/** The same sentence in pieces, each with the field that it speaks for. */
export function describeParts(
  schedule: Schedule,
  { locale = en, hour12 = false }: DescribeOptions = {},
): readonly Part[] {
  if (typeof locale?.calendar !== "function") {
    throw new RangeError(
      `The locale ${JSON.stringify(locale)} is not the default export of a cronglass/locales module.`,
    );
  }
  return compact(wordAccount(accountOf(checkSchedule(schedule)), locale, { hour12 }));
}

export function wordAccount(account: Account, locale: Locale, style: Style): Phrase {
  switch (account.kind) {
    case "boot":
      return locale.boot();
    case "period":
      return locale.period(account.period);
    case "never":
      return locale.never(account.reason);
    case "calendar":
      return locale.calendar(account.rules, style);
    case "plan":
      return (locale.plan ? locale : en).plan!(account.plan, style);
  }
}
