import type { ReactElement } from "react";
import { next } from "../../engine/index.ts";
import { dateOfDay } from "../../engine/time/civil.ts";
import { offsetAt } from "../../engine/time/instants.ts";
import { formatDate } from "../../ui/time-format.ts";
import type { ScheduleViewProps } from "../runs/schedule-view.ts";
import { ClockMark } from "./clock-mark.tsx";
import { describeClockChange } from "./day-words.ts";
import { type DaySummary, dayAt, totalRuns } from "./days.ts";
import { Jump } from "./jump.tsx";
import { type Unit, rangeAround } from "./ranges.ts";

interface RangeNoteProps extends ScheduleViewProps {
  readonly days: readonly DaySummary[];
  readonly unit: Unit;
  /** The chosen day's own account stands above, and tells of its clock change. */
  readonly hasSelection: boolean;
  readonly onSelect: (day: number) => void;
}

/** What must be known to read the grid, and a way on from an empty one. */
export function RangeNote(props: RangeNoteProps): ReactElement {
  const { days, unit, hasSelection, schedule, zone, viewerZone, onSelect } = props;
  const { until } = days.at(-1)!;
  const [laterRun] = totalRuns(days) > 0 ? [] : next(schedule, { from: until, zone });
  const laterDay = laterRun === undefined ? undefined : dayAt(laterRun, zone);
  const changes = days.filter((day) => (unit === "year" ? day.effect : day.transition));
  const isElsewhere = offsetAt(until, zone) !== offsetAt(until, viewerZone);
  return (
    <>
      {!hasSelection &&
        changes.map((summary) => (
          <p key={summary.day}>
            <ClockMark className="mr-1 inline align-[-1px]" />
            {formatDate(dateOfDay(summary.day), "short")}: {describeClockChange(summary)}
          </p>
        ))}
      {!hasSelection && isElsewhere && <p>Days and times in {zone}.</p>}
      {schedule.windows.some(({ field }) => field !== "minute" && field !== "hour") && (
        <p>The day is picked at random. Each run stands on its earliest.</p>
      )}
      {schedule.source.lacksJobName && <p>Only an example, until the job has a name.</p>}
      {laterDay !== undefined && (
        <Jump onClick={() => onSelect(laterDay)}>
          Go to {rangeAround(laterDay, unit).title}, the next {unit} with a run
        </Jump>
      )}
    </>
  );
}
