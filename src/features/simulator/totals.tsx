import type { ReactElement } from "react";
import type { Totals as Figures } from "../../engine/simulate/outcome.ts";
import { formatNumber } from "../../ui/time-format.ts";

const COLUMNS = [
  ["due", "Due", ""],
  ["started", "Started", ""],
  ["late", "Late", "text-warning"],
  ["skipped", "Skipped", "text-danger"],
  ["failed", "Failed", "text-danger"],
  ["mostAtOnce", "Most at once", ""],
] as const;

export function Totals({ totals }: { readonly totals: Figures }): ReactElement {
  return (
    <ul aria-label="Totals" className="flex flex-wrap justify-between gap-x-2">
      {COLUMNS.map(([key, label, look]) => (
        <li key={key} className="text-xs text-muted">
          <span
            className={`block text-base font-semibold tabular-nums ${(totals[key] && look) || "text-ink"}`}
          >
            {formatNumber(totals[key])}
          </span>{" "}
          {label}
        </li>
      ))}
    </ul>
  );
}
