import { type ReactElement, useState } from "react";
import { type Job, unknownTimes } from "../../engine/export/job.ts";
import { RUN_FORMATS, type RunFormatName } from "../../engine/export/run-formats.ts";
import { Button } from "../../ui/button.tsx";
import { formatRunCount } from "../../ui/time-format.ts";
import { UNITS, type Unit, extentOf } from "./extent.ts";
import { NoteLine } from "./note-line.tsx";
import { useRunDownload } from "./use-run-download.ts";

const FORMATS = Object.keys(RUN_FORMATS) as RunFormatName[];

export function RunsExport({ job }: { readonly job: Job }): ReactElement {
  const [typed, setTyped] = useState("100");
  const [unit, setUnit] = useState<Unit>("runs");
  const { status, start, stop } = useRunDownload(job);
  const amount = Number(typed);
  const isValid = Number.isInteger(amount) && amount > 0;

  function download(format: RunFormatName): void {
    void start(format, extentOf(amount, unit, Date.now(), job.zone));
  }

  const unknown = unknownTimes(job.schedule);
  if (unknown) return <NoteLine severity="warning" message={unknown} />;
  return (
    <div className="grid gap-3">
      <div className="flex items-center gap-2">
        The next
        <input
          type="number"
          min={1}
          aria-label="How many"
          aria-invalid={!isValid}
          value={typed}
          className="field w-28"
          onChange={({ target }) => setTyped(target.value)}
        />
        <select
          aria-label="Unit"
          value={unit}
          className="field"
          onChange={({ target }) => setUnit(target.value as Unit)}
        >
          {UNITS.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </div>
      <div className="flex flex-wrap items-center gap-2">
        Download as
        {FORMATS.map((format) => (
          <Button
            key={format}
            size="sm"
            aria-label={`Download as ${RUN_FORMATS[format].label}`}
            disabled={!isValid}
            onClick={() => download(format)}
          >
            {RUN_FORMATS[format].label}
          </Button>
        ))}
      </div>
      <div role="status" className="flex min-h-7 items-center gap-2 text-muted">
        {!isValid ? (
          <NoteLine severity="warning" message="Give a whole number, 1 or more." />
        ) : status === "working" ? (
          <>
            Writing the file…
            <Button size="sm" variant="ghost" onClick={stop}>
              Stop
            </Button>
          </>
        ) : status?.count === null ? (
          <NoteLine severity="warning" message={status.reason} />
        ) : (
          status && `Exported ${formatRunCount(status.count)}.`
        )}
      </div>
    </div>
  );
}
