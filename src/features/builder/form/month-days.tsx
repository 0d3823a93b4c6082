import { type ReactElement, type ReactNode, useId } from "react";
import { fullName } from "../../../engine/syntax/names.ts";
import { Segmented } from "../../../ui/segmented.tsx";
import { Choices, weekInOrder } from "./choices.tsx";
import type { SpecialKind } from "./answers.ts";
import { type AnswerProps, Question } from "./question.tsx";
import { NumberInput } from "./typed-input.tsx";

const KINDS = [
  { value: "dates", label: "Dates" },
  { value: "nth", label: "Day of week" },
  { value: "special", label: "Special day" },
] as const;

const WEEKS = [
  ...["1st", "2nd", "3rd", "4th", "5th"].map((label) => ({ value: label[0]!, label })),
  { value: "last", label: "Last" },
];

function NthWeekday({ answers: { nth }, onChange }: AnswerProps): ReactElement {
  const weekdays = weekInOrder().map((day) => ({
    value: String(day),
    label: fullName("weekday", day).slice(0, 3),
  }));
  return (
    <>
      <Segmented
        label="Which one in the month"
        value={String(nth.nth)}
        options={WEEKS}
        className="w-full"
        onChange={(week) =>
          onChange({ nth: { ...nth, nth: week === "last" ? week : Number(week) } })
        }
      />
      <Segmented
        label="Day of the week"
        value={String(nth.weekday)}
        options={weekdays}
        className="w-full *:px-px"
        onChange={(day) => onChange({ nth: { ...nth, weekday: Number(day) } })}
      />
    </>
  );
}

function SpecialDays({ answers, onChange }: AnswerProps): ReactElement {
  const name = useId();
  const option = (special: SpecialKind, label: string, input?: ReactNode): ReactElement => (
    <div className="flex min-h-9 items-center justify-between gap-2">
      <label className="flex grow cursor-pointer items-center gap-2 self-stretch">
        <input
          type="radio"
          name={name}
          checked={answers.special === special}
          className="size-4 shrink-0 accent-day"
          onChange={() => onChange({ special })}
        />
        {label}
      </label>
      {input}
    </div>
  );
  return (
    <div role="radiogroup" aria-label="Special day" className="grid w-full gap-0.5">
      {option("lastDay", "The last day")}
      {option("lastWeekday", "The last weekday (Mon–Fri)")}
      {option(
        "beforeLastDay",
        "Days before the last day",
        <NumberInput
          label="Number of days before"
          value={answers.daysBeforeLast}
          min={1}
          max={30}
          onChange={(daysBeforeLast) => onChange({ special: "beforeLastDay", daysBeforeLast })}
        />,
      )}
      {option(
        "nearestWeekday",
        "The weekday nearest day",
        <NumberInput
          label="Date to be near"
          value={answers.nearestTo}
          min={1}
          max={31}
          onChange={(nearestTo) => onChange({ special: "nearestWeekday", nearestTo })}
        />,
      )}
    </div>
  );
}

/** Which days of a month. */
export function MonthDays(props: AnswerProps): ReactElement {
  const { answers, onChange } = props;
  return (
    <Question lead="On">
      <Segmented
        label="Kind of day"
        value={answers.dayKind}
        options={KINDS}
        className="w-full *:px-1"
        onChange={(dayKind) => onChange({ dayKind })}
      />
      {answers.dayKind === "dates" && (
        <Choices field="day" values={answers.dates} onChange={(dates) => onChange({ dates })} />
      )}
      {answers.dayKind === "nth" && <NthWeekday {...props} />}
      {answers.dayKind === "special" && <SpecialDays {...props} />}
    </Question>
  );
}
