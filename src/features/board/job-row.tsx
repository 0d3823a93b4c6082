import { type ReactElement, memo } from "react";
import { next } from "../../engine/runs/queries.ts";
import { Icon } from "../../ui/icon.tsx";
import { formatRelative, formatZone } from "../../ui/time-format.ts";
import { useNow } from "../../ui/use-now.ts";
import { formatSpanDate, formatSpanTime, spanOfRun, usesSeconds } from "../runs/run-time.ts";
import type { BoardJob } from "./board-jobs.ts";
import { type Row, type ValidRow, isValid } from "./rows.ts";
import type { TimeScale } from "./time-scale.ts";
import { Timeline } from "./timeline.tsx";

export const COLUMNS =
  "grid grid-cols-[1.25rem_minmax(0,1fr)] gap-x-3 px-4 md:grid-cols-[1.25rem_minmax(0,1fr)_10.5rem_36%]";

interface JobRowProps {
  readonly row: Row;
  readonly isOff: boolean;
  readonly scale: TimeScale;
  readonly now: number;
  readonly onToggle: (id: string) => void;
  readonly onEdit: (job: BoardJob) => void;
  readonly onMend: (line: number) => void;
}

/** On the board's clock, like the timeline. */
function NextRun({
  row: { schedule, zone },
  boardZone,
}: {
  readonly row: ValidRow;
  readonly boardZone: string;
}): ReactElement {
  const now = useNow(usesSeconds(schedule) ? 1000 : 60_000);
  const [at] = next(schedule, { from: now, zone });
  if (at === undefined)
    return (
      <span className="text-muted">
        {schedule.timing.kind === "boot" ? "At the next start" : "No more runs"}
      </span>
    );
  const span = spanOfRun(schedule, at, zone);
  return (
    <>
      <time dateTime={new Date(at).toISOString()} className="md:block">
        {formatSpanDate(span, boardZone, "short", now)} {formatSpanTime(span, boardZone)}
      </time>{" "}
      <span className="text-xs text-muted">
        {formatZone(at, boardZone)} · {formatRelative(at, now, boardZone)}
      </span>
    </>
  );
}

export const JobRow = memo(function JobRow({
  row,
  isOff,
  scale,
  now,
  onToggle,
  onEdit,
  onMend,
}: JobRowProps): ReactElement {
  const { job, line, title } = row;
  const problems = [
    ...row.errors.map((text) => ({ text, kind: "error" as const, colour: "text-danger" })),
    ...(isOff ? [] : row.warnings).map((text) => ({
      text,
      kind: "warning" as const,
      colour: "text-warning",
    })),
  ];
  return (
    <div
      className={`${COLUMNS} gap-y-1 border-t border-line py-2.5 text-sm ${row.errors.length > 0 ? "bg-danger-soft" : ""} ${isOff ? "text-muted" : ""}`}
    >
      <div>
        {isValid(row) && (
          <input
            type="checkbox"
            aria-label={`On: ${title}`}
            checked={!isOff}
            onChange={() => onToggle(row.id)}
            className="mt-0.5 size-4 cursor-pointer accent-accent"
          />
        )}
      </div>
      <div className="min-w-0">
        <p className="flex items-baseline gap-2">
          <span
            title={job?.command ?? title}
            className={`truncate ${job ? "font-medium" : "font-mono text-[0.8125rem]"}`}
          >
            {title}
          </span>
          <span className="shrink-0 text-xs text-muted">
            {line === undefined ? job?.place : `line ${line}`}
          </span>
        </p>
        <p className="mt-0.5 text-[0.8125rem]/6 text-muted">
          <button
            type="button"
            aria-label={job ? `Edit ${title}: ${job.expr}` : `Edit line ${line}`}
            title="Edit"
            onClick={() => (job ? onEdit(job) : onMend(line ?? 1))}
            className="mr-2 max-w-full truncate rounded border border-line-strong bg-surface px-1.5 align-middle font-mono text-xs/5.5 font-semibold text-ink hover:border-accent hover:text-accent"
          >
            {job?.expr ?? "Edit line"}
          </button>
          {row.description}
          {isValid(row) && row.zone !== scale.zone && ` (${row.zone})`}
        </p>
      </div>
      {isValid(row) && (
        <>
          <p className="tabular-nums max-md:col-start-2">
            {isOff ? "Off" : <NextRun row={row} boardZone={scale.zone} />}
          </p>
          <div className={`self-center max-md:col-start-2 ${isOff ? "opacity-30 grayscale" : ""}`}>
            <Timeline schedule={row.schedule} zone={row.zone} scale={scale} now={now} />
          </div>
        </>
      )}
      {problems.map(({ text, kind, colour }, index) => (
        <p
          key={index}
          className={`col-[2/-1] flex gap-1.5 text-[0.8125rem] wrap-anywhere ${colour}`}
        >
          <Icon name={kind} className="mt-px" />
          <span className="sr-only">{kind}: </span>
          {text}
        </p>
      ))}
    </div>
  );
});
