import { type ReactElement, useMemo, useState } from "react";
import { DAY, dateOfDay, daysInMonth } from "../../engine/time/civil.ts";
import { wallAt } from "../../engine/time/instants.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Icon } from "../../ui/icon.tsx";
import { formatDate, formatRunCount } from "../../ui/time-format.ts";
import { useNow } from "../../ui/use-now.ts";
import type { ScheduleViewProps } from "../runs/schedule-view.ts";
import { DayDetail } from "./day-detail.tsx";
import { addMonths, clampDay } from "./day-steps.ts";
import { summarizeDays } from "./days.ts";
import { MonthGrid } from "./month-grid.tsx";
import { MonthNote } from "./month-note.tsx";

interface Place {
  readonly day: number;
  readonly isSelected: boolean;
}

export function Calendar(view: ScheduleViewProps): ReactElement {
  const { schedule, zone } = view;
  const today = Math.floor(wallAt(useNow(60_000), zone) / DAY);
  const [place, setPlace] = useState<Place>();
  const cursor = clampDay(place?.day ?? today);

  const date = dateOfDay(cursor);
  const firstDay = cursor - date.day + 1;
  const length = daysInMonth(date.year, date.month);
  const days = useMemo(
    () => summarizeDays(schedule, zone, firstDay, length),
    [schedule, zone, firstDay, length],
  );
  const total = days.reduce((sum, { runs }) => sum + runs, 0);

  const select = (day: number): void => setPlace({ day: clampDay(day), isSelected: true });
  const turn = (months: number): void =>
    setPlace({ day: addMonths(cursor, months), isSelected: false });

  return (
    <Card aria-label="Calendar" className="flex h-full flex-col gap-2">
      <div className="flex min-h-8 items-center">
        <div
          aria-live={place?.isSelected === false ? "polite" : "off"}
          aria-atomic
          className="mr-auto flex flex-wrap items-baseline gap-x-2 text-sm"
        >
          <h2 className="font-semibold">{formatDate(date, "month")}</h2>{" "}
          <span className="text-muted">
            {schedule.timing.kind === "boot" ? "no set times" : formatRunCount(total)}
          </span>
        </div>
        <Button variant="ghost" size="sm" onClick={() => setPlace(undefined)}>
          Today
        </Button>
        <Button variant="ghost" size="icon" aria-label="Previous month" onClick={() => turn(-1)}>
          <Icon name="left" />
        </Button>
        <Button
          variant="ghost"
          size="icon"
          aria-label="Next month"
          className="-mr-2"
          onClick={() => turn(1)}
        >
          <Icon name="right" />
        </Button>
      </div>
      <MonthGrid
        days={days}
        schedule={schedule}
        zone={zone}
        today={today}
        cursor={cursor}
        isCursorSelected={place?.isSelected ?? false}
        onSelect={select}
      />
      <div className="min-h-8 text-xs text-muted">
        {place?.isSelected ? (
          <DayDetail summary={days[date.day - 1]!} {...view} />
        ) : (
          <MonthNote days={days} onSelect={select} {...view} />
        )}
      </div>
    </Card>
  );
}
