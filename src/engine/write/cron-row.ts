// Spells a pattern as a row of cron fields. These are candidates: only a parse tells whether the
// scheduler takes one, and how it then joins the two day fields.

import type { Grammar } from "../dialects/dialect.ts";
import type { FieldName, NthWeekday, Pattern, SpecialDay, Values } from "../schedule.ts";
import { spellStarStep, spellValues, spellWithoutStar } from "./spell-values.ts";

/** Which fields are spelled with names. */
export interface NameStyle {
  readonly month: boolean;
  readonly weekday: boolean;
}

export function spellSpecialDay({ anchor, nearestWeekday }: SpecialDay): string {
  const day = anchor > 0 ? String(anchor) : anchor === 0 ? "L" : `L${anchor}`;
  return nearestWeekday ? `${day}W` : day;
}

export function spellNthWeekday(
  { weekday, nth }: NthWeekday,
  grammar: Grammar,
  prefersNames: boolean,
): string {
  // FRIL is valid on most schedulers, but their docs and users write a number.
  const day = spellWithoutStar([weekday], "weekday", grammar, prefersNames && nth !== "last");
  return nth === "last" ? `${day}L` : `${day}#${nth}`;
}

/** With and without a leading `*`, on which some schedulers base the join of the day fields. */
function dayFieldSpellings(
  name: "day" | "weekday",
  values: Values,
  letters: readonly string[],
  grammar: Grammar,
  prefersNames: boolean,
): string[] {
  if (values.length === 0) return letters.length > 0 ? [letters.join(",")] : [];
  const shortest = spellValues(values, name, grammar, prefersNames);
  if (shortest === "*") return ["*"];
  const plain = [
    shortest,
    spellWithoutStar(values, name, grammar, prefersNames),
    spellStarStep(values, name, grammar),
  ];
  return [...new Set(plain)].flatMap((text) => (text ? [text, ...letters].join(",") : []));
}

function dayPairs(pattern: Pattern, grammar: Grammar, names: NameStyle): [string, string][] {
  const specials = pattern.specialDays.map(spellSpecialDay);
  const nths = pattern.nthWeekdays.map((nth) => spellNthWeekday(nth, grammar, names.weekday));
  const days = dayFieldSpellings("day", pattern.day, specials, grammar, false);
  const weekdays = dayFieldSpellings("weekday", pattern.weekday, nths, grammar, names.weekday);
  return weekdays.flatMap((weekday) =>
    days.map((day): [string, string] => {
      if (grammar.days === "oneIsQuestion")
        return weekday === "*" ? [day, "?"] : [day === "*" ? "?" : day, weekday];
      const needsPlus =
        pattern.dayJoin === "and" && grammar.days === "either" && day !== "*" && weekday !== "*";
      return [day, needsPlus && grammar.features.has("bothDays") ? `+${weekday}` : weekday];
    }),
  );
}

function layoutFor(pattern: Pattern, grammar: Grammar): readonly FieldName[] | undefined {
  const needsSeconds = pattern.second.join() !== "0";
  return [grammar.usualLayout, ...grammar.layouts].find(
    (layout) =>
      layout &&
      (!needsSeconds || layout.includes("second")) &&
      (!pattern.year || layout.includes("year")),
  );
}

export function rowCandidates(pattern: Pattern, grammar: Grammar, names: NameStyle): string[] {
  const layout = layoutFor(pattern, grammar);
  if (!layout) return [];
  const shared = {
    second: spellValues(pattern.second, "second", grammar),
    minute: spellValues(pattern.minute, "minute", grammar),
    hour: spellValues(pattern.hour, "hour", grammar),
    month: spellValues(pattern.month, "month", grammar, names.month),
    year: pattern.year ? spellValues(pattern.year, "year", grammar) : "*",
  };
  return dayPairs(pattern, grammar, names).map(([day, weekday]) => {
    const row = layout.map((name) => ({ ...shared, day, weekday })[name]).join(" ");
    return grammar.wrapper ? `${grammar.wrapper}(${row})` : row;
  });
}
