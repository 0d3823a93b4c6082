import { type ReactElement, Suspense, lazy, useState } from "react";
import { MINUTE } from "../../engine/time/civil.ts";
import { instantOfWall, wallAt } from "../../engine/time/instants.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { usePreferences } from "../../ui/preferences.ts";
import { RunList } from "./run-list.tsx";
import type { ScheduleViewProps } from "./schedule-view.ts";
import { scheduleKey } from "./use-run-rows.ts";

const StartInput = lazy(async () => ({ default: (await import("./start-input.tsx")).StartInput }));

export function UpcomingRuns(view: ScheduleViewProps): ReactElement {
  usePreferences();
  const { schedule, zone } = view;
  const [typedStart, setTypedStart] = useState<{ initial: number; wall: number | undefined }>();
  const start = typedStart?.wall === undefined ? undefined : instantOfWall(typedStart.wall, zone);

  // Another schedule, zone or start is another list, which opens at its top.
  const listKey = `${scheduleKey(schedule)} ${zone} ${start}`;
  const [earlier, setEarlier] = useState({ listKey, requests: 0, returns: 0 });
  if (earlier.listKey !== listKey) setEarlier({ ...earlier, listKey, requests: 0 });
  const isAtNow = typedStart === undefined && earlier.requests === 0;

  function askForStart(): void {
    const initial = Date.now();
    setTypedStart({ initial, wall: Math.floor(wallAt(initial, zone) / MINUTE) * MINUTE });
  }

  function returnToNow(): void {
    setTypedStart(undefined);
    setEarlier({ listKey, requests: 0, returns: earlier.returns + 1 });
  }

  return (
    <Card className="flex h-full min-h-104 flex-col overflow-clip">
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
              onClick={isAtNow ? askForStart : returnToNow}
            >
              {isAtNow ? "From…" : "Now"}
            </Button>
          </div>
        )}
      </div>
      {typedStart && (
        <Suspense>
          <StartInput
            initial={typedStart.initial}
            zone={zone}
            onChange={(wall) => setTypedStart({ ...typedStart, wall })}
          />
        </Suspense>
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
