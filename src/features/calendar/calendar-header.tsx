import { type ReactElement, useState } from "react";
import type { Schedule } from "../../engine/schedule.ts";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import { usePreferences } from "../../ui/preferences.ts";
import { Segmented } from "../../ui/segmented.tsx";
import { formatNumber, formatRunCount } from "../../ui/time-format.ts";
import { type DaySummary, totalRuns } from "./days.ts";
import { OtherMark } from "./other-mark.tsx";
import type { Unit } from "./ranges.ts";

const UNITS = [
  { value: "week", label: "Week" },
  { value: "month", label: "Month" },
  { value: "year", label: "Year" },
] as const;

interface CalendarHeaderProps {
  readonly title: string;
  readonly days: readonly DaySummary[];
  readonly schedule: Schedule;
  readonly unit: Unit;
  /** A focused day speaks for itself. */
  readonly isSpoken: boolean;
  readonly onUnit: (unit: Unit) => void;
  readonly onTurn: (amount: number) => void;
  readonly onToday: () => void;
}

export function CalendarHeader(props: CalendarHeaderProps): ReactElement {
  const { title, days, schedule, unit, isSpoken, onUnit, onTurn, onToday } = props;
  const { language } = usePreferences();
  // Typing changes the total too, and must not have it read out on every key.
  const [turnedFor, setTurnedFor] = useState<Schedule>();
  const otherTotal = days.reduce((sum, { otherRuns = 0 }) => sum + otherRuns, 0);
  const step = { variant: "ghost", size: "icon", className: "w-6.5!" } as const;
  return (
    <div className="flex flex-wrap items-center gap-1" onClick={() => setTurnedFor(schedule)}>
      <div
        aria-live={isSpoken && turnedFor === schedule ? "polite" : "off"}
        aria-atomic
        className="min-w-30 flex-1"
      >
        <h2 lang={language} className="text-sm/4.5 font-semibold">
          {title}
        </h2>{" "}
        <p className="text-xs text-muted">
          {schedule.timing.kind === "boot" ? "no set times" : formatRunCount(totalRuns(days))}
          {days[0]!.otherRuns !== undefined && (
            <span className="ml-1 whitespace-nowrap">
              <OtherMark className="mx-1 mb-px" />
              <span className="sr-only">, the other: </span>
              {formatNumber(otherTotal)}
            </span>
          )}
        </p>
      </div>
      <div className="flex">
        <Button {...step} aria-label={`Previous ${unit}`} onClick={() => onTurn(-1)}>
          <Icon name="left" />
        </Button>
        <Button {...step} aria-label="Today" title="Today" onClick={onToday}>
          <span className="size-1.5 rounded-full border-3" />
        </Button>
        <Button {...step} aria-label={`Next ${unit}`} onClick={() => onTurn(1)}>
          <Icon name="right" />
        </Button>
      </div>
      <Segmented
        label="View"
        value={unit}
        options={UNITS}
        onChange={onUnit}
        className="@max-[22.5rem]:w-full"
      />
    </div>
  );
}
