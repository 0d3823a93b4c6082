// A number field of a calendar event: a lone `*`, or a list of `A`, `A/S`, `A..B` and `A..B/S`.

import type { Fix } from "../../diagnostic.ts";
import type { Bounds } from "../../dialects/dialect.ts";
import type { FieldName, Values } from "../../schedule.ts";
import { sortedUnique, valuesFrom } from "../../values.ts";
import { capitalized } from "../names.ts";
import { outOfBounds } from "../read-value.ts";
import { type Reader, type Word, splitWord } from "../reader.ts";

const ITEM = /^(\d+)(?:\.\.(\d+))?(?:\/(\d+))?$/;
const LONGEST_COUNT_BACK = 28;
// The real parser lowers the limit of ~ by this much for each further item.
const COUNT_BACK_PER_ITEM = 3;

interface Item {
  readonly word: Word;
  readonly start: number;
  readonly end: number | undefined;
  readonly step: number | undefined;
}

function fullYear(year: number): number {
  return year < 70 ? year + 2000 : year < 100 ? year + 1900 : year;
}

function reportMalformed(reader: Reader, name: FieldName, word: Word): null {
  const field = capitalized(name);
  if (name === "second" && /\d\.\d/.test(word.text)) {
    return reader.error(
      "fraction",
      word,
      "Runs are shown in whole seconds. Leave the fraction out.",
      [reader.fix(word, word.text.replace(/(?<=\d)\.\d+/g, ""))],
    );
  }
  if (/^(?:\d+(?:\.\.?|\/|\.\.\d+\/))?$/.test(word.text)) {
    return reader.unfinished("bad-item", word, `The ${name} needs a number here.`);
  }
  const lowest = String(reader.grammar.bounds[name].min);
  const rewrite = word.text
    .replace(/^\*?(?=\/)/, lowest)
    .replace(/(?<=\d)-(?=\d)/, "..")
    .replace(/^\?$/, "*");
  const fixes: Fix[] = rewrite === word.text ? [] : [reader.fix(word, rewrite)];
  const wayOut = fixes.length ? `Write ${rewrite}.` : "Use a lone *, or numbers with , .. /";
  return reader.error(
    "bad-item",
    word,
    `${field} “${word.text}” is not systemd's way to write it. ${wayOut}`,
    fixes,
  );
}

function readItem(reader: Reader, name: FieldName, word: Word): Item | null {
  const match = ITEM.exec(word.text);
  if (!match) return reportMalformed(reader, name, word);
  const toValue = (digits: string): number =>
    name === "year" ? fullYear(Number(digits)) : Number(digits);
  const start = toValue(match[1]!);
  const step = match[3] === undefined ? undefined : Number(match[3]);
  if (step === 0) {
    return reader.error(
      "zero-step",
      word,
      `${capitalized(name)} step 0 goes nowhere. A step is 1 or more.`,
    );
  }
  if (match[2] === undefined) return { word, start, end: undefined, step };
  const end = toValue(match[2]);
  if (end < start) {
    const { min, max } = reader.grammar.bounds[name];
    const rewrite = `${start === max ? max : `${start}..${max}`},${end === min ? min : `${min}..${end}`}`;
    const message = `${capitalized(name)} range ${word.text} goes backward.`;
    const fixes = step || name === "year" ? [] : [reader.fix(word, rewrite)];
    return reader.error("backward-range", word, message, fixes);
  }
  if (name === "second" && start === end && !step) {
    const message = `A range of seconds cannot end where it starts. Write ${start}.`;
    return reader.error("bad-item", word, message, [reader.fix(word, String(start))]);
  }
  // Only the last value that the step reaches is checked.
  const reached = end - ((end - start) % (step ?? 1));
  return reached > start
    ? { word, start, end: reached, step: step ?? 1 }
    : { word, start, end: undefined, step: undefined };
}

function readItems(reader: Reader, name: FieldName, field: Word): Item[] {
  const items: Item[] = [];
  for (const word of splitWord(field, ",")) {
    const item = readItem(reader, name, word);
    if (!item) break;
    items.push(item);
  }
  return items;
}

function valuesOf(reader: Reader, name: FieldName, bounds: Bounds, item: Item): number[] | null {
  const { word, start, end, step } = item;
  const outside = [start, end ?? start].find((value) => value < bounds.min || value > bounds.max);
  if (outside !== undefined) {
    const context = { reader, name, bounds, isList: false };
    const { message, fixes } = outOfBounds(context, { ...word, text: String(outside) }, outside);
    return reader.error("out-of-range", word, message, step ? [] : fixes);
  }
  if (step === undefined) return [start];
  if (end !== undefined || start + step <= bounds.max)
    return valuesFrom(start, end ?? bounds.max, step);
  const message = `${capitalized(name)} ${word.text} never reaches a second value, which systemd refuses. Write ${start}.`;
  return reader.error("step-too-large", word, message, [reader.fix(word, String(start))]);
}

export function readNumbers(reader: Reader, name: FieldName, field: Word): Values {
  const bounds = reader.grammar.bounds[name];
  if (field.text === "*") return valuesFrom(bounds.min, bounds.max);
  const items = readItems(reader, name, field);
  return sortedUnique(items.flatMap((item) => valuesOf(reader, name, bounds, item) ?? []));
}

/** Reads the days after `~`, where 1 is the last day of the month. */
export function readDaysBack(reader: Reader, field: Word): Values {
  const keyOf = ({ start, end = -1, step = 0 }: Item): number => start * 1e6 + end * 1e3 + step;
  const distinct = new Map(readItems(reader, "day", field).map((item) => [keyOf(item), item]));
  const ordered = [...distinct.values()].sort((a, b) => keyOf(a) - keyOf(b));
  const days = ordered.flatMap(({ word, start, end, step }, index) => {
    const limit = LONGEST_COUNT_BACK - index * COUNT_BACK_PER_ITEM;
    if (start < 1 || (end ?? start) > limit) {
      const inList = index > 0 ? " at this place in a list" : "";
      reader.error(
        "out-of-range",
        word,
        `~${word.text} is outside 1–${limit}${inList}. The last day is ~1.`,
      );
      return [];
    }
    if (step === undefined || end !== undefined) return valuesFrom(start, end ?? start, step);
    if (start - step >= 1) return valuesFrom(((start - 1) % step) + 1, start, step);
    reader.error(
      "step-too-large",
      word,
      `~${word.text} steps past the end of the month. Write ~${start}.`,
      [reader.fix(word, String(start))],
    );
    return [];
  });
  return sortedUnique(days);
}
