import type { ReactElement, ReactNode } from "react";
import { civilAt, offsetAt } from "../../engine/time/instants.ts";
import { getPreferences, usePreferences } from "../../ui/preferences.ts";
import {
  formatDateLabel,
  formatNumber,
  formatOffset,
  formatRelative,
  formatTime,
  formatZone,
} from "../../ui/time-format.ts";
import { EFFECT_WORDS } from "./effect-words.ts";
import type { ChangeRow, Row, RunRow } from "./run-pages.ts";
import {
  formatSpanDate,
  formatSpanTime,
  formatViewerTime,
  spanOfRun,
  usesSeconds,
} from "./run-time.ts";
import type { ScheduleViewProps } from "./schedule-view.ts";

interface RowProps<Kind extends Row> extends ScheduleViewProps {
  readonly row: Kind;
  readonly now: number;
}

const MARKS = { moved: "moved", twice: "runs twice", again: "runs again" };

interface LineProps {
  readonly left: ReactNode;
  readonly right: ReactNode;
  readonly className: string;
}

function Line({ left, right, className }: LineProps): ReactElement {
  return (
    <div className={`flex items-baseline justify-between gap-2 whitespace-nowrap ${className}`}>
      <span className="truncate">{left}</span> <span className="tabular-nums">{right}</span>{" "}
    </div>
  );
}

function Run({ row, schedule, zone, viewerZone, now }: RowProps<RunRow>): ReactElement {
  const { at, mark } = row;
  const span = spanOfRun(schedule, at, zone);
  const withSeconds = usesSeconds(schedule);
  const label = formatZone(at, zone);
  const offset = formatOffset(offsetAt(at, zone));
  const viewerTime = formatViewerTime(span, zone, viewerZone, withSeconds);
  const isWindow = span[0] !== span[1];
  const time = (
    <>
      <span className="font-medium">{formatSpanTime(span, zone, withSeconds)}</span>{" "}
      <span className="text-muted">{label}</span>
    </>
  );
  const caveat = isWindow ? " or later" : schedule.source.lacksJobName ? ", example" : "";
  return (
    <>
      <Line
        className={`text-sm ${at <= now ? "text-muted" : ""}`}
        left={
          <>
            <span lang={getPreferences().language}>
              {formatSpanDate(span, zone, "short", now, formatDateLabel)}
            </span>{" "}
            {mark && (
              <span className="ml-1 rounded-full border border-warning-line bg-warning-soft px-1.5 text-xs font-medium text-warning">
                {MARKS[mark]}
              </span>
            )}
          </>
        }
        right={isWindow ? time : <time dateTime={new Date(at).toISOString()}>{time}</time>}
      />
      <Line
        className="text-xs text-muted"
        left={formatRelative(at, now, zone) + caveat}
        right={[viewerTime, offset !== label && offset].filter(Boolean).join(" · ")}
      />
    </>
  );
}

function Change({ row: { change }, zone, now }: RowProps<ChangeRow>): ReactElement {
  const { effect, affected, wallTimes } = change;
  const time = wallTimes[0] ?? civilAt(change.at, zone);
  const date = (
    <span lang={getPreferences().language}>
      {formatDateLabel(time, "short", civilAt(now, zone))}
    </span>
  );
  const { label, sentence } = EFFECT_WORDS[effect];
  const lost =
    affected === 1
      ? `The clocks jump past ${formatTime(time)}`
      : `The clocks jump past ${formatNumber(affected)} runs from ${formatTime(time)}`;
  return (
    <>
      <Line
        className="text-sm"
        left={effect === "skipped" ? <s className="text-muted">{date}</s> : date}
        right={<span className="font-medium text-warning">{label}</span>}
      />
      <p className="truncate text-xs text-muted" title={sentence}>
        {effect === "skipped" ? lost : sentence}
      </p>
    </>
  );
}

export function RowContent({ row, ...props }: RowProps<Row>): ReactElement {
  usePreferences();
  return row.kind === "run" ? <Run row={row} {...props} /> : <Change row={row} {...props} />;
}
