import { type ReactElement, memo, useCallback } from "react";
import { civilAt } from "../../engine/time/instants.ts";
import { Card } from "../../ui/card.tsx";
import { PopupButton } from "../../ui/popup-button.tsx";
import { formatDate, formatNumber, formatTime } from "../../ui/time-format.ts";
import type { SummaryProps } from "./clock-card.tsx";
import { type Crowd, crowdingOf } from "./crowding.ts";
import { JobGroup } from "./job-group.tsx";
import { formatJobCount } from "./job-words.ts";
import { StaggerOffer } from "./stagger-offer.tsx";
import { useSliced } from "../../ui/use-sliced.ts";

function crowdWords({ at, times, rows }: Crowd, zone: string): string {
  const time = civilAt(at, zone);
  const again =
    times === 1
      ? ""
      : times === 2
        ? ", and once more"
        : `, and ${formatNumber(times - 1)} more times`;
  return `${formatJobCount(rows.length)} start on ${formatDate(time, "short")} at ${formatTime(time)}${again}`;
}

export const BusiestCard = memo(function BusiestCard({
  rows,
  zone,
  now,
  onShow,
}: SummaryProps): ReactElement {
  const { result, isFresh } = useSliced(useCallback(() => crowdingOf(rows, now), [rows, now]));
  const unknown = result && isFresh ? rows.length - result.minutes.size : 0;
  return (
    <Card aria-label="Busiest minutes" aria-busy={!isFresh} className="text-sm">
      <div className="mb-1.5 flex items-center justify-between gap-2">
        <h3 className="font-semibold">
          Busiest minutes{" "}
          <span className="font-normal whitespace-nowrap text-muted">in the next 7 days</span>
        </h3>
        {result?.crowds[0] && (
          <div className="-my-2 shrink-0">
            <PopupButton name="Stagger" label="Stagger">
              {(close) => <StaggerOffer crowding={result} onClose={close} />}
            </PopupButton>
          </div>
        )}
      </div>
      {!result?.crowds[0] && (
        <p className="text-muted">
          {result ? "No two jobs start in the same minute." : "Counting…"}
        </p>
      )}
      <ul>
        {result?.crowds.map((crowd) => (
          <JobGroup
            key={crowd.at}
            label={crowdWords(crowd, zone)}
            rows={crowd.rows}
            onShow={onShow}
          />
        ))}
      </ul>
      {unknown > 0 && (
        <p className="mt-1 text-xs text-muted">
          Leaves out {formatJobCount(unknown)} whose minute the scheduler picks.
        </p>
      )}
    </Card>
  );
});
