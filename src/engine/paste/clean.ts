// Undoes what editors, mail and chat do to a file, and remembers where each character was.

import type { Range } from "../diagnostic.ts";
import { countUpTo } from "./lines.ts";

export interface Cleaned {
  readonly text: string;
  readonly original: (range: Range) => Range;
}

const STAND_INS: readonly (readonly [RegExp, string])[] = [
  [/[‘’‚]/g, "'"],
  [/[“”„«»]/g, '"'],
  [/[‐-―−]/g, "-"],
  [/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, " "],
  [/[∗＊]/g, "*"],
  [/\r(?!\n)|[\u2028\u2029]/g, "\n"],
];

// Invisible characters, the CR of CRLF, Markdown's escape of *, and the marks of quoted mail.
// eslint-disable-next-line no-control-regex
const NOISE = /[\u200b-\u200f\u2060\ufeff\0\x1a\r]+|\\(?=\*)|^(?:>(?: |$)){1,9}/gm;

export function clean(given: string): Cleaned {
  const plain = STAND_INS.reduce((text, [odd, standIn]) => text.replace(odd, standIn), given);
  const cuts: number[] = [];
  const removed = [0];
  const text = plain.replace(NOISE, (noise: string, at: number) => {
    cuts.push(at - removed.at(-1)!);
    removed.push(removed.at(-1)! + noise.length);
    return "";
  });
  const place = (at: number): number => at + removed[countUpTo(cuts, at)]!;
  return {
    text,
    original({ from, to }) {
      const start = place(from);
      const isEscaped = given[start] === "*" && given[start - 1] === "\\";
      return { from: isEscaped ? start - 1 : start, to: to > from ? place(to - 1) + 1 : start };
    },
  };
}
