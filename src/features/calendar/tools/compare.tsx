import { type ReactElement, useId, useMemo } from "react";
import { RUNS_SEARCHED, likeness } from "../../../engine/analysis/likeness.ts";
import { dialectOf } from "../../../engine/dialects/index.ts";
import { describe } from "../../../engine/index.ts";
import type { Schedule } from "../../../engine/schedule.ts";
import { Announcer } from "../../../ui/announcer.tsx";
import { usePreferences } from "../../../ui/preferences.ts";
import { formatNumber } from "../../../ui/time-format.ts";
import { describeRun } from "../day-words.ts";
import { dayAt } from "../days.ts";
import { Jump } from "../jump.tsx";
import { OtherMark } from "../other-mark.tsx";
import type { ToolProps } from "./tool-props.ts";

const VERDICTS = {
  same: ["The same.", "Proven: they pick the same dates and times in every year."],
  sameFromNow: ["The same from now on.", "They differ only in the past."],
  otherWindows: ["Not the same.", "They leave different times to the scheduler's random pick."],
  unproven: [
    "Not proven the same.",
    `Their rules differ, but up to ${formatNumber(RUNS_SEARCHED)} runs ahead they agree.`,
  ],
  sameWindows: ["The same windows.", "Within them, each job gets a time of its own."],
} as const;

function Verdict(props: ToolProps & { other: Schedule }): ReactElement {
  const { schedule, other, zone, now, onSelect } = props;
  const found = useMemo(
    () => likeness(schedule, other, { from: now, zone }),
    [schedule, other, now, zone],
  );
  if (found.verdict !== "apart") {
    const hasWindows = found.verdict === "same" && schedule.windows.length > 0;
    const [verdict, reason] = VERDICTS[hasWindows ? "sameWindows" : found.verdict];
    return (
      <p>
        <strong className="font-semibold">{verdict}</strong> {reason}
      </p>
    );
  }
  const { at, only, isByClock } = found;
  const name = only === "here" ? "yours" : "the other";
  return (
    <p>
      <strong className="font-semibold">Not the same.</strong>{" "}
      {isByClock && "They part only when the clocks change. "}First difference: {name} has an extra
      run on{" "}
      <Jump onClick={() => onSelect(dayAt(at, zone))}>
        {describeRun(only === "here" ? schedule : other, at, zone)}
      </Jump>
    </p>
  );
}

export function Compare(props: ToolProps): ReactElement {
  const { schedule, otherText, otherReading, onOtherText } = props;
  const { hour12 } = usePreferences();
  const answerId = useId();
  const other = otherReading?.schedule;
  const problems = otherReading ? [...otherReading.errors.slice(0, 1), ...otherReading.notes] : [];
  return (
    <>
      <input
        aria-label="Second expression"
        aria-describedby={answerId}
        aria-invalid={other === null}
        autoFocus
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={otherText}
        onChange={(event) => onOtherText(event.target.value)}
        className="field w-full font-mono"
      />
      <div id={answerId} className="mt-2 grid gap-1 wrap-anywhere">
        {!otherReading && (
          <p className="text-xs text-muted">A second expression for {dialectOf(schedule).name}.</p>
        )}
        {other && (
          <p className="text-xs text-muted">
            <OtherMark className="mr-1.5 mb-px" />
            {describe(other, { hour12 })}
            {[schedule, other].some(({ source }) => source.lacksJobName) &&
              ". The times are only an example, until the job has a name."}
          </p>
        )}
        {problems.map(({ message }, index) => (
          <p key={index} className={`text-xs ${other ? "text-warning" : "text-danger"}`}>
            {message}
          </p>
        ))}
        {other && <Verdict other={other} {...props} />}
      </div>
      <Announcer parts={`[id="${answerId}"] > p`} cause={otherText} />
    </>
  );
}
