import { type ReactElement, memo, useMemo } from "react";
import { dateOfDay } from "../../engine/time/civil.ts";
import { usePreferences } from "../../ui/preferences.ts";
import { formatDate, formatDateLabel, formatNumber, formatRunCount } from "../../ui/time-format.ts";
import { type DaySummary, monthsOf, totalRuns } from "./days.ts";
import { CELL_LOOK, type CellContext, type GridProps, cellAttributes, weeksOf } from "./grid.ts";
import { type HeatBand, heatBands } from "./heat.ts";
import { OtherMark } from "./other-mark.tsx";

const DISTURBED = "border-2 border-warning";
const SWATCH = "size-2.5 rounded-xs";

// Classes, since a browser restyles a year of cells with inline colours several times more slowly.
const SHADES = [
  "bg-line",
  "bg-[color-mix(in_srgb,var(--color-accent)_35%,var(--color-line))]",
  "bg-[color-mix(in_srgb,var(--color-accent)_55%,var(--color-line))]",
  "bg-[color-mix(in_srgb,var(--color-accent)_75%,var(--color-line))]",
  "bg-accent",
];

function shadeOf(runs: number, bands: readonly HeatBand[]): string {
  return SHADES[runs === 0 ? 0 : bands.find(({ high }) => runs <= high)!.shade]!;
}

interface HeatMonthProps extends CellContext {
  readonly days: readonly DaySummary[];
  readonly bands: readonly HeatBand[];
}

// Moving the cursor redraws only the months that it leaves and enters.
const HeatMonth = memo(function HeatMonth({ days, bands, ...context }: HeatMonthProps) {
  usePreferences();
  const date = dateOfDay(days[0]!.day);
  const name = `${formatDate(date, "month")}: ${formatRunCount(totalRuns(days))}`;
  return (
    <div>
      <div aria-hidden title={name} className="text-[0.6875rem]/4 text-muted">
        {formatDateLabel(date, "shortMonth")}
      </div>
      <div role="grid" aria-label={name} className="grid gap-px">
        {weeksOf(days).map((week, row) => (
          <div key={row} role="row" className="grid grid-cols-7 gap-px">
            {week.map((summary, column) => {
              if (!summary) return <div key={column} role="gridcell" />;
              const attributes = cellAttributes(summary, context);
              return (
                <div
                  key={column}
                  {...attributes}
                  title={attributes["aria-label"]}
                  className={`${summary.otherRuns ? "grid place-content-center" : ""} ${shadeOf(summary.runs, bands)} h-2.75 rounded-xs aria-selected:z-10 ${CELL_LOOK} ${summary.effect ? DISTURBED : summary.day === context.today ? "border border-ink" : ""}`}
                >
                  {Boolean(summary.otherRuns) && <OtherMark className="scale-75" />}
                </div>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
});

export function YearGrid(props: GridProps): ReactElement {
  const { days, today, cursor, isCursorSelected, onSelect } = props;
  const [months, bands] = useMemo(
    () => [monthsOf(days), heatBands(days.map(({ runs }) => runs))],
    [days],
  );
  return (
    <div className="drawing flex flex-1 flex-col justify-between gap-2">
      <div className="grid flex-1 grid-cols-4 gap-x-3 gap-y-1">
        {months.map((month, index) => {
          const hasCursor = month.some(({ day }) => day === cursor);
          return (
            <HeatMonth
              key={index}
              days={month}
              bands={bands}
              today={today}
              cursor={hasCursor ? cursor : undefined}
              isCursorSelected={hasCursor && isCursorSelected}
              onSelect={onSelect}
            />
          );
        })}
      </div>
      <ul aria-label="Legend" className="flex flex-wrap gap-x-2.5 text-[0.6875rem]/4 text-muted">
        <li>Runs a day</li>
        {[{ low: 0, high: 0 }, ...bands].map(({ low, high }) => (
          <li key={low} className="flex items-center gap-1">
            <span className={`${SWATCH} ${shadeOf(low, bands)}`} />
            {formatNumber(low)}
            {high > low && `–${formatNumber(high)}`}
          </li>
        ))}
        {days.some(({ effect }) => effect) && (
          <li className="flex items-center gap-1">
            <span className={`${SWATCH} ${DISTURBED}`} />
            clock change
          </li>
        )}
      </ul>
    </div>
  );
}
