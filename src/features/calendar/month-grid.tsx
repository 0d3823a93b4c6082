import { type KeyboardEvent, type ReactElement, useLayoutEffect, useRef } from "react";
import type { Schedule } from "../../engine/schedule.ts";
import { dateOfDay } from "../../engine/time/civil.ts";
import { formatDate } from "../../ui/time-format.ts";
import { DayCell } from "./day-cell.tsx";
import { dayAfterKey, startOfWeek } from "./day-steps.ts";
import type { DaySummary } from "./days.ts";

interface MonthGridProps {
  readonly days: readonly DaySummary[];
  readonly schedule: Schedule;
  readonly zone: string;
  readonly today: number;
  /** The day that the keyboard moves from. */
  readonly cursor: number;
  readonly isCursorSelected: boolean;
  readonly onSelect: (day: number) => void;
}

const COLUMNS = [0, 1, 2, 3, 4, 5, 6];

export function MonthGrid({
  days,
  cursor,
  isCursorSelected,
  ...cell
}: MonthGridProps): ReactElement {
  const grid = useRef<HTMLDivElement>(null);
  // Focus follows the choice, also into another month, whose cells are new elements.
  useLayoutEffect(() => {
    if (isCursorSelected) grid.current!.querySelector<HTMLElement>("[tabindex='0']")!.focus();
  }, [cursor, isCursorSelected]);

  function handleKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const selects = event.key === "Enter" || event.key === " ";
    const day = selects ? cursor : dayAfterKey(cursor, event.key, event.shiftKey);
    if (day === undefined) return;
    event.preventDefault();
    cell.onSelect(day);
  }

  const firstDay = days[0]!.day;
  const corner = startOfWeek(firstDay);
  const weekCount = Math.ceil((firstDay - corner + days.length) / 7);
  const weeks = Array.from({ length: weekCount }, (_, week) => corner + week * 7);
  const isRare = days.filter(({ runs }) => runs > 0).length <= days.length / 3;

  return (
    <div
      ref={grid}
      role="grid"
      aria-label={formatDate(dateOfDay(firstDay), "month")}
      onKeyDown={handleKey}
      className="flex min-h-76 flex-1 flex-col gap-1"
    >
      <div role="row" className="grid grid-cols-7 gap-1 text-center text-xs text-muted">
        {COLUMNS.map((column) => (
          <div key={column} role="columnheader">
            {formatDate(dateOfDay(corner + column), "shortWeekday")}
          </div>
        ))}
      </div>
      {weeks.map((weekStart) => (
        <div key={weekStart} role="row" className="grid flex-1 basis-0 grid-cols-7 gap-1">
          {COLUMNS.map((column) => {
            const summary = days[weekStart + column - firstDay];
            if (!summary) return <div key={`blank ${column}`} role="gridcell" />;
            const isCursor = summary.day === cursor;
            return (
              <DayCell
                key={summary.day}
                summary={summary}
                isRare={isRare}
                isCursor={isCursor}
                isSelected={isCursor && isCursorSelected}
                {...cell}
              />
            );
          })}
        </div>
      ))}
    </div>
  );
}
