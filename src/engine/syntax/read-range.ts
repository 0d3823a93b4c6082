// The plain items of a field: `*`, `a` and `a-b`, each with an optional step.

import { valuesFrom } from "../values.ts";
import { readBackwardRange } from "./backward-range.ts";
import type { FieldContext } from "./field.ts";
import { reportMalformed } from "./malformed-item.ts";
import { capitalized } from "./names.ts";
import { isNumber, outOfBounds, readValue } from "./read-value.ts";
import { type Word, sliceWord } from "./reader.ts";

const ITEM = /^(?:([*?])|(\d+|[a-z]+)(?:-(\d+|[a-z]+))?)?(?:\/(\d+))?$/i;

export function starValues({ bounds }: FieldContext, step = 1): number[] {
  return valuesFrom(bounds.starMin ?? bounds.min, bounds.starMax ?? bounds.max, step);
}

/** Gives values in the scheduler's numbering, in the order in which the item reaches them. */
export function readRange(context: FieldContext, item: Word): number[] | null {
  const match = ITEM.exec(item.text);
  if (!match || item.text === "") return reportMalformed(context, item);
  const [, star, first, last, stepText] = match;
  const step =
    stepText === undefined ? undefined : readStep(context, item, stepText, last !== undefined);
  if (step === null) return null;
  if (first === undefined) return readStar(context, item, star, step);
  const startWord = sliceWord(item, 0, first.length);
  if (last === undefined) return readSingle(context, item, startWord, step);
  const endWord = sliceWord(item, first.length + 1, first.length + 1 + last.length);
  return readSpan(context, item, startWord, endWord, step);
}

function readStep(
  context: FieldContext,
  item: Word,
  text: string,
  isRange: boolean,
): number | null {
  const { reader, name, bounds } = context;
  const step = Number(text);
  const base = item.text.slice(0, -text.length - 1);
  if (name === "weekday" && !reader.uses("weekdayStep", item)) return null;
  if (step === 0) {
    const message = `${capitalized(name)} step 0 goes nowhere. A step is 1 or more.`;
    return reader.error("zero-step", item, message, base ? [reader.fix(item, base)] : []);
  }
  const limit = reader.grammar.maxStep?.(name, bounds, isRange) ?? Infinity;
  if (step <= limit) return step;
  const first = /^\w+/.exec(base)?.[0] ?? String(bounds.min);
  const message = `${capitalized(name)} step ${text} is above ${limit}. A step counts within its field only, so this could only mean ${first}.`;
  return reader.error("step-too-large", item, message, [reader.fix(item, first)]);
}

function readStar(
  context: FieldContext,
  item: Word,
  star: string | undefined,
  step: number | undefined,
): number[] | null {
  const { reader, name, isList } = context;
  if (star === "?" && !allowsQuestion(context, item)) {
    const isDayField = name === "day" || name === "weekday";
    const rule =
      reader.grammar.question === "nowhere"
        ? `${reader.dialect.name} has no ?.`
        : isDayField
          ? `? must be the whole ${name} field.`
          : `? belongs in the day or weekday field, not in the ${name}.`;
    const mark = sliceWord(item, 0, 1);
    return reader.error("bad-question", mark, `${rule} Use * for any ${name}.`, [
      reader.fix(mark, "*"),
    ]);
  }
  if (star === undefined && !reader.uses("bareStep", item, `*${item.text}`)) return null;
  if (step === undefined && isList && !reader.uses("starInList", item)) return null;
  if (step !== undefined && name === "weekday") {
    const { min, max } = context.bounds;
    if (!reader.uses("weekdayStarStep", item, `${min}-${max}/${step}`)) return null;
  }
  return starValues(context, step);
}

