// One row of cron fields, or a nickname that stands for one.

import type { ClockPolicy, FieldName, Pattern, Values } from "../schedule.ts";
import { joinDays } from "./day-join.ts";
import { reportTooFew, reportTooMany } from "./field-count.ts";
import type { Field } from "./field.ts";
import { checkCommand, takeCommand } from "./read-command.ts";
import { plainField, readField } from "./read-field.ts";
import { type Reader, type Word, sliceWord } from "./reader.ts";
import { splitWords } from "./words.ts";

export interface Row {
  readonly pattern: Pattern;
  readonly clock: ClockPolicy;
}

const ZERO_SECONDS = plainField("0", [0]);
const ANY_YEAR = plainField("*", []);
const UNREAD = plainField("", []);

export function readRow(reader: Reader, from: number, to: number): Row | "boot" | null {
  const { layouts, command } = reader.grammar;
  const written = splitWords(reader, from, to);
  if (written[0]?.text.startsWith("@"))
    return readNickname(reader, takeCommand(reader, written, 1));

  const words = takeCommand(reader, written, layouts[0]!.length);
  const layout = layouts.find((fields) => fields.length >= words.length) ?? layouts.at(-1)!;
  for (let index = 0; index < layout.length && index < words.length; index++) {
    reader.fields.push({ name: layout[index]!, from: words[index]!.from, to: words[index]!.to });
  }
  const errorsBefore = reader.errors.length;
  const row = readFields(reader, layout, words);
  if (words.length < layout.length) {
    // Five fields where seconds come first are all in the wrong place: say that, and only that.
    const isShifted =
      words.length === 5 &&
      layout[0] === "second" &&
      reader.errors.slice(errorsBefore).some((error) => error.code !== "unfinished");
    if (isShifted) reader.errors.length = errorsBefore;
    const isTypingItem = reader.errors.at(-1)?.code === "unfinished";
    if (!isTypingItem) reportTooFew(reader, words, to, isShifted);
  } else if (command) {
    checkCommand(reader, words, layout.length);
  } else if (words.length > layout.length) {
    reportTooMany(reader, words, layout.length);
  }
  return row;
}

function readFields(
  reader: Reader,
  layout: readonly FieldName[],
  words: readonly Word[],
): Row | null {
  const fields: Record<FieldName, Field> = {
    second: ZERO_SECONDS,
    minute: UNREAD,
    hour: UNREAD,
    day: UNREAD,
    month: UNREAD,
    weekday: UNREAD,
    year: ANY_YEAR,
  };
  let demandsBoth = false;
  for (let index = 0; index < layout.length && index < words.length; index++) {
    const name = layout[index]!;
    let word = words[index]!;
    if (name === "weekday" && word.text.length > 1 && word.text.startsWith("+")) {
      demandsBoth = reader.uses("bothDays", word);
      word = sliceWord(word, 1);
    }
    fields[name] = readField(reader, name, word);
  }
  if (words.length < layout.length) return null;

  const dayWord = words[layout.indexOf("day")]!;
  const join = joinDays(reader, fields, dayWord, words[layout.indexOf("weekday")]!);
  if (reader.errors.length === 0) reader.grammar.check?.(fields, reader);
  const { second, minute, hour, day, month, weekday, year } = fields;
  const pattern: Pattern = {
    second: second.values,
    minute: minute.values,
    hour: hour.values,
    day: withoutZero(day.values),
    specialDays: day.specialDays,
    month: month.values,
    weekday: weekday.values,
    nthWeekdays: weekday.nthWeekdays,
    dayJoin: demandsBoth ? "and" : join,
    year: year.text === "*" || year.text === "?" ? null : withoutZero(year.values),
  };
  return { pattern, clock: reader.dialect.clock(fields) };
}

/** Some schedulers step from a day 0 or a year 0, which the calendar does not have. */
function withoutZero(values: Values): Values {
  return values[0] === 0 ? values.slice(1) : values;
}

/** The fields that a nickname stands for on this scheduler. */
export function expandNickname(
  { grammar }: Pick<Reader, "grammar">,
  written: string,
): string | undefined {
  const name = grammar.nicknamesIgnoreCase ? written.toLowerCase() : written;
  return Object.hasOwn(grammar.nicknames, name) ? grammar.nicknames[name] : undefined;
}

function readNickname(reader: Reader, words: readonly Word[]): Row | "boot" | null {
  const word = words[0]!;
  const expansion = expandNickname(reader, word.text);
  if (expansion === undefined) return reportNickname(reader, word);
  if (reader.grammar.command) checkCommand(reader, words, 1);
  else if (words.length > 1) {
    const extra = reader.word(words[1]!.from, words.at(-1)!.to);
    const removal = reader.fix({ from: word.to, to: extra.to }, "", `Remove “${extra.text}”`);
    reader.error(
      "extra-field",
      extra,
      `${word.text} stands alone, so “${extra.text}” is too much.`,
      [removal],
    );
  }
  if (expansion === "boot") return "boot";
  const fields = expansion.split(" ").map((text) => ({ ...word, text }));
  return readFields(
    reader,
    reader.grammar.layouts.find((layout) => layout.length === fields.length)!,
    fields,
  );
}

function reportNickname(reader: Reader, word: Word): null {
  const known = Object.keys(reader.grammar.nicknames);
  const scheduler = reader.dialect.name;
  if (known.length === 0) {
    return reader.error(
      "bad-nickname",
      word,
      `${scheduler} has no nicknames such as ${word.text}. Write the fields out.`,
    );
  }
  const lowerCase = word.text.toLowerCase();
  if (known.includes(lowerCase)) {
    return reader.error("bad-nickname", word, `Nicknames are lower case on ${scheduler}.`, [
      reader.fix(word, lowerCase),
    ]);
  }
  const completions = known.filter((name) => name.startsWith(lowerCase));
  if (completions.length > 0) {
    const fixes = completions.length > 2 ? [] : completions.map((name) => reader.fix(word, name));
    return reader.unfinished("bad-nickname", word, `Go on to ${completions.join(", ")}.`, fixes);
  }
  const synonym = { "@midnight": "@daily", "@annually": "@yearly" }[lowerCase];
  const message = `${scheduler} has no ${word.text} here. It knows ${known.join(", ")}.`;
  return reader.error("bad-nickname", word, message, synonym ? [reader.fix(word, synonym)] : []);
}
