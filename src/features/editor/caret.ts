import type { FieldSpan } from "../../engine/schedule.ts";

/** The field that the caret is in or touches. */
export function fieldAt(fields: readonly FieldSpan[], caret: number): FieldSpan | undefined {
  return fields.find(({ from, to }) => from <= caret && caret <= to);
}

/** Where the caret belongs when the text is changed for the user: at the end of what changed. */
export function caretAfterChange(before: string, after: string): number {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return after.length - tail;
}
