// Ways to write a selection in place of a field, best first. Only a parse tells which ones work.

import type { Grammar } from "../dialects/dialect.ts";
import type { FieldName, Values } from "../schedule.ts";
import { fullName, hasNames, valueOfPrefix } from "../syntax/names.ts";
import { sortedUnique, valuesFrom } from "../values.ts";
import { spellEventNumbers, spellEventWeekdays } from "../write/calendar-event.ts";
import { spellNthWeekday, spellSpecialDay } from "../write/cron-row.ts";
import { spellStarStep, spellValues, spellWithoutStar } from "../write/spell-values.ts";
import type { Selection } from "./selection.ts";

const NAME = /[a-z]{3,}/gi;

/** Gives names the case and the length that they have in `model`. */
function namedLike(text: string, model: string, name: FieldName): string {
  const sample = model.match(NAME)?.[0];
  if (!sample || !hasNames(name)) return text;
  return text.replace(NAME, (short) => {
    const full = fullName(name, valueOfPrefix(name, short)!);
    const word = sample.length > 4 ? full : full.slice(0, 3);
    if (sample === sample.toLowerCase()) return word.toLowerCase();
    return sample === sample.toUpperCase() ? word.toUpperCase() : word;
  });
}

function prefersNames(written: string, name: FieldName, grammar: Grammar): boolean {
  if (written.match(NAME)) return true;
  // Where 1 is Sunday, numbers mislead. 6L shows no liking for them: it is how L is written.
  const usesNumbers = /(?:^|[,+])\d(?!L)/i.test(written);
  return name === "weekday" && grammar.bounds.weekday.min === 1 && !usesNumbers;
}

function plainSpellings(
  values: Values,
  name: FieldName,
  grammar: Grammar,
  names: boolean,
): string[] {
  const listed = values.map((value) => spellWithoutStar([value], name, grammar, names));
  return [
    spellValues(values, name, grammar, names),
    spellWithoutStar(values, name, grammar, names),
    listed.join(","),
  ];
}

/** Lists such as `*\/2,4`, for schedulers that demand both day fields only after a leading `*`. */
function starLedSpellings(values: Values, name: FieldName, grammar: Grammar): string[] {
  const [first, last] = name === "day" ? [1, 31] : [0, 6];
  return valuesFrom(2, last - first + 1)
    .flatMap((step) => {
      const stepped = valuesFrom(first, last, step);
      const star = spellStarStep(stepped, name, grammar);
      if (!star || !stepped.every((value) => values.includes(value))) return [];
      const rest = values.filter((value) => !stepped.includes(value));
      return rest.length > 0 ? `${star},${spellWithoutStar(rest, name, grammar)}` : star;
    })
    .sort((a, b) => a.length - b.length);
}

export function cronSpellings(
  { values, specialDays, nthWeekdays }: Selection,
  name: FieldName,
  grammar: Grammar,
  written: string,
): string[] {
  const spellings = [prefersNames(written, name, grammar), false].flatMap((names) => {
    const letters = [
      ...specialDays.map(spellSpecialDay),
      ...nthWeekdays.map((nth) => spellNthWeekday(nth, grammar, names)),
    ];
    if (values.length === 0) return [...new Set(letters)].join(",");
    const plain = plainSpellings(values, name, grammar, names);
    if (name === "day" || name === "weekday")
      plain.push(...starLedSpellings(values, name, grammar));
    return plain.map((text) => [text, ...new Set(letters)].join(","));
  });
  return [...new Set(spellings.flatMap((text) => [namedLike(text, written, name), text]))];
}

/** A day comes with the mark before it: `-15`, or `~01` for the last. */
export function eventSpellings(
  { values, specialDays }: Selection,
  name: FieldName,
  written: string,
): string[] {
  if (name === "weekday") return [namedLike(spellEventWeekdays(values), written, name)];
  if (name !== "day") return [spellEventNumbers(values, name)];
  if (values.length > 0) return [`-${spellEventNumbers(values, name)}`];
  const back = sortedUnique(specialDays.map(({ anchor }) => 1 - anchor));
  return [`~${spellEventNumbers(back, name)}`];
}
