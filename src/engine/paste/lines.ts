import type { Section } from "./find.ts";

export function* linesOf({ text, from }: Section): Generator<Section> {
  for (let start = 0; start < text.length;) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield { text: text.slice(start, end), from: from + start };
    start = end + 1;
  }
}

export function trimmed({ text, from }: Section): Section {
  const rest = text.trimStart();
  return { text: rest.trimEnd(), from: from + text.length - rest.length };
}

export function rangeOf({ text, from }: Section): { from: number; to: number } {
  return { from, to: from + text.length };
}

export function part({ text, from }: Section, start: number, end?: number): Section {
  return { text: text.slice(start, end), from: from + start };
}

/** How many of the ascending `marks` are at or before `at`. */
export function countUpTo(marks: readonly number[], at: number): number {
  let [low, high] = [0, marks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (marks[middle]! <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function lineNumbering(text: string): (at: number) => number {
  const starts = [0];
  for (let at = 0; at < text.length; at++)
    if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) starts.push(at + 1);
  return (at) => countUpTo(starts, at);
}

/** The section with all but these ascending parts turned into line breaks. */
export function keepOnly(section: Section, parts: readonly Section[]): Section {
  let done = section.from;
  const pieces = parts.map(({ text, from }) => {
    const gap = "\n".repeat(from - done);
    done = from + text.length;
    return gap + text;
  });
  return { text: pieces.join(""), from: section.from };
}
