import type { Fix } from "../diagnostic.ts";
import type { FieldContext } from "./field.ts";
import { capitalized } from "./names.ts";
import type { Word } from "./reader.ts";

/** Slips whose intent is clear, and how to write them. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^\*\\?(\d+)$/, "*/$1"],
  [/^(\*\/\d+)[a-z]+$/i, "$1"],
  [/^(\w+)(?:\.{2,3}|[‐-―−])(\w+)/, "$1-$2"],
  [/;/g, ","],
  [/^\\\*/, "*"],
  [/^(\d+)(?:st|nd|rd|th)$/i, "$1"],
];

export function slipFixes({ reader, name }: FieldContext, item: Word): Fix[] {
  const clock = name === "hour" ? /^(\d\d?)([ap])m$/i.exec(item.text) : null;
  if (clock && Number(clock[1]) <= 12) {
    const hour = (Number(clock[1]) % 12) + (clock[2]!.toLowerCase() === "p" ? 12 : 0);
    return [reader.fix(item, String(hour))];
  }
  const slip = SLIPS.find(([pattern]) => item.text.search(pattern) >= 0);
  return slip ? [reader.fix(item, item.text.replace(...slip))] : [];
}

export function reportMalformed(context: FieldContext, item: Word): null {
  const { reader, name, bounds } = context;
  const field = capitalized(name);
  if (item.text === "") {
    const from = reader.text[item.from - 1] === "," ? item.from - 1 : item.from;
    const comma = { from, to: from + 1 };
    const message = `The ${name} list has a comma with no value beside it.`;
    return reader.unfinished("empty-item", comma, message, [
      reader.fix(comma, "", "Remove the comma"),
    ]);
  }
  if (/^\w+-$/.test(item.text)) {
    return reader.unfinished(
      "bad-item",
      item,
      `${field} range ${item.text} needs an end, up to ${bounds.max}.`,
    );
  }
  if (/^(?:\*|\w+(?:-\w+)?)\/$/.test(item.text)) {
    return reader.unfinished(
      "bad-item",
      item,
      `${field} ${item.text} needs a step, as in ${item.text}2.`,
    );
  }
  const message = `${field} “${item.text}” is not a value, a range or a step. Use ${bounds.min}–${bounds.max} with * , - /`;
  return reader.error("bad-item", item, `${message}.`, slipFixes(context, item));
}
