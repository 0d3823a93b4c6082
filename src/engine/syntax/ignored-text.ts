// Some schedulers stop reading partway through a field, without a word. These cut off what they
// would skip, and warn of it.

import type { Fix } from "../diagnostic.ts";
import { type FieldContext, ownValue } from "./field.ts";
import { slipFixes } from "./malformed-item.ts";
import { hasNames, valueOfPrefix } from "./names.ts";
import { type Word, sliceWord } from "./reader.ts";

const ITEM = String.raw`(?:\*|[a-z\d]+(?:-[a-z\d]*)?)(?:/[a-z\d]*)?`;
const ITEMS = new RegExp(`^${ITEM}(?:,${ITEM})*`, "i");

function warnIgnored(context: FieldContext, word: Word, kept: Word, fixes: Fix[]): void {
  const { reader, name } = context;
  const ignored = sliceWord(word, kept.text.length);
  const message = `${reader.dialect.name} ignores “${ignored.text}” and reads ${name} ${word.text} as just ${kept.text}.`;
  const removal = reader.fix(ignored, "", `Remove “${ignored.text}”`);
  reader.warn("ignored-text", ignored, message, fixes.length ? fixes : [removal]);
}

export function withoutStrayText(context: FieldContext, field: Word): Word {
  const length = ITEMS.exec(field.text)?.[0].length ?? field.text.length;
  if (length === field.text.length || field.text[length] === ",") return field;
  const kept = sliceWord(field, 0, length);
  warnIgnored(context, field, kept, slipFixes(context, field));
  return kept;
}

/** Keeps a name's first three letters, or a range of two such, and drops the rest of the item. */
export function withoutTextAfterName(context: FieldContext, item: Word): Word {
  const { reader, name, bounds } = context;
  if (!hasNames(name)) return item;
  const pattern =
    name === "weekday" ? /^[a-z]{3}(?:-[a-z]{3}|-.*|L|#.*)?/i : /^[a-z]{3}(?:-[a-z]{3}|-.*)?/i;
  const length = pattern.exec(item.text)?.[0].length ?? item.text.length;
  if (length === item.text.length || valueOfPrefix(name, item.text.slice(0, 3)) === undefined)
    return item;
  const kept = sliceWord(item, 0, length);
  const onlyEndsName = valueOfPrefix(name, item.text.slice(length - 3)) !== undefined;
  if (onlyEndsName) return kept;

  // A step is heeded after numbers only.
  const rewrite = item.text.replace(/([a-z]{3})[a-z]*/gi, (whole, short: string) => {
    const value = valueOfPrefix(name, short);
    if (value === undefined) return whole;
    return item.text.includes("/") ? String(ownValue(name, bounds, value)) : short;
  });
  warnIgnored(context, item, kept, rewrite === item.text ? [] : [reader.fix(item, rewrite)]);
  return kept;
}
