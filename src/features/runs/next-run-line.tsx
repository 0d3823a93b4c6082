import type { ReactElement } from "react";
import { next, previous } from "../../engine/index.ts";
import { usePreferences } from "../../ui/preferences.ts";
import { formatRelative, formatZone } from "../../ui/time-format.ts";
import { useNow } from "../../ui/use-now.ts";
import { explainNoRuns } from "./no-runs.ts";
import {
  type RunSpan,
  formatSpanDate,
  formatSpanTime,
  formatViewerTime,
  spanOfRun,
} from "./run-time.ts";
import type { ScheduleViewProps } from "./schedule-view.ts";

function spanWords(span: RunSpan, { zone, viewerZone }: ScheduleViewProps, now: number): string {
  const date = formatSpanDate(span, zone, "medium", now);
  const time = `${span[0] === span[1] ? "at" : "within"} ${formatSpanTime(span, zone)}`;
  const words = `on ${date} ${time} ${formatZone(span[0], zone)}`;
  const viewerTime = formatViewerTime(span, zone, viewerZone);
  return viewerTime ? `${words} (${viewerTime})` : words;
}

/** A window that has opened and not yet closed. */
function openWindow({ schedule, zone }: ScheduleViewProps, now: number): RunSpan | undefined {
  if (schedule.windows.length === 0) return undefined;
  const [at] = previous(schedule, { from: now, zone, inclusive: true });
  const span = at === undefined ? undefined : spanOfRun(schedule, at, zone);
  return span && span[1] > now ? span : undefined;
}

function nextRunSentence(view: ScheduleViewProps, now: number): string {
  const { schedule, zone } = view;
  const open = openWindow(view, now);
  if (open) return `A run may still come ${spanWords(open, view, now)}`;
  const [at] = next(schedule, { from: now, zone });
  if (at === undefined) {
    const { title, reason } = explainNoRuns(schedule, zone, now);
    return `${title}. ${reason}`;
  }
  const span = spanOfRun(schedule, at, zone);
  const wait = `${formatRelative(at, now, zone)}${span[0] === span[1] ? "" : " at the earliest"}`;
  const lead = schedule.source.lacksJobName ? "Example only: next run" : "Next run";
  return `${lead} ${wait}, ${spanWords(span, view, now)}`;
}

export function NextRunLine(props: ScheduleViewProps): ReactElement {
  usePreferences();
  const now = useNow(1000);
  return (
    <p className="text-center text-sm text-balance text-muted">{nextRunSentence(props, now)}</p>
  );
}
