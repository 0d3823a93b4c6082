import type { Bounds } from "../dialects/dialect.ts";
import type { FieldName, NthWeekday, SpecialDay, Values } from "../schedule.ts";
import { sortedUnique } from "../values.ts";
import { type Field, type FieldContext, commonValue } from "./field.ts";
import { withoutStrayText, withoutTextAfterName } from "./ignored-text.ts";
import { readNthWeekday, readSpecialDay } from "./read-letters.ts";
import { readHashed, readRandom } from "./read-picked.ts";
import { readRange, starValues } from "./read-range.ts";
import { type Reader, type Word, splitWord } from "./reader.ts";

const NONE: readonly never[] = [];
// More than this from one field would bury the other fields' errors.
const MAX_ERRORS_PER_FIELD = 3;

interface Selection {
  values: number[];
  specialDays: SpecialDay[];
  nthWeekdays: NthWeekday[];
}

const starFields = new WeakMap<Bounds, Field>();

export function plainField(text: string, values: Values): Field {
  return { text, values, specialDays: NONE, nthWeekdays: NONE };
}

function tidy({ name, bounds }: FieldContext, values: number[]): Values {
  const common =
    name === "weekday" ? values.map((value) => commonValue(name, bounds, value)) : values;
  const isAscending = common.every((value, index) => index === 0 || value > common[index - 1]!);
  return isAscending ? common : sortedUnique(common);
}

/** The value of up to four digits, or -1. Most fields are just that. */
function smallNumber(text: string): number {
  if (text.length > 4) return -1;
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** A field with errors still gives what could be read. */
export function readField(reader: Reader, name: FieldName, word: Word): Field {
  const bounds = reader.grammar.bounds[name];
  const number = smallNumber(word.text);
  if (number >= bounds.min && number <= bounds.max) {
    return plainField(word.text, [commonValue(name, bounds, number)]);
  }
  const whole: FieldContext = { reader, name, bounds, isList: false };
  if (word.text === "*") {
    let star = starFields.get(bounds);
    if (!star) starFields.set(bounds, (star = plainField("*", tidy(whole, starValues(whole)))));
    return star;
  }
  const kept = reader.grammar.dropsStrayText ? withoutStrayText(whole, word) : word;
  const isList = kept.text.includes(",");
  const context = isList ? { ...whole, isList } : whole;
  const { values, specialDays, nthWeekdays } = readItems(
    context,
    isList ? splitWord(kept, ",") : [kept],
  );

  if (specialDays.length > 1 && hasLastDayBesideLastWeekday(specialDays)) {
    reader.uses("lastDayBesideLastWeekday", word);
  }
  return { text: word.text, values: tidy(context, values), specialDays, nthWeekdays };
}

function hasLastDayBesideLastWeekday(days: readonly SpecialDay[]): boolean {
  return new Set(days.filter((day) => day.anchor === 0).map((day) => day.nearestWeekday)).size > 1;
}

function readItems(context: FieldContext, items: readonly Word[]): Selection {
  const { reader } = context;
  const all: Selection = { values: [], specialDays: [], nthWeekdays: [] };
  if (!context.isList) return readItem(context, items[0]!, all);

  const errorLimit = reader.errors.length + MAX_ERRORS_PER_FIELD;
  const seen = new Set<string>();
  for (const item of items) {
    if (reader.errors.length >= errorLimit) break;
    const own = readItem(context, item, { values: [], specialDays: [], nthWeekdays: [] });
    if (reader.grammar.forbidsRepeats) checkRepeats(context, item, own, seen);
    all.values.push(...own.values);
    all.specialDays.push(...own.specialDays);
    all.nthWeekdays.push(...own.nthWeekdays);
  }
  return all;
}

function readItem(context: FieldContext, written: Word, into: Selection): Selection {
  const { reader, name, bounds } = context;
  const item =
    reader.grammar.names === "firstThree" ? withoutTextAfterName(context, written) : written;
  if (name === "day") {
    const special = readSpecialDay(context, item);
    if (special) into.specialDays.push(special);
    if (special !== undefined) return into;
  }
  if (name === "weekday") {
    if (item.text.toUpperCase() === "L") {
      const isUsable =
        reader.uses("loneLastIsSaturday", item) &&
        (!context.isList || reader.uses("lettersInList", item)) &&
        (item.text === "L" || reader.uses("lowerCaseWeekdayLetters", item, "L"));
      if (isUsable) into.values.push(bounds.min + 6);
      return into;
    }
    const nth = readNthWeekday(context, item);
    if (nth) into.nthWeekdays = nth;
    if (nth !== undefined) return into;
  }
  let values = item.text.startsWith("H") ? readHashed(context, item) : undefined;
  if (values === undefined && item.text.includes("~")) values = readRandom(context, item);
  into.values = (values === undefined ? readRange(context, item) : values) ?? [];
  return into;
}

function checkRepeats(context: FieldContext, item: Word, own: Selection, seen: Set<string>): void {
  const { reader, name } = context;
  const keys = [...tidy(context, own.values), ...own.specialDays, ...own.nthWeekdays].map((entry) =>
    JSON.stringify(entry),
  );
  const repeats = keys.filter((key) => seen.has(key));
  for (const key of keys) seen.add(key);
  if (repeats.length === 0) return;
  const message = `${item.text} repeats a ${name} that the list already has. On ${reader.dialect.name} each value may stand once.`;
  const withComma = { from: item.from - 1, to: item.to };
  const fixes =
    repeats.length === keys.length ? [reader.fix(withComma, "", `Remove ${item.text}`)] : [];
  reader.error("repeated-value", item, message, fixes);
}
