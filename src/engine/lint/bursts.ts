// A * left in a small field turns one run into sixty.

import { EVERY_SECOND } from "../pattern.ts";
import { capitalized } from "../syntax/names.ts";
import { hasNeighbours } from "../values.ts";
import { type Trap, rewriteFields, warning } from "./row.ts";

const SMALLEST_FIRST = ["second", "minute", "hour", "day", "weekday"] as const;

export const bursts: Trap = (row) => {
  const { fields, pattern, dialect } = row;
  const isFull = (name: (typeof SMALLEST_FIRST)[number]): boolean =>
    pattern[name].length === EVERY_SECOND[name].length;
  const name = isFull("second") ? "second" : "minute";
  const word = fields[name];
  if (!word || !isFull(name) || !/^[*?]$/.test(word.text)) return [];
  const upward = SMALLEST_FIRST.slice(SMALLEST_FIRST.indexOf(name));
  const limit = upward.find((each) => !isFull(each));
  // A stretch such as 9-17 or the weekend is a window to keep busy, not a moment.
  if (!limit || hasNeighbours(pattern[limit])) return [];
  if (limit === "weekday" && pattern.weekday.length > 1) return [];

  const open = upward.slice(0, upward.indexOf(limit)).filter((each) => each !== "day");
  const times = open.reduce((product, each) => product * EVERY_SECOND[each].length, 1);
  const unit = limit === "weekday" ? "day" : limit;
  const once = dialect.grammar.features.has("hashed") ? "H" : "0";
  const texts = Object.fromEntries(open.map((each) => [each, once]));
  const message = `${capitalized(name)} ${word.text} means every ${name}, so this runs ${times.toLocaleString("en")} times in each chosen ${unit}, not once.`;
  return [warning("runs-in-bursts", word, message, [rewriteFields(row, texts, "Run once")])];
};
