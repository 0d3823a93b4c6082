import type { ReactElement } from "react";
import type { Schedule } from "../../engine/schedule.ts";
import { HOUR } from "../../engine/time/civil.ts";
import { formatNumber, formatRunCount } from "../../ui/time-format.ts";
import type { ScheduleViewProps } from "../runs/schedule-view.ts";
import { DayStrip } from "./day-strip.tsx";
import { describeClockChange, describeCount, describeTimes } from "./day-words.ts";
import type { DaySummary } from "./days.ts";
import { OtherMark } from "./other-mark.tsx";

interface DayDetailProps extends ScheduleViewProps {
  readonly summary: DaySummary;
  readonly other: Schedule | undefined;
}

export function DayDetail(props: DayDetailProps): ReactElement {
  const { summary, schedule, other, zone, viewerZone } = props;
  const { otherRuns = 0 } = summary;
  const hours = (summary.until - summary.from) / (HOUR * 1000);
  const [times, viewerTimes] = [zone, viewerZone].map((shownZone) =>
    summary.runs ? ` ${describeTimes(summary, schedule, zone, shownZone)}` : "",
  );
  return (
    <>
      <p>
        <span className="font-medium text-ink">{describeCount(summary)}</span>
        {times}
        {viewerTimes !== times && ` (${viewerTimes!.trim()} your time)`}.{" "}
        {describeClockChange(summary)}
        {hours !== 24 && ` The day has ${formatNumber(hours)} hours.`}
      </p>
      {other && (
        <p>
          <OtherMark className="mr-1.5 mb-px" />
          The other: {formatRunCount(otherRuns)}
          {otherRuns > 0 && ` ${describeTimes({ ...summary, runs: otherRuns }, other, zone, zone)}`}
          .
        </p>
      )}
      {hours > 0 && <DayStrip {...props} />}
    </>
  );
}
