import type { ReactElement } from "react";
import { next } from "../../engine/index.ts";
import { DAY, dateOfDay } from "../../engine/time/civil.ts";
import { offsetAt, wallAt } from "../../engine/time/instants.ts";
import { formatDate } from "../../ui/time-format.ts";
import type { ScheduleViewProps } from "../runs/schedule-view.ts";
import { ClockMark } from "./clock-mark.tsx";
import { describeClockChange } from "./day-words.ts";
import type { DaySummary } from "./days.ts";

interface MonthNoteProps extends ScheduleViewProps {
  readonly days: readonly DaySummary[];
  readonly onSelect: (day: number) => void;
}

/** What stands under the grid until a day is chosen. */
export function MonthNote(props: MonthNoteProps): ReactElement {
  const { days, schedule, zone, viewerZone, onSelect } = props;
  const { until } = days.at(-1)!;
  const [laterRun] = days.some(({ runs }) => runs > 0) ? [] : next(schedule, { from: until, zone });
  const laterDay = laterRun === undefined ? undefined : Math.floor(wallAt(laterRun, zone) / DAY);
  return (
    <>
      {days
        .filter(({ transition }) => transition)
        .map((summary) => (
          <p key={summary.day}>
            <ClockMark className="mr-1 inline align-[-1px]" />
            {formatDate(dateOfDay(summary.day), "short")}: {describeClockChange(summary)}
          </p>
        ))}
      {offsetAt(until, zone) !== offsetAt(until, viewerZone) && <p>Days and times in {zone}.</p>}
      {schedule.windows.some(({ field }) => field !== "minute" && field !== "hour") && (
        <p>The day is picked at random. Each run stands on its earliest.</p>
      )}
      {schedule.source.lacksJobName && <p>Only an example, until the job has a name.</p>}
      {laterDay !== undefined && (
        <button
          type="button"
          className="min-h-6 rounded font-medium text-accent hover:underline"
          onClick={() => onSelect(laterDay)}
        >
          Go to {formatDate(dateOfDay(laterDay), "month")}, the next month with a run
        </button>
      )}
    </>
  );
}
