import type { ReactElement } from "react";
import type { ScheduleViewProps } from "../runs/schedule-view.ts";
import { describeClockChange, describeCount, describeTimes } from "./day-words.ts";
import type { DaySummary } from "./days.ts";

interface DayDetailProps extends ScheduleViewProps {
  readonly summary: DaySummary;
}

export function DayDetail({ summary, schedule, zone, viewerZone }: DayDetailProps): ReactElement {
  const [times, viewerTimes] = [zone, viewerZone].map((shownZone) =>
    summary.runs ? ` ${describeTimes(summary, schedule, zone, shownZone)}` : "",
  );
  return (
    <p>
      <span className="font-medium text-ink">{describeCount(summary)}</span>
      {times}
      {viewerTimes !== times && ` (${viewerTimes!.trim()} your time)`}.{" "}
      {describeClockChange(summary)}
    </p>
  );
}
