import { type ReactElement, useCallback } from "react";
import { type Comparison, eachElsewhere } from "../../engine/analysis/elsewhere.ts";
import { useNow } from "../../ui/use-now.ts";
import { type Work, useSliced } from "../../ui/use-sliced.ts";
import type { Result } from "../document/snapshot.ts";
import { VERDICTS } from "./verdicts.ts";

const HOUR_MS = 3_600_000;

function* compare({ schedule, expression, zone }: Result, from: number): Work<Comparison[]> {
  const comparisons = [];
  for (const comparison of eachElsewhere(schedule, expression, { from, zone })) {
    comparisons.push(comparison);
    yield;
  }
  return comparisons;
}

/** Nobody asked for these, so they are worked out between key presses. */
export function Counts({ result }: { readonly result: Result }): ReactElement {
  const now = useNow(HOUR_MS);
  const comparisons =
    useSliced(useCallback(() => compare(result, now), [result, now])).result ?? [];
  return (
    <span className="text-xs font-normal sm:text-[0.8125rem]">
      Elsewhere:
      {Object.entries(VERDICTS).map(([verdict, { short, ink }]) => {
        const count = comparisons.filter((each) => each.verdict === verdict).length;
        return (
          count > 0 && (
            <span key={verdict} className={`font-medium ml-1 sm:ml-1.5 ${ink}`}>
              {` ${count} ${short}`}
            </span>
          )
        );
      })}
    </span>
  );
}
