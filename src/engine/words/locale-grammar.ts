// Grammar that several languages share and Intl does not offer.
import { twoDigits } from "../time/civil.ts";
import { valuesFrom } from "../values.ts";
import type { ClockTime, Span } from "./account.ts";
import { compact, join, mark, type Phrase, say } from "./phrase.ts";

/** Puts a preposition before a phrase, fused with its article as the table says: "de el" is "del". */
export function prepositions(
  contractions: Readonly<Record<string, string>>,
): (preposition: string, phrase: Phrase) => Phrase {
  return (preposition, phrase) => {
    const [first, ...rest] = compact(phrase);
    const article = first?.text.split(" ")[0] ?? "";
    const fused = contractions[`${preposition} ${article}`];
    if (!first || !fused) return say`${preposition} ${phrase}`;
    return [{ ...first, text: fused + first.text.slice(article.length) }, ...rest];
  };
}

/** Joins the clauses that are not empty. */
export function clauses(separator: string, ...phrases: readonly Phrase[]): Phrase {
  return join(
    phrases.filter((phrase) => phrase.length > 0),
    separator,
  );
}

/** A clock time whose hour the language writes in its own way. */
export function clockWithHour(hour: string, { minute, second }: ClockTime): Phrase {
  const seconds = second === null ? [] : mark("second", twoDigits(second));
  return clauses(":", mark("hour", hour), mark("minute", twoDigits(minute)), seconds);
}

const MOST_SPELLED_OUT = 6;

/** A stepped span by example, for Japanese and Chinese: "0分、5分、10分、…、55分". */
export function byExample({ from, to, step }: Span, unit: string): string {
  const all = valuesFrom(from, to, step).map((value) => value + unit);
  return (all.length > MOST_SPELLED_OUT ? [...all.slice(0, 3), "…", all.at(-1)] : all).join("、");
}
