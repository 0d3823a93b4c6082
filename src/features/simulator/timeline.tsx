import type { ReactElement } from "react";
import type { Run, Simulation } from "../../engine/simulate/outcome.ts";
import type { Job, Span } from "../../engine/simulate/scenario.ts";
import { DAY } from "../../engine/time/civil.ts";
import { civilAt } from "../../engine/time/instants.ts";
import { formatDate, formatTime } from "../../ui/time-format.ts";
import { type Marks, type Tone, marksOf, percentOf } from "./marks.ts";

const TOP = 16;
const LANE = 14;

const TONES: Record<
  Tone,
  { readonly label: string; readonly look: string; readonly height: number }
> = {
  ok: { label: "On time", look: "fill-accent stroke-surface", height: 12 },
  late: { label: "Late", look: "fill-warning-line stroke-warning", height: 8 },
  replaced: { label: "Replaced", look: "fill-surface stroke-muted", height: 10 },
  failed: { label: "Failed", look: "fill-danger stroke-danger", height: 4 },
};

function Block({
  tone,
  x,
  width,
  middle,
}: {
  tone: Tone;
  x: string;
  width: string;
  middle: number;
}): ReactElement {
  const { look, height } = TONES[tone];
  // An outline parts neighbours, but would swallow a thin bar.
  const outline = tone === "ok" && parseFloat(width) < 2 ? 0 : 1;
  return (
    <rect
      {...{ x, width, height }}
      y={middle - height / 2}
      rx={1.5}
      strokeWidth={outline}
      className={look}
    />
  );
}

function Tick({ x, isSkipped }: { x: number; isSkipped?: boolean }): ReactElement {
  return (
    <svg x={`${x}%`} className="overflow-visible">
      {isSkipped ? (
        <path d="m-3 4 6 6m0-6-6 6" strokeWidth={1.5} className="stroke-danger" />
      ) : (
        <path d="M.5 4v6" className="stroke-muted" />
      )}
    </svg>
  );
}

function Track({
  marks,
  outages,
  view,
}: {
  marks: Marks;
  outages: readonly Span[];
  view: Span;
}): ReactElement {
  return (
    <svg height={TOP + marks.lanes * LANE + 4} className="w-full overflow-visible">
      <rect width="100%" height="100%" rx={4} className="fill-sunken" />
      {outages.map(({ from, until }) => (
        <rect
          key={from}
          x={`${percentOf(from, view)}%`}
          width={`${percentOf(until, view) - percentOf(from, view)}%`}
          height="100%"
          className="fill-ink/15"
        />
      ))}
      {marks.due.map((x) => (
        <Tick key={x} x={x} />
      ))}
      {marks.skipped.map((x) => (
        <Tick key={x} x={x} isSkipped />
      ))}
      {marks.bars.map(({ x, width, lane, tone }, index) => (
        <Block
          key={index}
          tone={tone}
          x={`${x}%`}
          width={`${width}%`}
          middle={TOP + (lane + 0.5) * LANE}
        />
      ))}
    </svg>
  );
}

function Axis({ view: { from, until }, zone }: { view: Span; zone: string }): ReactElement {
  const first = civilAt(from, zone);
  const label = (instant: number): string => {
    const time = civilAt(instant, zone);
    if (until - from > 7 * DAY * 1000) return formatDate(time, "dayAndMonth", first);
    if (until - from > DAY * 1000) return `${formatDate(time, "dayAndMonth")} ${formatTime(time)}`;
    return `${formatDate(time, "shortWeekday")} ${formatTime(time)}`;
  };
  return (
    <div className="flex justify-between gap-2 tabular-nums">
      {[from, (from + until) / 2, until].map((instant, index) => (
        <span key={index}>{label(instant)}</span>
      ))}
    </div>
  );
}

function Key({ label, children }: { label: string; children: ReactElement }): ReactElement {
  return (
    <span className="flex items-center gap-1">
      <svg className="h-3.5 w-3 overflow-visible">{children}</svg>
      {label}
    </span>
  );
}

function afterWords({ needs = [] }: Job, jobs: readonly Job[]): string {
  const names = jobs.filter(({ id }) => needs.includes(id)).map(({ name }) => name);
  return names.length > 0 ? ` · after ${names.join(", ")}` : "";
}

interface TimelineProps {
  readonly simulation: Simulation;
  readonly zone: string;
  /** By default, all that was simulated. */
  readonly view?: Span;
}

export function Timeline({ simulation, zone, view = simulation }: TimelineProps): ReactElement {
  const { jobs, runs, outages, until, totals } = simulation;
  const byJob = new Map<Job, Run[]>(jobs.map((job) => [job, []]));
  for (const run of runs) byJob.get(run.job)!.push(run);
  const tracks = jobs.map((job) => ({ job, marks: marksOf(byJob.get(job)!, view, until) }));
  const tones = new Set(tracks.flatMap(({ marks }) => marks.bars.map(({ tone }) => tone)));
  return (
    <div
      role="img"
      aria-label={`Timeline: ${totals.due} due, ${totals.started} started, ${totals.skipped} skipped`}
      className="grid grid-cols-1 gap-1 text-xs text-muted"
    >
      {tracks.map(({ job, marks }) => (
        <div key={job.id}>
          {jobs.length > 1 && (
            <p className="truncate text-ink">
              {job.name}
              <span className="text-muted">{afterWords(job, jobs)}</span>
            </p>
          )}
          <Track marks={marks} outages={outages} view={view} />
        </div>
      ))}
      <Axis view={view} zone={zone} />
      <div className="flex flex-wrap gap-x-3">
        <Key label="Due">
          <Tick x={50} />
        </Key>
        {[...tones].map((tone) => (
          <Key key={tone} label={TONES[tone].label}>
            <Block tone={tone} x="0" width="100%" middle={7} />
          </Key>
        ))}
        {totals.skipped > 0 && (
          <Key label="Skipped">
            <Tick x={50} isSkipped />
          </Key>
        )}
        {outages.length > 0 && (
          <Key label="Outage">
            <rect width="100%" height="100%" className="fill-ink/20" />
          </Key>
        )}
      </div>
    </div>
  );
}
