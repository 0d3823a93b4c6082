import { type ReactElement, Suspense, lazy } from "react";
import { Card } from "../../ui/card.tsx";
import type { ScheduleViewProps } from "../runs/schedule-view.ts";

const CalendarCard = lazy(async () => ({
  default: (await import("./calendar-card.tsx")).CalendarCard,
}));

/** The first answer does not wait for the calendar, whose room is kept meanwhile. */
export function Calendar(view: ScheduleViewProps): ReactElement {
  return (
    <Suspense fallback={<Card className="h-full min-h-110" />}>
      <CalendarCard {...view} />
    </Suspense>
  );
}
