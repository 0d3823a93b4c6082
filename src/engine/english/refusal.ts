import type { Range } from "../diagnostic.ts";

/** A fix, before it is set into the whole phrase. It replaces the refusal's range by default. */
export interface Rewording {
  readonly insert: string;
  readonly label?: string;
  readonly range?: Range;
}

/** Ends a reading from any depth. `readEnglish` turns it into a diagnostic. */
export class Refusal extends Error {
  readonly code: string;
  readonly range: Range;
  readonly rewordings: readonly Rewording[];

  constructor(code: string, range: Range, message: string, rewordings: readonly Rewording[] = []) {
    super(message);
    this.code = code;
    this.range = range;
    this.rewordings = rewordings;
  }
}

export function refuse(code: string, range: Range, message: string): never {
  throw new Refusal(code, range, message);
}

export function ambiguous(
  range: Range,
  message: string,
  readings: readonly (string | Rewording)[],
): never {
  const rewordings = readings.map((each) => (typeof each === "string" ? { insert: each } : each));
  throw new Refusal("ambiguous", range, message, rewordings);
}

export function inBounds(
  name: string,
  value: number,
  low: number,
  high: number,
  at: Range,
): number {
  if (Number.isInteger(value) && value >= low && value <= high) return value;
  return refuse("out-of-range", at, `${name} ${value} is outside ${low}–${high}.`);
}

export function spanning(first: Range, last: Range): Range {
  return { from: Math.min(first.from, last.from), to: Math.max(first.to, last.to) };
}
