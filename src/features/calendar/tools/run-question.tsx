import { type ReactElement, useState } from "react";
import { checkRun } from "../../../engine/analysis/run-check.ts";
import { FIRST_YEAR, LAST_YEAR } from "../../../engine/limits.ts";
import { DAY } from "../../../engine/time/civil.ts";
import { EFFECT_WORDS } from "../../runs/effect-words.ts";
import { usesSeconds } from "../../runs/run-time.ts";
import { readTypedStart, typedFormOf } from "../../runs/typed-start.ts";
import { describeRun } from "../day-words.ts";
import { dayAt, summarizeDays } from "../days.ts";
import { Jump } from "../jump.tsx";
import { answerWords } from "./answer-words.ts";
import type { ToolProps } from "./tool-props.ts";

function Answer({ wall, schedule, zone, onSelect }: ToolProps & { wall: number }): ReactElement {
  const check = checkRun(schedule, wall, zone);
  const [verdict, reason] = answerWords(schedule, check, wall, zone);
  const { effect } = summarizeDays(schedule, zone, Math.floor(wall / DAY), 1)[0]!;
  const isDoubted = effect === "unreliable" || effect === "undocumented";
  const neighbour = (name: string, at: number | undefined): ReactElement => (
    <p className="flex min-h-6 items-baseline text-xs text-muted">
      <span className="w-12 shrink-0">{name}</span>{" "}
      {at === undefined ? (
        "no run"
      ) : (
        <Jump onClick={() => onSelect(dayAt(at, zone))}>{describeRun(schedule, at, zone)}</Jump>
      )}
    </p>
  );
  return (
    <>
      <p className="mb-1 wrap-anywhere">
        <strong className="font-semibold">{verdict}</strong> {reason}
        {isDoubted && ` The clocks change that day. ${EFFECT_WORDS[effect].sentence}`}
        {schedule.source.lacksJobName && " This is only an example, until the job has a name."}
      </p>
      {neighbour("Before", check.before)}
      {neighbour("After", check.after)}
    </>
  );
}

export function RunQuestion(props: ToolProps): ReactElement {
  const { schedule, zone, now } = props;
  const [text, setText] = useState(() => typedFormOf(now, zone));
  // Read as UTC, so that a time which the zone's clock skips stays as it was typed.
  const typed = readTypedStart(text, "UTC");
  return (
    <>
      <label className="flex flex-wrap items-center gap-x-2 gap-y-1.5 text-xs text-muted">
        <input
          type="datetime-local"
          aria-label={`Date and time in ${zone}`}
          autoFocus
          min="0001-01-01T00:00"
          max={`${LAST_YEAR}-12-31T23:59:59`}
          step={usesSeconds(schedule) || text.length > 16 ? 1 : 60}
          value={text}
          aria-invalid={typed === undefined}
          onChange={(event) => setText(event.target.value)}
          className="field"
        />
        in {zone}
      </label>
      <div role="status" className="mt-2">
        {typed === undefined ? (
          `Give a date and time in the years ${FIRST_YEAR}–${LAST_YEAR}.`
        ) : (
          <Answer wall={typed / 1000} {...props} />
        )}
      </div>
    </>
  );
}
