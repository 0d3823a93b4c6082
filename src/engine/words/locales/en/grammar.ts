import type { Amount } from "../../account.ts";
import type { Conjunction } from "../../locale-kit.ts";
import { join, type Phrase, say } from "../../phrase.ts";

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

/** "1 hour and 30 minutes" */
export function length(amounts: readonly Amount[]): Phrase {
  return list(amounts.map(({ count, unit }) => say`${count} ${unit}${count === 1 ? "" : "s"}`));
}

export function pace(amounts: readonly Amount[]): Phrase {
  const { count, unit } = amounts[0]!;
  return amounts.length > 1 ? say`every ${length(amounts)}` : say`${every(count, unit)}`;
}
