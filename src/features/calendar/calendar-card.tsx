import { type ReactElement, Suspense, lazy, useCallback, useMemo, useState } from "react";
import { Card } from "../../ui/card.tsx";
import { usePreferences } from "../../ui/preferences.ts";
import { useNow } from "../../ui/use-now.ts";
import type { ScheduleViewProps } from "../runs/schedule-view.ts";
import { CalendarHeader } from "./calendar-header.tsx";
import { DayDetail } from "./day-detail.tsx";
import { DayKeys, type Place } from "./day-keys.tsx";
import { clampDay } from "./day-steps.ts";
import { dayAt, summarizeDays } from "./days.ts";
import { MonthGrid } from "./month-grid.tsx";
import { RangeNote } from "./range-note.tsx";
import { type Unit, addUnits, rangeAround } from "./ranges.ts";
import { type Tool, ToolBar } from "./tools/tool-bar.tsx";
import { useOtherReading } from "./use-other-reading.ts";

const GRIDS = {
  week: lazy(async () => ({ default: (await import("./week-grid.tsx")).WeekGrid })),
  month: MonthGrid,
  year: lazy(async () => ({ default: (await import("./year-grid.tsx")).YearGrid })),
};

export function CalendarCard(view: ScheduleViewProps): ReactElement {
  usePreferences();
  const { schedule, zone } = view;
  const now = useNow(60_000);
  const [unit, setUnit] = useState<Unit>("month");
  const [place, setPlace] = useState<Place>();
  const [tool, setTool] = useState<Tool>();
  const [otherText, setOtherText] = useState("");
  const otherReading = useOtherReading(schedule, tool === "compare" ? otherText : "");
  const other = otherReading?.schedule ?? undefined;

  const today = dayAt(now, zone);
  const cursor = clampDay(place?.day ?? today);
  const isSelected = place?.isSelected ?? false;
  const select = useCallback((day: number) => setPlace({ day, isSelected: true }), []);
  const { firstDay, length, title } = rangeAround(cursor, unit);
  const days = useMemo(
    () => summarizeDays(schedule, zone, firstDay, length, other),
    [schedule, zone, firstDay, length, other],
  );
  const Grid = GRIDS[unit];

  return (
    // Contained, so that a change elsewhere on the page does not repaint the cells of a whole year.
    <Card
      aria-label="Calendar"
      className="contain-layout contain-paint @container flex h-full flex-col gap-2"
    >
      <CalendarHeader
        title={title}
        days={days}
        schedule={schedule}
        unit={unit}
        isSpoken={place?.isSelected === false}
        onUnit={setUnit}
        onTurn={(amount) => setPlace({ day: addUnits(cursor, amount, unit), isSelected: false })}
        onToday={() => setPlace(undefined)}
      />
      <DayKeys place={place} cursor={cursor} onSelect={select}>
        <Suspense>
          <Grid
            title={title}
            days={days}
            schedule={schedule}
            other={other}
            zone={zone}
            today={today}
            cursor={cursor}
            isCursorSelected={isSelected}
            onSelect={select}
          />
        </Suspense>
      </DayKeys>
      <div className="min-h-8 text-xs text-muted">
        {isSelected && <DayDetail summary={days[cursor - firstDay]!} other={other} {...view} />}
        <RangeNote days={days} unit={unit} hasSelection={isSelected} onSelect={select} {...view} />
      </div>
      <ToolBar
        tool={tool}
        onTool={setTool}
        now={now}
        cursor={cursor}
        otherText={otherText}
        otherReading={otherReading}
        onOtherText={setOtherText}
        onSelect={select}
        {...view}
      />
    </Card>
  );
}
