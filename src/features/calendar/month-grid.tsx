import type { ReactElement } from "react";
import { dateOfDay } from "../../engine/time/civil.ts";
import { getPreferences } from "../../ui/preferences.ts";
import { formatDateLabel } from "../../ui/time-format.ts";
import { DayCell } from "./day-cell.tsx";
import { startOfWeek } from "./day-steps.ts";
import { type GridProps, weeksOf } from "./grid.ts";

export function MonthGrid(props: GridProps): ReactElement {
  const { days, title } = props;
  const corner = startOfWeek(days[0]!.day);
  const weeks = weeksOf(days);
  const isRare = days.filter(({ runs }) => runs > 0).length <= days.length / 3;

  return (
    <div role="grid" aria-label={title} className="flex flex-1 flex-col gap-1">
      <div role="row" className="grid grid-cols-7 gap-1 text-center text-xs text-muted">
        {weeks[0]!.map((_, column) => (
          <div key={column} role="columnheader" lang={getPreferences().language}>
            {formatDateLabel(dateOfDay(corner + column), "shortWeekday")}
          </div>
        ))}
      </div>
      {weeks.map((week, row) => (
        <div key={corner + row * 7} role="row" className="grid flex-1 basis-0 grid-cols-7 gap-1">
          {week.map((summary, column) =>
            summary ? (
              <DayCell key={summary.day} summary={summary} isRare={isRare} {...props} />
            ) : (
              <div key={`blank ${column}`} role="gridcell" />
            ),
          )}
        </div>
      ))}
    </div>
  );
}
