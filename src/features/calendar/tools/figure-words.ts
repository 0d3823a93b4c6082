import { DAY, HOUR, MINUTE } from "../../../engine/time/civil.ts";
import { formatNumber } from "../../../ui/time-format.ts";

const UNITS = [
  ["day", DAY],
  ["hour", HOUR],
  ["minute", MINUTE],
  ["second", 1],
] as const;

/** Exact: "1 day 23 hours". */
export function durationWords(seconds: number): string {
  const parts = UNITS.flatMap(([name, size], index) => {
    const amount = Math.floor((seconds % (UNITS[index - 1]?.[1] ?? Infinity)) / size);
    return amount === 0 ? [] : `${formatNumber(amount)} ${name}${amount === 1 ? "" : "s"}`;
  });
  return parts.join(" ") || "0 seconds";
}

/** "24", or "20–23". */
export function rangeWords(counts: readonly number[]): string {
  const ends = new Set([Math.min(...counts), Math.max(...counts)]);
  return [...ends].map(formatNumber).join("–");
}

/** "21.8 on average", or nothing when every count is the same. */
export function averageWords(counts: readonly number[]): string {
  if (new Set(counts).size === 1) return "";
  const mean = counts.reduce((sum, each) => sum + each) / counts.length;
  return `${formatNumber(mean < 100 ? Number(mean.toPrecision(3)) : Math.round(mean))} on average`;
}
