import type { ReactElement } from "react";
import { EVERY_SECOND } from "../../../engine/pattern.ts";
import { Segmented } from "../../../ui/segmented.tsx";
import { formatTime } from "../../../ui/time-format.ts";
import { Choices } from "./choices.tsx";
import { MINUTES_PER_DAY } from "./answers.ts";
import { type AnswerProps, Question } from "./question.tsx";
import { NumberInput } from "./typed-input.tsx";

const USUAL_STEPS = ["1", "5", "10", "15", "30"].map((value) => ({ value, label: value }));

interface HourSelectProps {
  readonly label: string;
  readonly hour: number;
  readonly minute: number;
  readonly onChange: (hour: number) => void;
}

function HourSelect({ label, hour, minute, onChange }: HourSelectProps): ReactElement {
  return (
    <select
      aria-label={label}
      value={hour}
      className="field tabular-nums"
      onChange={({ target }) => onChange(Number(target.value))}
    >
      {EVERY_SECOND.hour.map((each) => (
        <option key={each} value={each}>
          {formatTime({ year: 2000, month: 1, day: 1, hour: each, minute, second: 0 })}
        </option>
      ))}
    </select>
  );
}

/** Every so many minutes or hours, within some hours of some days. */
export function Steps({ answers, onChange }: AnswerProps): ReactElement {
  return (
    <>
      {answers.repeat === "minutes" ? (
        <Question lead="Every">
          <NumberInput
            label="Minutes between runs"
            value={answers.minuteStep}
            min={1}
            max={MINUTES_PER_DAY}
            onChange={(minuteStep) => onChange({ minuteStep })}
          />
          {answers.minuteStep === 1 ? "minute" : "minutes"}
          <Segmented
            label="Usual minutes"
            value={String(answers.minuteStep)}
            options={USUAL_STEPS}
            className="min-w-32 grow"
            onChange={(step) => onChange({ minuteStep: Number(step) })}
          />
        </Question>
      ) : (
        <Question lead="Every">
          <NumberInput
            label="Hours between runs"
            value={answers.hourStep}
            min={1}
            max={24}
            onChange={(hourStep) => onChange({ hourStep })}
          />
          {answers.hourStep === 1 ? "hour" : "hours"}, at minute
          <NumberInput
            label="Minute past the hour"
            value={answers.minutePast}
            min={0}
            max={59}
            onChange={(minutePast) => onChange({ minutePast })}
          />
        </Question>
      )}
      <Question lead="From">
        <HourSelect
          label="First hour"
          hour={answers.firstHour}
          minute={0}
          onChange={(firstHour) => onChange({ firstHour })}
        />
        through
        <HourSelect
          label="Last hour"
          hour={answers.lastHour}
          minute={59}
          onChange={(lastHour) => onChange({ lastHour })}
        />
      </Question>
      <Question lead="On">
        <Choices
          field="weekday"
          values={answers.activeWeekdays}
          onChange={(activeWeekdays) => onChange({ activeWeekdays })}
        />
      </Question>
    </>
  );
}
