import { join, type Phrase } from "../../phrase.ts";

export type Conjunction = "and" | "or";

export function list(items: readonly Phrase[], conjunction: Conjunction = "and"): Phrase {
  return join(items, ", ", ` ${conjunction} `);
}

export function ordinal(value: number): string {
  const isTeen = Math.floor(value / 10) % 10 === 1;
  return `${value}${(isTeen ? undefined : ["th", "st", "nd", "rd"][value % 10]) ?? "th"}`;
}

/** "every minute", "every 5 minutes" */
export function every(count: number, unit: string): string {
  return count === 1 ? `every ${unit}` : `every ${count} ${unit}s`;
}

const LARGER: Readonly<Record<string, readonly [string, number]>> = {
  second: ["minute", 60],
  minute: ["hour", 60],
  hour: ["day", 24],
};

/** "90 minutes" stays as it is, but 5,410 seconds are "1 hour", "30 minutes" and "10 seconds". */
export function amounts(count: number, unit: string, largestPlain = 180): string[] {
  const larger = LARGER[unit];
  const plain = (value: number): string[] =>
    value ? [`${value} ${unit}${value === 1 ? "" : "s"}`] : [];
  if (!larger || count <= largestPlain) return plain(count);
  return [...amounts(Math.floor(count / larger[1]), larger[0], 0), ...plain(count % larger[1])];
}

/** "every minute", "every 5th minute" */
export function everyNth(step: number, unit: string): string {
  return step === 1 ? `every ${unit}` : `every ${ordinal(step)} ${unit}`;
}
