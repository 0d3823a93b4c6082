import type { ReactElement } from "react";
import { next } from "../../engine/index.ts";
import { formatRelative, formatZone } from "../../ui/time-format.ts";
import { useNow } from "../../ui/use-now.ts";
import { explainNoRuns } from "./no-runs.ts";
import { formatSpanDate, formatSpanTime, formatViewerTime, spanOfRun } from "./run-time.ts";
import type { ScheduleViewProps } from "./schedule-view.ts";

function nextRunSentence({ schedule, zone, viewerZone }: ScheduleViewProps, now: number): string {
  const [at] = next(schedule, { from: now, zone });
  if (at === undefined) {
    const { title, reason } = explainNoRuns(schedule, zone, now);
    return `${title}. ${reason}`;
  }
  const span = spanOfRun(schedule, at, zone);
  const isRandom = span[0] !== span[1];
  const wait = `${formatRelative(at, now, zone)}${isRandom ? " at the earliest" : ""}`;
  const date = formatSpanDate(span, zone, "medium", now);
  const time = `${isRandom ? "at random within" : "at"} ${formatSpanTime(span, zone)}`;
  const sentence = `Next run ${wait}, on ${date} ${time} ${formatZone(at, zone)}`;
  const viewerTime = formatViewerTime(span, zone, viewerZone);
  return viewerTime ? `${sentence} (${viewerTime})` : sentence;
}

export function NextRunLine(props: ScheduleViewProps): ReactElement {
  const now = useNow(1000);
  return (
    <p className="text-center text-sm text-balance text-muted">{nextRunSentence(props, now)}</p>
  );
}
