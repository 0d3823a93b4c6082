import { type ReactElement, useState } from "react";
import { next } from "../../../engine/index.ts";
import { FIRST_YEAR, LAST_YEAR } from "../../../engine/limits.ts";
import { DAY } from "../../../engine/time/civil.ts";
import { startOfDay } from "../../../engine/time/instants.ts";
import { Button } from "../../../ui/button.tsx";
import { readTypedStart, typedFormOf } from "../../runs/typed-start.ts";
import { dayAt } from "../days.ts";
import { Jump } from "../jump.tsx";
import { rangeAround } from "../ranges.ts";
import type { ToolProps } from "./tool-props.ts";

export function GoToDate({ schedule, zone, cursor, onSelect }: ToolProps): ReactElement {
  const [text, setText] = useState(() => typedFormOf(cursor * DAY * 1000, "UTC").slice(0, 10));
  const midnight = readTypedStart(`${text}T00:00`, "UTC");
  const { firstDay, length } = rangeAround(cursor, "month");
  const [laterRun] = next(schedule, { from: startOfDay(firstDay + length, zone) - 1, zone });
  const laterDay = laterRun === undefined ? undefined : dayAt(laterRun, zone);

  return (
    <form
      noValidate
      className="grid justify-items-start gap-1 text-xs text-muted"
      onSubmit={(event) => {
        event.preventDefault();
        if (midnight !== undefined) onSelect(dayAt(midnight, "UTC"));
      }}
    >
      <div className="flex gap-2">
        <input
          type="date"
          aria-label="Date"
          autoFocus
          min="0001-01-01"
          max={`${LAST_YEAR}-12-31`}
          value={text}
          aria-invalid={midnight === undefined}
          onChange={(event) => setText(event.target.value)}
          className="field"
        />
        <Button type="submit">Go</Button>
      </div>
      <p role="status" className="empty:hidden">
        {midnight === undefined && `Give a date in the years ${FIRST_YEAR}–${LAST_YEAR}.`}
      </p>
      {laterDay === undefined ? (
        <p>No later month has a run.</p>
      ) : (
        <Jump onClick={() => onSelect(laterDay)}>
          Next month with a run: {rangeAround(laterDay, "month").title}
        </Jump>
      )}
    </form>
  );
}
