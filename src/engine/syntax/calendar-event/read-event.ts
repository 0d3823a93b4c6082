import { clockFor } from "../../dialects/clock-for.ts";
import { EVERY_SECOND } from "../../pattern.ts";
import type { FieldName, Pattern, Timing } from "../../schedule.ts";
import { valueOfPrefix } from "../names.ts";
import { takeCommand } from "../read-command.ts";
import { Reader, type Word, sliceWord, splitWord } from "../reader.ts";
import { splitWords } from "../words.ts";
import { isZoneName } from "../zone-name.ts";
import { readDaysBack, readNumbers } from "./read-numbers.ts";
import { readWeekdays } from "./read-weekdays.ts";
import { SHORTHANDS } from "./shorthands.ts";

const MIDNIGHT: Pattern = { ...EVERY_SECOND, second: [0], minute: [0], hour: [0] };
const SHAPE =
  "systemd takes weekdays, a date and a time, in that order and each optional, as in Mon..Fri *-*-* 09:30.";

export function readEvent(reader: Reader): Timing | null {
  const whole = reader.trimmed;
  const words = splitWords(reader, whole.from, whole.to);
  if (words.length === 0) return reader.error("unfinished", whole, SHAPE);
  if (/^@\d+$/.test(words[0]!.text)) {
    return reader.error(
      "epoch",
      whole,
      "Write the instant as a date and time, such as 2030-01-15 09:30 UTC.",
    );
  }
  if (words.length > 1 && takeZone(reader, words.at(-1)!)) words.pop();
  const pattern = readShorthand(reader, words) ?? readParts(reader, words);
  const clock = clockFor(pattern, reader.dialect);
  return { kind: "calendar", patterns: [pattern], clock, years: reader.dialect.years };
}

function takeZone(reader: Reader, word: Word): boolean {
  const name = word.text.toUpperCase() === "UTC" ? "UTC" : word.text;
  if (/^[A-Z]{2,3}T$/.test(name) && name !== "SAT" && name !== "GMT") {
    reader.error(
      "local-zone",
      word,
      `${name} depends on the machine and the season. Name the zone, as in America/New_York.`,
    );
  } else if (isZoneName(name)) {
    reader.zone = name;
  } else if (/^[a-z_]+\/|^(?:UTC|GMT|Z$)|^[+-]\d/i.test(name)) {
    reader.error(
      "bad-zone",
      word,
      `“${name}” is not a zone name such as Europe/Paris, in that letter case.`,
    );
  } else return false;
  return true;
}

function readShorthand(reader: Reader, words: readonly Word[]): Pattern | undefined {
  const word = words[0]!;
  const written = word.text.toLowerCase();
  const expansion = SHORTHANDS.get(written);
  if (expansion !== undefined) {
    if (words.length > 1) {
      const extra = reader.word(words[1]!.from, words.at(-1)!.to);
      reader.error(
        "extra-field",
        extra,
        `${word.text} stands alone, so “${extra.text}” is too much.`,
      );
    }
    const inner = new Reader(expansion, reader.dialect, reader.options, false);
    return readParts(inner, splitWords(inner, 0, expansion.length));
  }
  const bare = written.replace(/^@/, "");
  const meant = [...SHORTHANDS.keys()].find((name) => name.startsWith(bare));
  if (!meant || words.length > 1 || valueOfPrefix("weekday", written) !== undefined)
    return undefined;
  const fixes = [reader.fix(word, meant)];
  if (meant === bare)
    reader.error("bad-nickname", word, `systemd writes ${meant} without the @.`, fixes);
  else reader.unfinished("bad-nickname", word, `Go on to ${meant}.`, fixes);
  return MIDNIGHT;
}

function readParts(reader: Reader, words: readonly Word[]): Pattern {
  const rest = [...words];
  const take = (shape: RegExp): Word | undefined =>
    shape.test(rest[0]?.text ?? "") ? rest.shift() : undefined;
  const [weekdays, date, time] = [
    take(/^(?:mo|tu|we|th|fr|sa|su|[mtwfs]$)/i),
    take(/^[^:]*[-~][^:]*$/),
    take(/:/),
  ];
  if (rest.length > 0) {
    const range = { from: rest[0]!.from, to: rest.at(-1)!.to };
    const isPartTyped = rest.length === 1 && !time && /^[\d*,./]+$/.test(rest[0]!.text);
    if (isPartTyped)
      reader.unfinished("bad-event", range, "Go on to a date (*-*-01) or a time (09:30).");
    else reader.error("bad-event", range, SHAPE);
    // This may be a crontab line, whose command must stay out of a link.
    takeCommand(reader, rest, 0);
    return MIDNIGHT;
  }
  if (weekdays) reader.fields.push({ name: "weekday", from: weekdays.from, to: weekdays.to });
  return {
    ...MIDNIGHT,
    ...(weekdays && { weekday: readWeekdays(reader, weekdays) }),
    ...(date && readDate(reader, date)),
    ...(time && readTime(reader, time)),
  };
}

function readFields(
  reader: Reader,
  names: readonly FieldName[],
  parts: readonly Word[],
): Partial<Pattern> {
  const entries = parts.map((part, index) => {
    const name = names[index]!;
    reader.fields.push({ name, from: part.from, to: part.to });
    return [name, name === "year" && part.text === "*" ? null : readNumbers(reader, name, part)];
  });
  return Object.fromEntries(entries);
}

function readDate(reader: Reader, date: Word): Partial<Pattern> {
  const split = Math.max(date.text.lastIndexOf("-"), date.text.lastIndexOf("~"));
  const before = splitWord(sliceWord(date, 0, split), "-");
  const day = sliceWord(date, split + 1);
  if (before.length > 2) {
    reader.error(
      "bad-date",
      date,
      "A date is year-month-day or month-day. A range is written 1..5.",
    );
    return {};
  }
  if (before.length === 1 && /^\d{4}/.test(date.text)) {
    reader.unfinished(
      "bad-date",
      date,
      "A year needs a month and a day after it, as in 2030-01-15.",
    );
    return {};
  }
  const names = before.length === 2 ? (["year", "month"] as const) : (["month"] as const);
  if (date.text[split] === "-" || day.text === "*")
    return readFields(reader, [...names, "day"], [...before, day]);
  const head = readFields(reader, names, before);
  reader.fields.push({ name: "day", from: day.from - 1, to: day.to });
  const specialDays = readDaysBack(reader, day).map((back) => ({
    anchor: 1 - back,
    nearestWeekday: false,
  }));
  return { ...head, day: [], specialDays };
}

function readTime(reader: Reader, time: Word): Partial<Pattern> {
  const parts = splitWord(time, ":");
  if (parts.length <= 3) return readFields(reader, ["hour", "minute", "second"], parts);
  reader.error("bad-time", time, "A time is hour:minute or hour:minute:second.");
  return {};
}
