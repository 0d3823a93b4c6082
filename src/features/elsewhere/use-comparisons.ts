import { useMemo } from "react";
import { type Comparison, elsewhere } from "../../engine/analysis/elsewhere.ts";
import { useNow } from "../../ui/use-now.ts";
import type { Result } from "../document/snapshot.ts";

const MINUTE_MS = 60_000;

export function useComparisons(result: Result): { comparisons: Comparison[]; now: number } {
  const now = useNow(MINUTE_MS);
  const comparisons = useMemo(
    () => elsewhere(result.schedule, result.expression, { from: now, zone: result.zone }),
    [result, now],
  );
  return { comparisons, now };
}
