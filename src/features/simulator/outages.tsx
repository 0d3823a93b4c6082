import type { ReactElement } from "react";
import type { Job, Span } from "../../engine/simulate/scenario.ts";
import { Button } from "../../ui/button.tsx";
import { type ChoiceProps, firstRunsOf } from "./choices.ts";
import { LengthLine, MomentLine } from "./inputs.tsx";

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;

/** A quarter of the time shown, from between two runs, so that its effect is plain to see. */
export function suggestOutage(job: Job, shown: Span, earlier: readonly Span[]): Span {
  const quarter = (shown.until - shown.from) / 4;
  const after = Math.max(shown.from, ...earlier.map(({ until }) => until));
  const [, second, third] = firstRunsOf(job, { from: after, until: shown.until }, 3);
  const middle = second && third ? (second + third) / 2 : after + quarter / 2;
  const from = Math.ceil(middle / MINUTE_MS) * MINUTE_MS;
  return {
    from,
    until: from + (quarter > 3 * HOUR_MS ? Math.round(quarter / HOUR_MS) * HOUR_MS : quarter),
  };
}

interface OutagesProps extends ChoiceProps {
  readonly shown: Span;
  readonly zone: string;
}

export function Outages({
  choices: { outages, isLive },
  choose,
  shown,
  zone,
}: OutagesProps): ReactElement[] {
  return outages.map(({ from, until }, index) => {
    const set = (span: Span): void => choose({ outages: outages.with(index, span) });
    const isUnseen = !isLive && (until <= shown.from || from >= shown.until);
    return (
      <div
        key={index}
        role="group"
        aria-label={`Outage ${index + 1}`}
        className="grid grid-cols-1 gap-1.5 rounded-lg bg-sunken p-2"
      >
        <MomentLine
          label="Down from"
          value={from}
          zone={zone}
          onChange={(at) => set({ from: at, until: at + until - from })}
        />
        <LengthLine
          label="Down for"
          min={1}
          value={(until - from) / 1000}
          onChange={(seconds) => set({ from, until: from + seconds * 1000 })}
        />
        <div className="flex items-center justify-between gap-2">
          <span className="text-xs text-warning">
            {isUnseen && "This is outside the time shown."}
          </span>
          <Button
            size="sm"
            variant="ghost"
            onClick={() => choose({ outages: outages.toSpliced(index, 1) })}
          >
            Remove
          </Button>
        </div>
      </div>
    );
  });
}
