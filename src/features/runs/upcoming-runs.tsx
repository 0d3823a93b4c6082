import { type ReactElement, useState } from "react";
import { FIRST_YEAR, LAST_YEAR } from "../../engine/limits.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { usePreferences } from "../../ui/preferences.ts";
import { RunList } from "./run-list.tsx";
import type { ScheduleViewProps } from "./schedule-view.ts";
import { readTypedStart, typedFormOf } from "./typed-start.ts";
import { scheduleKey } from "./use-run-rows.ts";

export function UpcomingRuns(view: ScheduleViewProps): ReactElement {
  usePreferences();
  const { schedule, zone } = view;
  const [typedStart, setTypedStart] = useState<string>();
  const start = typedStart === undefined ? undefined : readTypedStart(typedStart, zone);

  // Another schedule, zone or start is another list, which opens at its top.
  const listKey = `${scheduleKey(schedule)} ${zone} ${start}`;
  const [earlier, setEarlier] = useState({ listKey, requests: 0, returns: 0 });
  if (earlier.listKey !== listKey) setEarlier({ ...earlier, listKey, requests: 0 });
  const isAtNow = typedStart === undefined && earlier.requests === 0;

  function returnToNow(): void {
    setTypedStart(undefined);
    setEarlier({ listKey, requests: 0, returns: earlier.returns + 1 });
  }

  return (
    <Card className="flex h-full min-h-104 flex-col">
      <div className="flex min-h-8 items-center">
        <h2 className="mr-auto text-sm font-semibold whitespace-nowrap">Upcoming runs</h2>
        {schedule.timing.kind !== "boot" && (
          <div className="-mr-2 flex">
            <Button
              variant="ghost"
              size="sm"
              aria-label="Earlier runs"
              onClick={() => setEarlier({ ...earlier, requests: earlier.requests + 1 })}
            >
              Earlier
            </Button>
            <Button
              variant="ghost"
              size="sm"
              className="min-w-16"
              aria-label={isAtNow ? "From another date" : "Back to now"}
              onClick={isAtNow ? () => setTypedStart(typedFormOf(Date.now(), zone)) : returnToNow}
            >
              {isAtNow ? "From…" : "Now"}
            </Button>
          </div>
        )}
      </div>
      {typedStart !== undefined && (
        <div className="mt-1 text-sm text-muted">
          <label className="flex items-center gap-2">
            From
            <input
              type="datetime-local"
              autoFocus
              min="0001-01-01T00:00"
              max={`${LAST_YEAR}-12-31T23:59`}
              value={typedStart}
              onChange={(event) => setTypedStart(event.target.value)}
              aria-invalid={start === undefined}
              className="h-9 min-w-0 flex-1 rounded-lg border border-line-strong bg-surface px-2 text-ink"
            />
          </label>
          <p className="mt-1 text-xs">
            {start === undefined
              ? `Give a date and time in the years ${FIRST_YEAR}–${LAST_YEAR}. Until then, the list starts now.`
              : `On the clock in ${zone}`}
          </p>
        </div>
      )}
      <div className="relative -mx-4 mt-2 -mb-4 flex-1 border-t border-line">
        <RunList
          key={`${listKey} ${earlier.returns}`}
          // A run at the very minute that was typed belongs in the list.
          start={start === undefined ? undefined : start - 1}
          earlierRequests={earlier.requests}
          {...view}
        />
      </div>
    </Card>
  );
}
