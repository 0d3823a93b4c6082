import type { ReactElement } from "react";
import type { Comparison } from "../../engine/analysis/elsewhere.ts";
import { civilAt } from "../../engine/time/instants.ts";
import { Button } from "../../ui/button.tsx";
import { formatDate, formatTime, formatZone } from "../../ui/time-format.ts";
import type { Edit } from "../document/document.ts";
import { Code } from "../switching/offer.tsx";
import { type Source, keepMeaning, keepText } from "../switching/scheduler-change.ts";
import { VERDICTS } from "./verdicts.ts";

const LABELS: Partial<Record<NonNullable<Comparison["cause"]>, string>> = {
  clock: "Other runs only at clock changes",
  zone: "Other runs only by time zone",
  undocumented: "Undocumented",
};

interface RowProps {
  readonly comparison: Comparison;
  readonly source: Source;
  readonly zone: string;
  readonly now: number;
  readonly onEdit: Edit;
}

function formatRun(at: number, zone: string, now: number): string {
  const time = civilAt(at, zone);
  return `${formatDate(time, "short", civilAt(now, zone))} at ${formatTime(time)} ${formatZone(at, zone)}`;
}

export function Row({ comparison, source, zone, now, onEdit }: RowProps): ReactElement {
  const { dialect, verdict, cause, reason, firstApart, doubt } = comparison;
  const look = VERDICTS[verdict];
  const hasSameWalls = verdict === "same" || cause === "clock" || cause === "zone";
  const asWritten = keepText(source, dialect);
  const exact = hasSameWalls ? undefined : keepMeaning(source, dialect, now);
  const runsOn = firstApart?.only === "here" ? source.reading.dialect : dialect;
  const notes = [
    firstApart &&
      `First difference: ${formatRun(firstApart.at, zone, now)}, a run that only ${runsOn.name} has.`,
    doubt,
    ...(exact?.change ? exact : asWritten).caveats,
  ].filter(Boolean);

  return (
    <tr className="border-t border-line align-top max-sm:grid max-sm:gap-1 max-sm:px-4 max-sm:py-2.5">
      <th scope="row" className="font-medium sm:w-44 sm:py-2.5 sm:pl-4">
        {dialect.label}
      </th>
      <td className="text-[0.8125rem] leading-5 wrap-anywhere sm:px-3 sm:py-2.5">
        <span
          className={`mr-1 rounded-full px-2 py-0.5 text-xs font-medium ${look.ink} ${look.tint}`}
        >
          {(cause && LABELS[cause]) ?? look.label}
        </span>{" "}
        {reason}
        {notes.length > 0 && <p className="text-muted">{notes.join(" ")}</p>}
      </td>
      <td className="sm:w-[30%] sm:py-2 sm:pr-3">
        <div className="flex flex-wrap items-start gap-1.5 sm:justify-end">
          {exact?.change && (
            <Button size="sm" className="wrap-anywhere" onClick={() => onEdit(exact.change)}>
              <span>
                Convert<span className="sr-only"> for {dialect.name}</span> to{" "}
                <Code>{exact.expression}</Code>
              </span>
            </Button>
          )}
          {!(verdict === "rejected" && exact?.change) && (
            <Button
              size="sm"
              aria-label={`Switch to ${dialect.name}`}
              onClick={() => onEdit(asWritten.change)}
            >
              Switch
            </Button>
          )}
        </div>
        {exact?.change === null && exact.reason !== reason && (
          <p className="mt-1 text-xs text-muted sm:text-right">No conversion. {exact.reason}</p>
        )}
      </td>
    </tr>
  );
}
