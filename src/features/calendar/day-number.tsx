import type { ReactElement } from "react";
import { dateOfDay } from "../../engine/time/civil.ts";

interface DayNumberProps {
  readonly day: number;
  readonly today: number;
}

export function DayNumber({ day, today }: DayNumberProps): ReactElement {
  return (
    <span
      className={`h-4.5 min-w-4.5 rounded-full px-0.5 text-center leading-4.5 ${day === today ? "bg-ink font-semibold text-page forced-colors:outline" : ""}`}
    >
      {dateOfDay(day).day}
    </span>
  );
}
