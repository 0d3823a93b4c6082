import { type ReactElement, memo } from "react";
import { count, next } from "../../engine/runs/queries.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { formatRunCount } from "../../ui/time-format.ts";
import type { TimeScale } from "./time-scale.ts";

interface TimelineProps {
  readonly schedule: Schedule;
  readonly zone: string;
  readonly scale: TimeScale;
  readonly now: number;
}

/** Skips from run to run, since most slots of most jobs are empty. */
function slotCounts(schedule: Schedule, zone: string, edges: readonly number[]): number[] {
  const until = edges.at(-1)! - 1;
  let coming = -Infinity;
  return edges.slice(1).map((end, slot) => {
    const from = edges[slot]! - 1;
    if (coming <= from) coming = next(schedule, { from, until, zone })[0] ?? Infinity;
    return coming < end ? count(schedule, { from, until: end - 1, zone }) : 0;
  });
}

/** A bar for each slot with runs. Slots that are over are paler. */
export const Timeline = memo(function Timeline({
  schedule,
  zone,
  scale,
  now,
}: TimelineProps): ReactElement {
  const { edges, ticks, title } = scale;
  const counts = slotCounts(schedule, zone, edges);
  const most = Math.max(...counts);
  const bars = (isOver: boolean): string =>
    counts
      .map((runs, slot) => {
        if (runs === 0 || edges[slot + 1]! <= now !== isOver) return "";
        return `M${slot + 0.15} 21h.7v-${8 + (10 * runs) / most}h-.7z`;
      })
      .join("");
  const label = `${formatRunCount(counts.reduce((a, b) => a + b))}, ${title}`;
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${counts.length} 24`}
      preserveAspectRatio="none"
      className="drawing h-6 w-full rounded-sm bg-sunken"
    >
      <title>{label}</title>
      <path
        d={ticks
          .slice(1)
          .map(({ slot }) => `M${slot} 0v24`)
          .join("")}
        vectorEffect="non-scaling-stroke"
        className="stroke-line-strong"
      />
      <path d={bars(true)} className="fill-accent/45" />
      <path d={bars(false)} className="fill-accent" />
    </svg>
  );
});

export function TimeAxis({ scale: { edges, ticks } }: { readonly scale: TimeScale }): ReactElement {
  return (
    <div aria-hidden className="relative h-4">
      {ticks.map(({ slot, label }) => (
        <span
          key={slot}
          className="absolute whitespace-nowrap"
          style={{ left: `${(100 * slot) / (edges.length - 1)}%` }}
        >
          {label}
        </span>
      ))}
    </div>
  );
}
