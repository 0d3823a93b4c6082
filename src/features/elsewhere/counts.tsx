import type { ReactElement } from "react";
import type { Result } from "../document/snapshot.ts";
import { useComparisons } from "./use-comparisons.ts";
import { VERDICTS } from "./verdicts.ts";

const HOUR_MS = 3_600_000;

export function Counts({ result }: { readonly result: Result }): ReactElement {
  const { comparisons } = useComparisons(result, HOUR_MS);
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
