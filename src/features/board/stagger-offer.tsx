import { type ReactElement, useCallback, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { formatNumber } from "../../ui/time-format.ts";
import { withSchedules } from "./board-edits.ts";
import { editBoard, getBoard } from "./board-store.ts";
import type { Crowding } from "./crowding.ts";
import { formatJobCount } from "./job-words.ts";
import { staggerOf } from "./stagger.ts";
import { useSliced } from "../../ui/use-sliced.ts";

const MOVES_SHOWN = 200;

interface StaggerOfferProps {
  readonly crowding: Crowding;
  readonly onClose: () => void;
}

export function StaggerOffer({ crowding, onClose }: StaggerOfferProps): ReactElement {
  const { result, isFresh } = useSliced(useCallback(() => staggerOf(crowding), [crowding]));
  const [refusal, setRefusal] = useState<string>();
  if (!result) {
    return (
      <p role="status" className="p-4 text-muted">
        {isFresh
          ? "No move within the hour was found that makes the busiest minute quieter."
          : "Looking for quieter minutes…"}
      </p>
    );
  }
  const { moves, peakBefore, peakAfter } = result;

  function accept(): void {
    const outcome = withSchedules(
      getBoard()!,
      new Map(moves.map(({ row, expr }) => [row.id, expr])),
    );
    if ("refusal" in outcome) return setRefusal(outcome.refusal);
    editBoard(outcome);
    onClose();
  }

  return (
    <div className="flex min-h-0 flex-col gap-3 p-4">
      <p>
        <strong className="font-semibold">
          Moving {formatJobCount(moves.length)} takes the busiest minute from{" "}
          {formatNumber(peakBefore)} starts to {formatNumber(peakAfter)}.
        </strong>{" "}
        <span className="text-muted">
          Only minutes change. Check any job that must follow another.
        </span>
      </p>
      <ul
        tabIndex={0}
        aria-label="Moves"
        className="divide-y divide-line overflow-y-auto border-y border-line"
      >
        {moves.slice(0, MOVES_SHOWN).map(({ row, expr }) => (
          <li key={row.id} className="py-1.5">
            <p className="truncate">{row.title}</p>
            <p className="font-mono text-xs">
              <span className="text-muted">{row.job.expr} →</span> {expr}
            </p>
          </li>
        ))}
        {moves.length > MOVES_SHOWN && (
          <li className="py-1.5 text-muted">
            And {formatNumber(moves.length - MOVES_SHOWN)} more.
          </li>
        )}
      </ul>
      {refusal && (
        <p role="alert" className="text-danger">
          {refusal}
        </p>
      )}
      <div className="flex justify-end gap-2">
        <Button onClick={onClose}>Leave as is</Button>
        <Button variant="primary" disabled={!isFresh} onClick={accept}>
          Accept
        </Button>
      </div>
    </div>
  );
}
