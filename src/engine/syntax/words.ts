import { valueOfPrefix } from "./names.ts";
import type { Reader, Word } from "./reader.ts";

const SPACE = 32;
const TAB = 9;

/** Splits a part of the text at what this scheduler counts as blanks. */
export function splitWords(reader: Reader, from: number, to: number): Word[] {
  const { text } = reader;
  const { blanks } = reader.grammar;
  const words: Word[] = [];
  let start = from;
  for (let index = from; index <= to; index++) {
    const code = index < to ? text.charCodeAt(index) : SPACE;
    const isBlank =
      code === SPACE ||
      (code === TAB
        ? blanks !== "none"
        : (code < SPACE || code > 126) && blanks === "unicode" && /\s/.test(text[index]!));
    if (!isBlank) continue;
    if (index > start) words.push(reader.word(start, index));
    start = index + 1;
  }
  return words;
}

function isName(letters: string): boolean {
  const name = letters.replace(/^(\w{3})L$/i, "$1");
  const value = valueOfPrefix("weekday", name) ?? valueOfPrefix("month", name);
  return name.length >= 3 && value !== undefined;
}

/** Whether some scheduler could take the word for a field, as opposed to the start of a command. */
export function looksLikeField(text: string): boolean {
  if (!/^[\w*?,/#+~()‐-―−-]+$/.test(text) || /^(?:#|--?[a-z]*$|\/\D)|_/i.test(text)) return false;
  const words = text.match(/[a-z]+/gi) ?? [];
  return words.every(
    (letters) => /^(?:L|W|LW|H)$/.test(letters) || isName(letters) || /^\d+[lw]$/.test(text),
  );
}

export function looksLikePath(text: string): boolean {
  return /^[.~]{0,2}\/[a-z._]|^\$|^[a-z]+:\/\//i.test(text);
}