function allowsQuestion({ reader, name, isList }: FieldContext, item: Word): boolean {
  const { question } = reader.grammar;
  if (question === "nowhere" || question === "anywhere") return question === "anywhere";
  if (name !== "day" && name !== "weekday") return false;
  if (question === "dayFields" || item.text !== "?") return question === "dayFields";
  // Spring reads a list that has L, W or # with another parser, which takes ? as an item.
  const { from, to } = reader.rangeOf(name);
  return !isList || (reader.has("lettersInList") && /L|\dW|#/i.test(reader.text.slice(from, to)));
}

function readSingle(
  context: FieldContext,
  item: Word,
  word: Word,
  step: number | undefined,
): number[] | null {
  const { reader, name, bounds } = context;
  const value = readValue(context, word);
  if (value === null) return null;
  if (value < bounds.min || value > bounds.max) {
    return reportOutside(
      context,
      word,
      outOfBounds(context, word, value),
      value > bounds.max && !step,
    );
  }
  if (step === undefined) return [value];
  if (!isNumber(word.text) && !reader.uses("nameStep", item, `${value}/${step}`)) return null;

  const fromStart = value === (bounds.starMin ?? bounds.min);
  const asRange = fromStart ? `*/${step}` : `${value}-${bounds.starMax ?? bounds.max}/${step}`;
  if (reader.grammar.dropsValueStep) {
    const message = `${reader.dialect.name} ignores a step after a single value, so ${item.text} is only ${name} ${word.text}. Write ${asRange} to repeat.`;
    reader.warn("ignored-text", item, message, [reader.fix(item, asRange)]);
    return [value];
  }
  return reader.uses("valueStep", item, asRange) ? valuesFrom(value, bounds.max, step) : null;
}

function readSpan(
  context: FieldContext,
  item: Word,
  startWord: Word,
  endWord: Word,
  step: number | undefined,
): number[] | null {
  const { reader, name, bounds } = context;
  let start = readValue(context, startWord);
  let end = readValue(context, endWord);
  if (start === null || end === null) return null;
  const range = sliceWord(item, 0, endWord.to - item.from);
  const isMixed = isNumber(startWord.text) !== isNumber(endWord.text);
  if (isMixed && !reader.uses("mixedRange", range, `${start}-${end}`)) return null;

  if (name === "weekday") {
    const { sundayName } = reader.grammar;
    if (sundayName === "seven" && start === 7) start = 0;
    const endsOnSunday = end === 0 && !isNumber(endWord.text);
    if (sundayName === "sevenAfterOtherDays" && endsOnSunday && start > 0) end = 7;
    if (sundayName === "sevenAtRangeEnd" && endsOnSunday) {
      const message = `${range.text} could mean Sunday or the whole week. Write SUN or *.`;
      const fixes = [reader.fix(range, "SUN"), reader.fix(item, "*")];
      if (start === 0) return reader.error("unclear-range", range, message, fixes);
      end = 7;
    }
  }
  if (step && end > Math.max(start, bounds.max) && reader.grammar.checksReachedValues) {
    const reached = end - ((end - start) % step);
    if (reached <= bounds.max) end = reached;
  }
  const isOutside = (value: number): boolean => value < bounds.min || value > bounds.max;
  if (isOutside(start) || isOutside(end)) {
    const [word, value] = isOutside(start) ? [startWord, start] : [endWord, end];
    const problem = outOfBounds(context, word, value, { word: range, start, end, hasStep: !!step });
    return reportOutside(context, word, problem, end > bounds.max && start >= bounds.min && !step);
  }
  if (step !== undefined && !reader.uses("rangeStep", item, listOf(start, end, step))) return null;
  if (start <= end) return valuesFrom(start, end, step);
  return readBackwardRange(context, { item, startWord, endWord, start, end, step: step ?? 1 });
}

function listOf(start: number, end: number, step: number): string | undefined {
  return start <= end && end - start < 60 ? valuesFrom(start, end, step).join(",") : undefined;
}

function reportOutside(
  context: FieldContext,
  word: Word,
  { message, fixes }: ReturnType<typeof outOfBounds>,
  overflows: boolean,
): number[] | null {
  const { reader, name } = context;
  if (!overflows || !reader.grammar.overflowSelectsAll) {
    const isPartOfYear = name === "year" && word.text.length < 4 && Number(word.text) > 0;
    return isPartOfYear
      ? reader.unfinished("out-of-range", word, message, fixes)
      : reader.error("out-of-range", word, message, fixes);
  }
  const effect = `${reader.dialect.name} logs an error and then selects every ${name}.`;
  reader.warn("overflow", word, `${message} ${effect}`, fixes);
  return starValues(context);
}
