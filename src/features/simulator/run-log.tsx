import { type ReactElement, useState } from "react";
import type { Run } from "../../engine/simulate/outcome.ts";
import { Button } from "../../ui/button.tsx";
import { formatNumber } from "../../ui/time-format.ts";
import { momentWords, runWords } from "./run-words.ts";

const PAGE = 50;

interface RunLogProps {
  readonly label: string;
  readonly runs: readonly Run[];
  readonly zone: string;
  readonly namesJobs?: boolean;
}

export function RunLog({ label, runs, zone, namesJobs }: RunLogProps): ReactElement {
  const [shown, setShown] = useState(PAGE);
  return (
    <div role="group" aria-label={label} tabIndex={0} className="max-h-52 overflow-y-auto text-xs">
      <ol className="divide-y divide-line">
        {runs.slice(0, shown).map((run) => (
          <li key={run.key} className="flex gap-3 py-1">
            <span className="shrink-0 text-muted tabular-nums">{momentWords(run.due, zone)}</span>{" "}
            <span className="min-w-0 wrap-anywhere">
              {namesJobs && <span className="block truncate font-medium">{run.job.name} </span>}
              {runWords(run)}
            </span>
          </li>
        ))}
      </ol>
      {runs.length > shown && (
        <Button size="sm" variant="ghost" onClick={() => setShown(shown * 4)}>
          Show more of the {formatNumber(runs.length)}
        </Button>
      )}
    </div>
  );
}
