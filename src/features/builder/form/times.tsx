import type { ReactElement } from "react";
import { twoDigits } from "../../../engine/time/civil.ts";
import { Button } from "../../../ui/button.tsx";
import { Icon } from "../../../ui/icon.tsx";
import { type AnswerProps, Question } from "./question.tsx";
import { MOST_TIMES } from "./read-answers.ts";
import { TypedInput } from "./typed-input.tsx";

function toText(time: number | null): string {
  return time === null ? "" : `${twoDigits(Math.floor(time / 60))}:${twoDigits(time % 60)}`;
}

function toTime(text: string): number | null {
  return text ? Number(text.slice(0, 2)) * 60 + Number(text.slice(3, 5)) : null;
}

export function Times({ answers: { times }, onChange }: AnswerProps): ReactElement {
  return (
    <Question lead="At">
      {times.map((time, index) => (
        <span key={index} className="flex items-center">
          <TypedInput
            type="time"
            aria-label={index === 0 ? "Time" : `Time ${index + 1}`}
            autoFocus={time === null}
            value={toText(time)}
            onSettle={(text) => onChange({ times: times.with(index, toTime(text)) })}
          />
          {times.length > 1 && (
            <Button
              variant="ghost"
              size="icon"
              aria-label={`Remove time ${index + 1}`}
              onClick={() => onChange({ times: times.toSpliced(index, 1) })}
            >
              <Icon name="close" />
            </Button>
          )}
        </span>
      ))}
      {times.length < MOST_TIMES && (
        <Button variant="ghost" size="sm" onClick={() => onChange({ times: [...times, null] })}>
          <span aria-hidden>+</span> Add a time
        </Button>
      )}
    </Question>
  );
}
