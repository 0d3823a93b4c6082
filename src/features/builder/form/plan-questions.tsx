import { type ReactElement, type ReactNode, useState } from "react";
import type { Cycle } from "../../../engine/schedule.ts";
import { DAY } from "../../../engine/time/civil.ts";
import { Button } from "../../../ui/button.tsx";
import { momentFromNow } from "./moments.ts";
import { type AnswerProps, Question } from "./question.tsx";
import { LengthInput, MomentInput } from "./time-inputs.tsx";
import { NumberInput } from "./typed-input.tsx";

const ORIGINS = {
  day: "Days count from 1 January 1970",
  week: "Weeks count from Monday 29 December 1969",
  month: "Months count from January 1970",
  year: "Years count from 1970",
};

export function Hint({ children }: { readonly children: ReactNode }): ReactElement {
  return <p className="w-full text-xs text-pretty text-muted">{children}</p>;
}

/** Every so many days, weeks, months or years, and which ones those are. */
export function CycleQuestions({
  answers,
  zone,
  unit,
  onChange,
}: AnswerProps & { readonly unit: Cycle["unit"] }): ReactElement {
  const { every, firstDay } = answers;
  return (
    <>
      <Question lead="Every">
        <NumberInput
          label={`Number of ${unit}s`}
          value={every}
          min={1}
          max={9999}
          onChange={(typed) =>
            onChange({ every: typed, firstDay: typed > 1 ? firstDay : undefined })
          }
        />
        {every === 1 ? unit : `${unit}s`}
      </Question>
      {(every > 1 || firstDay !== undefined) && (
        <Question lead="From">
          <MomentInput
            isDate
            label="Start date"
            zone={zone}
            moment={firstDay === undefined ? undefined : { wall: firstDay * DAY }}
            onChange={(start) => onChange({ firstDay: start && start.wall / DAY })}
          />
          {firstDay !== undefined && (
            <Button variant="ghost" size="sm" onClick={() => onChange({ firstDay: undefined })}>
              Clear
            </Button>
          )}
          <Hint>
            {firstDay === undefined
              ? `${ORIGINS[unit]}. Set a start date to choose which ${unit}s run.`
              : `This ${unit === "day" ? "day" : `date’s ${unit}`} is the first that counts. Nothing runs before the date.`}
          </Hint>
        </Question>
      )}
    </>
  );
}

export function PeriodQuestions({ answers, zone, onChange }: AnswerProps): ReactElement {
  const { periodSeconds, periodStart } = answers;
  return (
    <>
      <Question lead="Every">
        <LengthInput
          label="Period"
          seconds={periodSeconds}
          units={["hour", "minute", "second"]}
          onChange={(seconds) => onChange({ periodSeconds: seconds })}
        />
      </Question>
      <Question lead="From">
        <MomentInput
          label="Start of the period"
          zone={zone}
          moment={periodStart}
          onChange={(start) => onChange({ periodStart: start })}
        />
        {!periodStart && <Hint>Left empty, it counts from 1 January 1970, 00:00 UTC.</Hint>}
      </Question>
    </>
  );
}

export function OnceQuestions({ answers, zone, onChange }: AnswerProps): ReactElement {
  const [wait, setWait] = useState(10);
  return (
    <>
      <Question lead="At">
        <MomentInput
          label="Date and time"
          zone={zone}
          moment={answers.at}
          onChange={(at) => onChange({ at })}
        />
      </Question>
      <Question lead="Or in">
        <LengthInput
          label="Time from now"
          seconds={wait}
          units={["day", "hour", "minute", "second"]}
          onChange={setWait}
        />
        <Button
          size="sm"
          aria-label="Set the time from now"
          onClick={() => onChange({ at: momentFromNow(wait, zone) })}
        >
          Set
        </Button>
      </Question>
    </>
  );
}
