import type { ReactElement } from "react";
import type { Schedule } from "../../engine/schedule.ts";
import { DAY, HOUR } from "../../engine/time/civil.ts";
import { instantOfWall, wallAt } from "../../engine/time/instants.ts";
import { formatHour, formatNumber } from "../../ui/time-format.ts";
import { marksOf, percent } from "./day-marks.ts";
import type { DaySummary } from "./days.ts";

const HOUR_MS = HOUR * 1000;
const LABELLED_HOURS = [0, 6, 12, 18, 24];
/** The room that every day gets, so that a long one has space to grow into. */
const FULL_WIDTH_HOURS = 25;

interface DayStripProps {
  readonly summary: DaySummary;
  readonly schedule: Schedule;
  readonly other: Schedule | undefined;
  readonly zone: string;
}

/** One day in real time, so that a clock change makes it shorter or longer. */
export function DayStrip({ summary, schedule, other, zone }: DayStripProps): ReactElement {
  const { day, from, until, transition } = summary;
  const hours = (until - from) / HOUR_MS;
  const share = (at: number): number => (at - from) / (until - from);
  const ticks = LABELLED_HOURS.flatMap((hour) => {
    const wall = day * DAY + hour * HOUR;
    const at = instantOfWall(wall, zone);
    return hour === 24 || wallAt(at, zone) === wall ? { hour, at } : [];
  });
  const lane = (shown: Schedule, look: string): ReactElement[] =>
    marksOf(shown, summary, zone).map((mark) => (
      <span
        key={mark.from}
        style={{ left: percent(share(mark.from)), right: percent(1 - share(mark.to)) }}
        className={`absolute -mx-px min-w-0.5 rounded-xs ${look}`}
      />
    ));

  return (
    <div
      role="img"
      aria-label={`The runs on a strip of ${formatNumber(hours)} hours`}
      style={{ width: percent(hours / FULL_WIDTH_HOURS) }}
      className="mt-1.5"
    >
      <div className="drawing relative h-6 rounded-sm bg-sunken">
        {ticks.slice(1, -1).map(({ hour, at }) => (
          <span
            key={hour}
            style={{ left: percent(share(at)) }}
            className="absolute inset-y-0 border-l border-line-strong"
          />
        ))}
        {transition && (
          <span
            style={{ left: percent(share(transition.at * 1000)) }}
            className="absolute -inset-y-1 -ml-px border-l-2 border-dotted border-warning"
          />
        )}
        {lane(schedule, `top-1 bg-accent ${other ? "bottom-1/2" : "bottom-1"}`)}
        {other && lane(other, "top-1/2 bottom-1 bg-month")}
      </div>
      <div className="relative h-4 text-[0.6875rem] whitespace-nowrap tabular-nums">
        {ticks.map(({ hour, at }) => (
          <span
            key={hour}
            style={{ left: percent(share(at)) }}
            className={`absolute ${hour === 24 ? "-translate-x-full" : hour ? "-translate-x-1/2" : ""}`}
          >
            {formatHour(hour)}
          </span>
        ))}
      </div>
    </div>
  );
}
