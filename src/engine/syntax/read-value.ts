import type { Fix } from "../diagnostic.ts";
import { type FieldContext, ownValue } from "./field.ts";
import { capitalized, fullName, hasNames, isSpelledAs, shortName, valueOfPrefix } from "./names.ts";
import type { Word } from "./reader.ts";

export function isNumber(text: string): boolean {
  return /^\d+$/.test(text);
}

/** Reads a number or a name in the scheduler's numbering. Bounds are checked by the caller. */
export function readValue(context: FieldContext, word: Word): number | null {
  if (isNumber(word.text)) return Number(word.text);
  const { reader, name, bounds } = context;
  const style = reader.grammar.names;
  const value = valueOfPrefix(name, word.text);
  if (value === undefined) return reportUnknownWord(context, word);

  const number = ownValue(name, bounds, value);
  if (isSpelledAs(style, word.text, fullName(name, value))) {
    const upperCase = word.text.toUpperCase();
    if (word.text !== upperCase) reader.uses("lowerCaseNames", word, upperCase);
    return number === 0 && reader.grammar.sundayName === "seven" ? 7 : number;
  }
  if (style === "none") {
    const message = `${reader.dialect.name} has no ${name} names. ${fullName(name, value)} is ${number}.`;
    return reader.error("no-names", word, message, [reader.fix(word, String(number))]);
  }
  const short = shortName(name, value);
  const message = `${capitalized(name)} names have three letters: write ${short} for ${fullName(name, value)}.`;
  const fixes = [reader.fix(word, short)];
  return word.text.length < 3
    ? reader.unfinished("bad-name", word, message, fixes)
    : reader.error("bad-name", word, message, fixes);
}

function reportUnknownWord({ reader, name, bounds }: FieldContext, word: Word): null {
  const misplaced = (["month", "weekday"] as const).find(
    (field) => word.text.length > 2 && valueOfPrefix(field, word.text) !== undefined,
  );
  const namesHelp = name === "month" ? " or JAN–DEC" : " or SUN–SAT";
  const names = hasNames(name) && reader.grammar.names !== "none" ? namesHelp : "";
  const problem = misplaced
    ? `${word.text} is a ${misplaced}, but this is the ${name} field.`
    : `“${word.text}” is not ${name === "hour" ? "an" : "a"} ${name}.`;
  const meant = word.text.length > 3 ? valueOfPrefix(name, word.text.slice(0, 3)) : undefined;
  const fixes = meant === undefined ? [] : [reader.fix(word, shortName(name, meant))];
  return reader.error(
    "bad-name",
    word,
    `${problem} Use ${bounds.min}–${bounds.max}${names}.`,
    fixes,
  );
}

/** The value that someone who writes one just outside the field most likely means. */
function likelyMeaning(
  { name, bounds }: FieldContext,
  value: number,
): [number, string] | undefined {
  if (name === "hour" && value === 24) return [0, "Midnight is 0."];
  if (name === "minute" && value === 60) return [0, "The full hour is 0."];
  if (name === "second" && value === 60) return [0, "The full minute is 0."];
  if (name === "weekday" && (value === 0 || value === 7))
    return [bounds.min, `Sunday is ${bounds.min}.`];
  if (name === "month" && value === 0) return [1, "January is 1."];
  if (name === "day" && value === 0) return [1, "The first day is 1."];
  return undefined;
}

/** Describes a value outside the field. `range` is the range that it ends, with its other end. */
export function outOfBounds(
  context: FieldContext,
  word: Word,
  value: number,
  range?: {
    readonly word: Word;
    readonly start: number;
    readonly end: number;
    readonly hasStep: boolean;
  },
): { message: string; fixes: Fix[] } {
  const { reader, name, bounds } = context;
  const [meant, hint] = likelyMeaning(context, value) ?? [];
  const rule = `${capitalized(name)} ${word.text} is outside ${bounds.min}–${bounds.max}.`;
  const message = hint ? `${rule} ${hint}` : rule;
  if (meant === undefined) return { message, fixes: [] };
  if (!range) return { message, fixes: [reader.fix(word, String(meant))] };
  if (name === "weekday" && value === 0) {
    // Counted from Sunday 0, the whole range is one too low.
    const shifted = `${shortName(name, 0)}-${shortName(name, Math.min(range.end, 6))}`;
    return { message, fixes: [reader.fix(range.word, shifted)] };
  }
  if (value < bounds.min) return { message, fixes: [reader.fix(word, String(bounds.min))] };
  if (value === range.start) return { message, fixes: [reader.fix(word, String(meant))] };
  const fixes = [reader.fix(word, String(bounds.max), `End at ${bounds.max}`)];
  if (range.hasStep || range.start === bounds.min) return { message, fixes };
  const withWrap = reader.fix(range.word, `${range.start}-${bounds.max},${meant}`);
  return { message, fixes: name === "weekday" ? [withWrap] : [withWrap, ...fixes] };
}
