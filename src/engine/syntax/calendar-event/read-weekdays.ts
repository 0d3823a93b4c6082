import type { Values } from "../../schedule.ts";
import { sortedUnique, valuesFrom } from "../../values.ts";
import { fullName, valueOfPrefix } from "../names.ts";
import { type Reader, type Word, sliceWord, splitWord } from "../reader.ts";

const SUNDAY_LAST = 7;

function short(value: number): string {
  return fullName("weekday", value).slice(0, 3);
}

/** From Monday 1 to Sunday 7, since ranges run in that order. */
function readName(reader: Reader, word: Word): number | null {
  const value = word.text ? valueOfPrefix("weekday", word.text) : undefined;
  if (value === undefined) {
    const meant = valueOfPrefix("weekday", word.text.slice(0, 3).padEnd(3));
    const message = `“${word.text}” is not a weekday. Use Mon to Sun, with , and ..`;
    return reader.error(
      "bad-name",
      word,
      message,
      meant === undefined ? [] : [reader.fix(word, short(meant))],
    );
  }
  const name = fullName("weekday", value);
  if (word.text.length === 3 || word.text.length === name.length) return value || SUNDAY_LAST;
  const message = `Write ${short(value)} or ${name}.`;
  return reader.unfinished("bad-name", word, message, [reader.fix(word, short(value))]);
}

function readItem(reader: Reader, item: Word): number[] | null {
  const [, first = "", joint, last = ""] = /^([^.-]*)(\.\.|-)?(.*)$/s.exec(item.text)!;
  if (last === "." || (joint && last === "")) {
    return reader.unfinished("bad-item", item, `The range needs an end, as in ${first}..Sun.`);
  }
  const start = readName(reader, joint ? sliceWord(item, 0, first.length) : item);
  const end = joint ? readName(reader, sliceWord(item, first.length + joint.length)) : start;
  if (start === null || end === null) return null;
  if (start <= end) return valuesFrom(start, end);
  const span = (from: number, to: number): string =>
    from === to ? short(from) : `${short(from)}..${short(to)}`;
  const rewrite = `${span(1, end)},${span(start, SUNDAY_LAST)}`;
  const message = `Weekday range ${item.text} goes backward, as the week runs from Monday to Sunday. Write ${rewrite}.`;
  return reader.error("backward-range", item, message, [reader.fix(item, rewrite)]);
}

export function readWeekdays(reader: Reader, word: Word): Values {
  // One comma may trail, as in "Tue, 22:00".
  const list = word.text.endsWith(",") ? sliceWord(word, 0, word.text.length - 1) : word;
  const values: number[] = [];
  for (const item of splitWord(list, ",")) {
    const own = readItem(reader, item);
    if (!own) break;
    values.push(...own);
  }
  return sortedUnique(values.map((value) => value % 7));
}
