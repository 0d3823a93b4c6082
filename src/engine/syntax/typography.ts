// What word processors, chat and Markdown do to an expression on its way here.

import type { Diagnostic, Fix } from "../diagnostic.ts";

interface Oddity {
  readonly pattern: RegExp;
  /** Stands in for the character, at the same length, while the rest is checked. */
  readonly standIn: string;
  readonly message: string;
}

const QUOTES = /["'`‘’“”„«»]/g;
const DASHES = /[‐-―−]/g;
const ODD_SPACES = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
const INVISIBLE = /[\u200b-\u200f\u2060\ufeff]/g;

const ODDITIES: readonly Oddity[] = [
  {
    pattern: DASHES,
    standIn: "-",
    message: "This is a typographic dash. A range needs a plain hyphen.",
  },
  {
    pattern: ODD_SPACES,
    standIn: " ",
    message: "This is a non-breaking or other special space. Fields need plain spaces.",
  },
  { pattern: QUOTES, standIn: " ", message: "Quotes are not part of a schedule." },
  { pattern: INVISIBLE, standIn: " ", message: "There is an invisible character here." },
  { pattern: /[∗＊]/g, standIn: "*", message: "This looks like * but is another character." },
];

export function hasOddCharacters(text: string): boolean {
  return (
    /[^\t\n\r -~]|["'`]/.test(text) && ODDITIES.some(({ pattern }) => text.search(pattern) >= 0)
  );
}

export function withStandIns(text: string): string {
  return ODDITIES.reduce((plain, { pattern, standIn }) => plain.replace(pattern, standIn), text);
}

/** The text as it was before it was prettified. */
function plainCharacters(text: string): string {
  return withStandIns(text.replace(QUOTES, "").replace(INVISIBLE, ""));
}

/** One diagnostic for each kind of odd character before `end`, at its first occurrence. */
export function oddCharacters(
  text: string,
  end: number,
  severity: Diagnostic["severity"],
): Diagnostic[] {
  const head = text.slice(0, end);
  const fixes: Fix[] = [
    { label: "Use plain characters", text: plainCharacters(head) + text.slice(end) },
  ];
  return ODDITIES.flatMap(({ pattern, message }) => {
    const from = head.search(pattern);
    return from < 0
      ? []
      : [{ code: "odd-character", severity, message, from, to: from + 1, fixes }];
  });
}
