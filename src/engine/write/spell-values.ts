// Spells a set of values as one field.

import type { Grammar } from "../dialects/dialect.ts";
import type { FieldName, Values } from "../schedule.ts";
import { ownValue } from "../syntax/field.ts";
import { hasNames, shortName } from "../syntax/names.ts";
import { sameValues, valuesFrom } from "../values.ts";
import { type Series, seriesOf } from "./series.ts";

/** Up to this many values, a list is clearer than steps mixed with other items. */
const LONGEST_LIST = 8;

function spellList(
  values: Values,
  allowsSteps: boolean,
  spell: (value: number) => string,
): string[] {
  return seriesOf(values, allowsSteps).map(({ first, last, step }) =>
    first === last ? spell(first) : `${spell(first)}-${spell(last)}${step > 1 ? `/${step}` : ""}`,
  );
}

function spellWeekdays(values: Values, grammar: Grammar, useNames: boolean): string {
  const spell = (value: number): string =>
    useNames
      ? shortName("weekday", value)
      : String(ownValue("weekday", grammar.bounds.weekday, value));
  const items = spellList(values, false, spell);
  // People say SAT,SUN.
  if (items[0] === "SUN" && values.includes(6)) items.push(items.shift()!);
  return items.join(",");
}

/** `*` with a step, if that selects just these values. */
export function spellStarStep(
  values: Values,
  name: FieldName,
  grammar: Grammar,
): string | undefined {
  const { min, max, starMin = min, starMax = max } = grammar.bounds[name];
  const own = values.map((value) => ownValue(name, grammar.bounds[name], value));
  const top = name === "weekday" ? min + 6 : starMax;
  const step = own.length > 1 ? own[1]! - own[0]! : top - starMin + 1;
  const selected = valuesFrom(starMin, top, step).filter((value) => value >= min);
  return step > 1 && sameValues(selected, own) ? `*/${step}` : undefined;
}

/** The values as a list of numbers, names and ranges, with no `*` in it. */
export function spellWithoutStar(
  values: Values,
  name: FieldName,
  grammar: Grammar,
  prefersNames = false,
): string {
  const useNames = prefersNames && hasNames(name) && grammar.names !== "none";
  if (name === "weekday") return spellWeekdays(values, grammar, useNames);
  if (useNames) return spellList(values, false, (value) => shortName(name, value)).join(",");

  const { features, bounds } = grammar;
  const [{ first, last, step }, ...others] = seriesOf(values, true) as [Series, ...Series[]];
  const mayStep =
    features.has("rangeStep") && (others.length === 0 || values.length > LONGEST_LIST);
  const spellings = [false, mayStep].map((steps) => spellList(values, steps, String).join(","));
  const { max, starMax = max } = bounds[name];
  if (others.length === 0 && step > 1 && last + step > starMax && features.has("valueStep")) {
    spellings.push(`${first}/${step}`);
  }
  return spellings.reduce((best, text) => (text.length < best.length ? text : best));
}

/** The shortest plain way to select just these values, of which there must be at least one. */
export function spellValues(
  values: Values,
  name: FieldName,
  grammar: Grammar,
  prefersNames = false,
): string {
  const { min, max, starMin = min, starMax = max } = grammar.bounds[name];
  const size = name === "weekday" ? 7 : starMax - Math.max(min, starMin) + 1;
  if (values.length === size) return "*";
  // Two values are a step only if they halve the field: */30, but 0,45.
  const isRhythm =
    values.length > 2 || (values.length === 2 && (values[1]! - values[0]!) * 2 === size);
  const mayStep = isRhythm && name !== "weekday" && !(prefersNames && hasNames(name));
  const starStep = mayStep ? spellStarStep(values, name, grammar) : undefined;
  return starStep ?? spellWithoutStar(values, name, grammar, prefersNames);
}
