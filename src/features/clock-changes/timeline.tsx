import type { ReactElement } from "react";
import type { ClockChange } from "../../engine/analysis/clock-changes.ts";
import { layOutTimeline } from "./timeline-layout.ts";

const MARKS = {
  run: <span className="size-2.5 rounded-full bg-ink ring-2 ring-warning-soft" />,
  lost: (
    <svg viewBox="0 0 10 10" className="size-2.5 stroke-danger" strokeWidth="1.75">
      <path d="M1 1l8 8M9 1l-8 8" strokeLinecap="round" />
    </svg>
  ),
  unknown: <span className="font-bold text-ink">?</span>,
};

interface TimelineProps {
  readonly change: ClockChange;
  readonly zone: string;
}

export function Timeline({ change, zone }: TimelineProps): ReactElement {
  const { caption, bands, marks, ticks } = layOutTimeline(change, zone);
  const tone = change.effect === "skipped" ? "text-danger" : "text-warning";
  return (
    <div role="img" aria-label={`Timeline: ${caption}`} className="w-full max-w-96 text-xs">
      <p className={`text-center font-semibold ${tone}`}>{caption}</p>
      <div className="drawing relative my-1.5 h-4 rounded-full bg-warning-line/60">
        {bands.map(({ from, to, isEmpty }) => (
          <span
            key={from}
            className={`absolute inset-y-0 border-warning ${isEmpty ? "border border-dashed bg-warning-soft" : "border-x bg-warning-line"}`}
            style={{ left: `${from}%`, width: `calc(${to - from}% + 1px)` }}
          />
        ))}
        {marks.map(({ place, kind }) => (
          <span
            key={`${kind} ${place}`}
            className="absolute inset-y-0 flex -translate-x-1/2 items-center"
            style={{ left: `${place}%` }}
          >
            {MARKS[kind]}
          </span>
        ))}
      </div>
      <div className="relative h-4 text-[0.6875rem] text-muted tabular-nums">
        {ticks.map(({ place, label }) => (
          <span
            key={place}
            className="absolute -translate-x-1/2 whitespace-nowrap"
            style={{ left: `${place}%` }}
          >
            {label}
          </span>
        ))}
      </div>
    </div>
  );
}
