import { Toggle } from "@base-ui/react/toggle";
import { ToggleGroup } from "@base-ui/react/toggle-group";
import type { ReactElement } from "react";
import type { Values } from "../../../engine/schedule.ts";
import { fullName } from "../../../engine/syntax/names.ts";
import { sortedUnique, valuesFrom } from "../../../engine/values.ts";
import { Button } from "../../../ui/button.tsx";
import { firstWeekday } from "../../../ui/time-format.ts";

const FIELDS = {
  weekday: { label: "Days of the week", style: "grid-cols-7 *:data-pressed:bg-weekday" },
  day: { label: "Dates", style: "grid-cols-8 *:data-pressed:bg-day" },
  month: { label: "Months", style: "grid-cols-6 *:data-pressed:bg-month" },
};

const WEEKS = [
  { label: "Weekdays", days: [1, 2, 3, 4, 5] },
  { label: "Weekends", days: [0, 6] },
  { label: "Every day", days: valuesFrom(0, 6) },
];

interface ChoicesProps {
  readonly field: keyof typeof FIELDS;
  readonly values: Values;
  readonly onChange: (values: Values) => void;
}

export function weekInOrder(): number[] {
  return valuesFrom(0, 6).map((day) => (day + firstWeekday()) % 7);
}

/** Any number of weekdays, dates or months. */
export function Choices({ field, values, onChange }: ChoicesProps): ReactElement {
  const all = field === "weekday" ? weekInOrder() : valuesFrom(1, field === "day" ? 31 : 12);
  return (
    <>
      <ToggleGroup
        multiple
        aria-label={FIELDS[field].label}
        value={values.map(String)}
        onValueChange={(picked) => onChange(sortedUnique(picked.map(Number)))}
        className={`grid w-full gap-1 ${FIELDS[field].style}`}
      >
        {all.map((value) => {
          const name = field === "day" ? String(value) : fullName(field, value);
          return (
            <Toggle
              key={value}
              value={String(value)}
              aria-label={name}
              className="h-8.5 rounded-lg border border-line-strong text-[0.8125rem] tabular-nums not-data-pressed:hover:bg-sunken data-pressed:border-transparent data-pressed:font-semibold data-pressed:text-surface"
            >
              {name.slice(0, 3)}
            </Toggle>
          );
        })}
      </ToggleGroup>
      {field === "weekday" && (
        <div className="-mt-1 flex flex-wrap">
          {WEEKS.map(({ label, days }) => (
            <Button
              key={label}
              variant="ghost"
              size="sm"
              className="px-2!"
              onClick={() => onChange(days)}
            >
              {label}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
