import { type ReactElement, memo, useCallback } from "react";
import { civilOfWall } from "../../engine/time/civil.ts";
import { Card } from "../../ui/card.tsx";
import { formatDate, formatTime } from "../../ui/time-format.ts";
import type { Spotlight } from "./arrange.ts";
import { type ClockSummary, type Fate, clockSummaryOf } from "./clock-summary.ts";
import { JobGroup } from "./job-group.tsx";
import { formatJobCount } from "./job-words.ts";
import type { ValidRow } from "./rows.ts";
import { useSliced } from "../../ui/use-sliced.ts";

const FATES: Readonly<Record<Fate, string>> = {
  skipped: "Skipped",
  moved: "Moved to another time",
  repeated: "Run twice",
  silent: "Silent for a while",
  unreliable: "Unreliable around the change",
  undocumented: "Outcome undocumented",
  shifted: "Kept to UTC, so shifted on this clock",
};

export interface SummaryProps {
  /** The jobs that are on. */
  readonly rows: readonly ValidRow[];
  readonly zone: string;
  readonly now: number;
  readonly onShow: (spotlight: Spotlight) => void;
}

function changeWords({ zone, transition: { at, before, after }, fates }: ClockSummary): string {
  const [left, reached] = [civilOfWall(at + before), civilOfWall(at + after)];
  const way = after > before ? "forward" : "back";
  return `On ${formatDate(left, "long")}, clocks in ${zone} go ${way} from ${formatTime(left)} to ${formatTime(reached)}.${fates.size === 0 ? " No job is disturbed." : ""}`;
}

export const ClockCard = memo(function ClockCard({
  rows,
  zone,
  now,
  onShow,
}: SummaryProps): ReactElement {
  const { result, isFresh } = useSliced(
    useCallback(() => clockSummaryOf(rows, zone, now), [rows, zone, now]),
  );
  const fates = [...(result?.fates ?? [])];
  const isDisturbing = fates.some(([fate]) => fate !== "shifted");
  return (
    <Card
      aria-label="Clock changes"
      aria-busy={!isFresh}
      tone={isDisturbing ? "warning" : "plain"}
      className="text-sm"
    >
      <h3 className="mb-1.5 font-semibold">Next clock change</h3>
      <p className="text-muted">
        {result
          ? changeWords(result)
          : isFresh
            ? "No clock of these jobs changes in the next 12 months."
            : "Checking…"}
      </p>
      <ul className="not-empty:mt-1.5">
        {fates.map(([fate, own]) => (
          <JobGroup
            key={fate}
            label={`${FATES[fate]}: ${formatJobCount(own.length)}`}
            rows={own}
            onShow={onShow}
          />
        ))}
      </ul>
    </Card>
  );
});
