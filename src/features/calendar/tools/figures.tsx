import { type ReactElement, type ReactNode, useMemo } from "react";
import { type Gap, runGaps } from "../../../engine/analysis/run-gaps.ts";
import { dateOfDay } from "../../../engine/time/civil.ts";
import { formatDate, formatNumber } from "../../../ui/time-format.ts";
import { dayAt, monthsOf, summarizeDays, totalRuns } from "../days.ts";
import { Jump } from "../jump.tsx";
import { rangeAround } from "../ranges.ts";
import { averageWords, durationWords, rangeWords } from "./figure-words.ts";
import type { ToolProps } from "./tool-props.ts";

interface FigureProps {
  readonly name: string;
  readonly value: string;
  readonly children?: ReactNode;
}

function Figure({ name, value, children }: FigureProps): ReactElement {
  return (
    <>
      <dt className="text-muted">{name}</dt>
      <dd className="flex min-h-6 flex-wrap items-baseline justify-between gap-x-2">
        <span className="font-medium tabular-nums">{value}</span>{" "}
        <span className="text-xs text-muted">{children}</span>
      </dd>
    </>
  );
}

export function Figures({ schedule, zone, cursor, onSelect }: ToolProps): ReactElement {
  const { firstDay, length, title: year } = rangeAround(cursor, "year");
  const [days, gaps] = useMemo(
    () => [
      summarizeDays(schedule, zone, firstDay, length),
      runGaps(schedule, { firstDay, endDay: firstDay + length, zone }),
    ],
    [schedule, zone, firstDay, length],
  );
  if (schedule.timing.kind === "boot") return <p>It has no set times to count.</p>;
  if (totalRuns(days) === 0)
    return <p>It has no runs in {year}, the year that the calendar shows.</p>;
  const daily = days.map(({ runs }) => runs);
  const monthly = monthsOf(days).map(totalRuns);

  function gapFigure(name: string, gap: Gap): ReactElement {
    const day = dayAt(gap.from, zone);
    return (
      <Figure name={name} value={durationWords(gap.length / 1000)}>
        <Jump onClick={() => onSelect(day)}>
          from {formatDate(dateOfDay(day), "dayAndMonth", dateOfDay(firstDay))}
        </Jump>
      </Figure>
    );
  }

  return (
    <>
      <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-4">
        <Figure name="Runs a day" value={rangeWords(daily)}>
          {averageWords(daily)}
        </Figure>
        <Figure name="Runs a month" value={rangeWords(monthly)}>
          {averageWords(monthly)}
        </Figure>
        <Figure name={`Runs in ${year}`} value={formatNumber(totalRuns(days))} />
        {gaps && gapFigure("Shortest gap", gaps.shortest)}
        {gaps && gapFigure("Longest gap", gaps.longest)}
      </dl>
      <p className="mt-1 text-xs text-muted">
        For {year}. {gaps && "Gaps are real time, so clock changes count. "}
        {schedule.windows.length > 0 && "Each run is counted at the start of its window."}
      </p>
    </>
  );
}
