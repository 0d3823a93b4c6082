import type { ReactElement } from "react";
import { type Run, type Simulation, latenessOf } from "../../engine/simulate/outcome.ts";
import { formatNumber } from "../../ui/time-format.ts";
import { Fold } from "./fold.tsx";
import { RunLog } from "./run-log.tsx";
import { type Trouble, lateWords, momentWords, troublesOf } from "./run-words.ts";

interface Finding {
  readonly trouble: Trouble;
  readonly why: string;
  readonly runs: Run[];
}

function findingsOf(runs: readonly Run[]): [string, Finding][] {
  const found = new Map<string, Finding>();
  for (const run of runs) {
    for (const [trouble, why] of troublesOf(run)) {
      const key = `${trouble} ${why}`;
      if (!found.has(key)) found.set(key, { trouble, why, runs: [] });
      found.get(key)!.runs.push(run);
    }
  }
  return [...found];
}

function headline({ trouble, runs }: Finding): string {
  const count = formatNumber(runs.length);
  if (trouble === "waiting") return `${count} still waiting at the end`;
  if (trouble !== "late") return `${count} ${trouble}`;
  const delays = new Set(runs.map(latenessOf));
  return `${count} late by ${delays.size > 1 ? "up to " : ""}${lateWords(Math.max(...delays))}`;
}

interface FindingsProps {
  readonly simulation: Simulation;
  readonly zone: string;
}

/** What went wrong, by cause. Each cause opens on its runs. */
export function Findings({ simulation, zone }: FindingsProps): ReactElement {
  const { runs, jobs, warnings, totals } = simulation;
  const findings = findingsOf(runs);
  const overlaps = jobs.length === 1 && totals.mostAtOnce > 1;
  if (findings.length === 0 && !overlaps) {
    return (
      <p className="text-muted">
        {runs.length > 0 ? "Every run starts on time." : "No run is due in this time."}
      </p>
    );
  }
  return (
    <ul aria-label="What went wrong" className="grid grid-cols-1 gap-1">
      {warnings.map(({ job, needed, first, times }) => (
        <li
          key={`${job.id} ${needed.id}`}
          className="rounded-lg border border-warning-line bg-warning-soft px-2.5 py-1.5 wrap-anywhere"
        >
          “{job.name}” is due before “{needed.name}” has finished,{" "}
          {times > 1 && `${formatNumber(times)} times, first `}on {momentWords(first, zone)}.
        </li>
      ))}
      {overlaps && (
        <li>
          <span className="font-medium">Runs overlap</span>: up to {formatNumber(totals.mostAtOnce)}{" "}
          are under way at once
        </li>
      )}
      {findings.map(([key, finding]) => (
        <li key={key}>
          <Fold
            summary={
              <>
                <span className="font-medium">{headline(finding)}</span>: {finding.why}
              </>
            }
          >
            <RunLog
              label={headline(finding)}
              runs={finding.runs}
              zone={zone}
              namesJobs={jobs.length > 1}
            />
          </Fold>
        </li>
      ))}
    </ul>
  );
}
