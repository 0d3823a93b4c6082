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

/** "every minute", "every 5th minute" */
export function everyNth(step: number, unit: string): string {
  return step === 1 ? `every ${unit}` : `every ${ordinal(step)} ${unit}`;
}
