// What the week, the month and the year have in common.

import type { HTMLAttributes } from "react";
import type { Schedule } from "../../engine/schedule.ts";
import { formatRunCount } from "../../ui/time-format.ts";
import { startOfWeek } from "./day-steps.ts";
import { describeClockChange, describeCount } from "./day-words.ts";
import type { DaySummary } from "./days.ts";

export interface CellContext {
  readonly today: number;
  /** The day that the keyboard moves from, if it is among these days. */
  readonly cursor: number | undefined;
  readonly isCursorSelected: boolean;
  readonly onSelect: (day: number) => void;
}

export interface GridProps extends CellContext {
  readonly title: string;
  readonly days: readonly DaySummary[];
  readonly schedule: Schedule;
  /** The schedule that it is being compared with. */
  readonly other: Schedule | undefined;
  readonly zone: string;
}

export const CELL_LOOK =
  "cursor-pointer outline-offset-1 select-none hover:brightness-96 aria-selected:outline-2 aria-selected:outline-ink/60 focus-visible:outline-accent!";

export function cellAttributes(
  summary: DaySummary,
  { today, cursor, isCursorSelected, onSelect }: CellContext,
): HTMLAttributes<HTMLDivElement> {
  const { day, otherRuns } = summary;
  const compared = otherRuns !== undefined && `The other: ${formatRunCount(otherRuns)}`;
  const sentences = [describeCount(summary), compared, describeClockChange(summary)];
  return {
    role: "gridcell",
    tabIndex: day === cursor ? 0 : -1,
    "aria-label": sentences.filter(Boolean).join(". "),
    "aria-selected": day === cursor && isCursorSelected,
    "aria-current": day === today ? "date" : undefined,
    onClick: () => onSelect(day),
  };
}

/** Rows of seven, with `undefined` where a week reaches past the days. */
export function weeksOf(days: readonly DaySummary[]): (DaySummary | undefined)[][] {
  const lead = days[0]!.day - startOfWeek(days[0]!.day);
  return Array.from({ length: Math.ceil((lead + days.length) / 7) }, (_, week) =>
    Array.from({ length: 7 }, (_, column) => days[week * 7 + column - lead]),
  );
}
