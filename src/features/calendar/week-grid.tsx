import { type ReactElement, useMemo } from "react";
import { DAY, dateOfDay } from "../../engine/time/civil.ts";
import { wallAt } from "../../engine/time/instants.ts";
import { getPreferences } from "../../ui/preferences.ts";
import { formatDateLabel, formatHour, formatNumber } from "../../ui/time-format.ts";
import { formatSpanTime } from "../runs/run-time.ts";
import { type Mark, marksOf, percent } from "./day-marks.ts";
import { DayNumber } from "./day-number.tsx";
import type { DaySummary } from "./days.ts";
import { CELL_LOOK, type GridProps, cellAttributes } from "./grid.ts";

const AXIS_HOURS = [0, 6, 12, 18, 24];
const COLUMNS = "grid grid-cols-[2.25rem_repeat(7,minmax(0,1fr))] gap-x-1";
/** The share of the axis that a time's label needs. */
const LABEL_ROOM = 0.075;

function DayColumn({ summary, ...grid }: GridProps & { summary: DaySummary }): ReactElement {
  const { schedule, other, zone } = grid;
  const { day, runs, transition } = summary;
  const [marks, otherMarks] = useMemo(
    () => [marksOf(schedule, summary, zone), other ? marksOf(other, summary, zone) : []],
    [schedule, other, summary, zone],
  );
  const shareOf = (at: number): number => wallAt(at, zone) / DAY - day;
  const between = (a: number, b: number): { top: string; bottom: string } => ({
    top: percent(Math.min(a, b)),
    bottom: percent(1 - Math.max(a, b)),
  });
  const bar = ({ from, to }: Mark, look: string): ReactElement => (
    <span
      key={from}
      style={between(shareOf(from), shareOf(to))}
      className={`absolute -my-px min-h-0.5 rounded-xs ${look}`}
    />
  );
  const labelTops = marks.map(({ from }) => {
    const share = shareOf(from);
    return share > 1 - LABEL_ROOM ? share - LABEL_ROOM : share;
  });
  const hasLabels =
    marks.every(({ from, to }) => from === to) &&
    labelTops.every((top, index) => index === 0 || top - labelTops[index - 1]! > LABEL_ROOM);

  return (
    <div {...cellAttributes(summary, grid)} className={`flex flex-col rounded-md ${CELL_LOOK}`}>
      <div className="drawing @container relative flex-1 rounded-md bg-sunken bg-[linear-gradient(transparent_calc(100%-1px),var(--color-line)_0)] bg-size-[100%_25%]">
        {marks.map((mark) => bar(mark, `left-0.5 bg-accent ${other ? "right-1/2" : "right-0.5"}`))}
        {otherMarks.map((mark) => bar(mark, "right-0.5 left-1/2 bg-month"))}
        {transition && (
          <span
            style={between(
              (transition.at + transition.before) / DAY - day,
              (transition.at + transition.after) / DAY - day,
            )}
            className={`absolute inset-x-0 border border-dashed border-warning ${transition.after > transition.before ? "bg-warning-soft" : ""}`}
          />
        )}
        {hasLabels &&
          !other &&
          marks.map(({ from }, index) => (
            <span
              key={from}
              style={{ top: percent(labelTops[index]!) }}
              className="absolute inset-x-0 text-center text-[min(0.6875rem,22cqw)] leading-4 font-semibold whitespace-nowrap text-accent tabular-nums"
            >
              {formatSpanTime([from, from], zone)}
            </span>
          ))}
      </div>
      <span className="h-5 text-center text-[0.625rem] leading-5 tracking-tighter text-muted tabular-nums">
        {runs > 0 && `${formatNumber(runs)}×`}
      </span>
    </div>
  );
}

/** Seven days against the wall clock, with the hour of a clock change outlined. */
export function WeekGrid(props: GridProps): ReactElement {
  const { days, title, today } = props;
  return (
    <div role="grid" aria-label={title} className="flex flex-1 flex-col gap-1.5 text-muted">
      <div role="row" className={`${COLUMNS} text-xs`}>
        {days.map(({ day }) => (
          <div
            key={day}
            role="columnheader"
            lang={getPreferences().language}
            className="flex flex-col items-center first:col-start-2"
          >
            {formatDateLabel(dateOfDay(day), "shortWeekday")} <DayNumber day={day} today={today} />
          </div>
        ))}
      </div>
      <div role="row" className={`${COLUMNS} flex-1`}>
        <div aria-hidden className="-mt-2 mb-3 flex flex-col justify-between text-[0.6875rem]/4">
          {AXIS_HOURS.map((hour) => (
            <span key={hour} className="whitespace-nowrap tabular-nums">
              {formatHour(hour)}
            </span>
          ))}
        </div>
        {days.map((summary) => (
          <DayColumn key={summary.day} summary={summary} {...props} />
        ))}
      </div>
    </div>
  );
}
