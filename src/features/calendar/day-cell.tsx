import type { ReactElement } from "react";
import { next } from "../../engine/index.ts";
import { civilAt } from "../../engine/time/instants.ts";
import { formatNumber, formatTime } from "../../ui/time-format.ts";
import { EFFECT_WORDS } from "../runs/effect-words.ts";
import { formatSpanTime, spanOfRun } from "../runs/run-time.ts";
import { ClockMark } from "./clock-mark.tsx";
import { DayNumber } from "./day-number.tsx";
import type { DaySummary } from "./days.ts";
import { CELL_LOOK, type GridProps, cellAttributes } from "./grid.ts";
import { OtherMark } from "./other-mark.tsx";

const TONES = {
  empty: "border-transparent bg-sunken/60 text-muted forced-colors:border-[Canvas]",
  past: "border-transparent bg-accent-soft/50 text-muted",
  busy: "border-transparent bg-accent-soft text-accent",
  rare: "border-transparent bg-accent text-on-accent",
  disturbed: "border-dashed border-warning bg-warning-soft text-warning",
};

interface DayCellProps extends GridProps {
  readonly summary: DaySummary;
  /** Few days of the month have runs, so those that do may stand out. */
  readonly isRare: boolean;
}

function toneOf({ summary, today, isRare }: DayCellProps): keyof typeof TONES {
  if (summary.effect) return "disturbed";
  if (summary.runs === 0) return "empty";
  if (summary.day < today) return "past";
  return isRare ? "rare" : "busy";
}

function captionOf({ summary: { effect, runs, from }, schedule, zone }: DayCellProps): string {
  if (effect && runs <= 2) return EFFECT_WORDS[effect].label;
  if (runs === 0) return "";
  if (runs > 1) return `${formatNumber(runs)}×`;
  const [at] = next(schedule, { from, zone });
  if (schedule.windows.length > 0) return formatSpanTime(spanOfRun(schedule, at!, zone), zone);
  return formatTime({ ...civilAt(at!, zone), second: 0 });
}

export function DayCell(props: DayCellProps): ReactElement {
  const { summary, today } = props;
  const { day, transition, otherRuns } = summary;
  const caption = captionOf(props);
  return (
    <div
      {...cellAttributes(summary, props)}
      className={`@container flex min-w-0 flex-col justify-between rounded-lg border py-1 ${CELL_LOOK} ${TONES[toneOf(props)]}`}
    >
      <span className="flex items-center justify-between px-0.5 text-xs @min-[3rem]:px-1">
        <DayNumber day={day} today={today} />
        {transition && <ClockMark />}
        {Boolean(otherRuns) && <OtherMark className="mr-0.5" />}
      </span>
      <span
        className={`text-center font-semibold tracking-tight tabular-nums @min-[3.75rem]:px-2 @min-[3.75rem]:text-left @min-[3.75rem]:text-xs ${caption.length > 5 ? "text-[min(0.6875rem,23cqw)]" : "text-[0.6875rem]"} ${caption.includes("–") ? "leading-none" : "whitespace-nowrap"}`}
      >
        {/* A window breaks after its dash in a narrow cell. */}
        {caption.replace("–", "–\u200b")}
      </span>
    </div>
  );
}
