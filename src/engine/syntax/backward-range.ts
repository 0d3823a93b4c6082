import type { Fix } from "../diagnostic.ts";
import { valuesFrom } from "../values.ts";
import { type FieldContext, spellLike } from "./field.ts";
import { capitalized } from "./names.ts";
import type { Word } from "./reader.ts";

interface BackwardRange {
  readonly item: Word;
  readonly startWord: Word;
  readonly endWord: Word;
  readonly start: number;
  readonly end: number;
  readonly step: number;
}

function topOf({ name, bounds }: FieldContext): number {
  return name === "weekday" ? bounds.min + 6 : bounds.max;
}

function wrappedValues(context: FieldContext, start: number, end: number, step: number): number[] {
  const bottom = Math.min(context.bounds.min, context.bounds.starMin ?? Infinity);
  const top = topOf(context);
  const ring = [...valuesFrom(start, top), ...valuesFrom(bottom, end)];
  return ring.filter((_, index) => index % step === 0);
}

/** The same values without a wrap: `22-2` becomes `22-23,0-2`. */
function unwrapped(context: FieldContext, { startWord, start, end, step }: BackwardRange): string {
  const spell = (value: number): string => spellLike(context, value, startWord.text);
  if (step > 1) {
    const values = wrappedValues(context, start, end, step);
    return values
      .filter((value) => value >= context.bounds.min)
      .map(spell)
      .join(",");
  }
  const span = (from: number, to: number): string[] =>
    from > to ? [] : [from === to ? spell(from) : `${spell(from)}-${spell(to)}`];
  return [...span(start, topOf(context)), ...span(context.bounds.min, end)].join(",");
}

/** A range such as `22-2`, on which schedulers disagree more than on anything else. */
export function readBackwardRange(context: FieldContext, range: BackwardRange): number[] | null {
  const { reader, name } = context;
  const { item, startWord, endWord, start, end, step } = range;
  const scheduler = reader.dialect.name;
  const rule = `${capitalized(name)} range ${startWord.text}-${endWord.text} goes backward`;
  const swapped = `${endWord.text}-${startWord.text}`;
  if (name === "year") {
    const fix = reader.fix({ from: item.from, to: endWord.to }, swapped);
    return reader.error("backward-range", item, `${rule}. Write ${swapped}.`, [fix]);
  }

  const split = unwrapped(context, range);
  const fixes: Fix[] = [reader.fix(item, split)];
  const warn = (effect: string): void =>
    reader.warn(
      "backward-range",
      item,
      `${rule}, and ${scheduler} ${effect}. Write ${split}.`,
      fixes,
    );

  switch (reader.grammar.reversed) {
    case "wraps":
      if (name !== "hour" && !reader.uses("wrapOutsideHours", item, split)) return null;
      return wrappedValues(context, start, end, step);
    case "nothing":
      warn("selects nothing for it");
      return [];
    case "swapped":
      warn(`turns it round into ${swapped}`);
      return valuesFrom(end, start, step);
    case "wrapsEarly":
      if (step > 1) break;
      warn(`starts it one early, at ${spellLike(context, start - 1, startWord.text)}`);
      return wrappedValues(context, start - 1, end, 1);
  }
  // While 9-17 is being typed, it reads 9-1 for a moment.
  const couldGrow =
    step === 1 &&
    /^\d$/.test(endWord.text) &&
    end > 0 &&
    end * 10 + 9 >= start &&
    end * 10 <= context.bounds.max;
  const message = `${rule}. To wrap round, write ${split}.`;
  return couldGrow && name !== "weekday"
    ? reader.unfinished("backward-range", item, message, fixes)
    : reader.error("backward-range", item, message, fixes);
}
