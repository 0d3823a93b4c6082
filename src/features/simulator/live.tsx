import { type ReactElement, useMemo, useState } from "react";
import type { Job, Scenario } from "../../engine/simulate/scenario.ts";
import { Button } from "../../ui/button.tsx";
import { useNow } from "../../ui/use-now.ts";
import { durationWords } from "../calendar/tools/figure-words.ts";
import { firstRunsOf, simulateOrRefuse } from "./choices.ts";
import { RunLog } from "./run-log.tsx";
import { limitWords } from "./run-words.ts";
import { type Session, isPaused, runNow, startSession, togglePause } from "./session.ts";
import { Timeline } from "./timeline.tsx";
import { Totals } from "./totals.tsx";

const FIRST_VIEW_MS = 60_000;

interface LiveProps {
  readonly scenario: Scenario;
  /** The one that "Run now" starts. */
  readonly job: Job;
  readonly zone: string;
  readonly session: Session | undefined;
  readonly onChange: (session: Session) => void;
}

function countdown({ jobs }: Session, now: number): string {
  const first = Math.min(
    ...jobs.flatMap((job) => firstRunsOf(job, { from: now + 1, until: Infinity }, 1)),
  );
  if (first === Infinity) return "No more runs are due";
  return `Next run in ${durationWords(Math.ceil((first - now) / 1000))}`;
}

function fingerprint({ jobs, outages, outageEndsRuns, seed }: Scenario): string {
  const parts = jobs.map(({ schedule, ...job }) => [schedule.source.text, schedule.dialect, job]);
  return JSON.stringify([parts, outages, outageEndsRuns, seed]);
}

export function Live({ scenario, job, zone, session, onChange }: LiveProps): ReactElement {
  const [pressedAt, setPressedAt] = useState(0);
  const now = Math.max(useNow(1000), pressedAt);
  const until = Math.min(now + 1, session?.until ?? 0);
  const simulation = useMemo(
    () => session && simulateOrRefuse({ ...session, until }),
    [session, until],
  );
  const played = typeof simulation === "object" ? simulation : undefined;
  const playing = session?.until === Infinity && played?.isCutShort === false ? session : undefined;

  function press(change: (now: number) => Session): void {
    const time = Date.now();
    setPressedAt(time);
    onChange(change(time));
  }

  function status(): string {
    if (typeof simulation === "string") return simulation;
    if (played?.isCutShort) return limitWords(played);
    if (!playing)
      return session
        ? "Stopped"
        : "Plays these settings against the real clock. No command is run.";
    return isPaused(playing) ? "Paused: runs that come due are skipped" : countdown(playing, now);
  }

  // The view doubles as it fills, so that marks stand still in between.
  const doublings = played
    ? Math.ceil(Math.log2(Math.max(1, (played.until - played.from) / FIRST_VIEW_MS)))
    : 0;
  return (
    <>
      <p role="timer" className={session ? "font-medium tabular-nums" : "text-muted"}>
        {status()}
      </p>
      <div className="flex flex-wrap gap-2">
        <Button
          size="sm"
          variant={playing ? "secondary" : "primary"}
          onClick={() =>
            press((time) =>
              playing ? { ...playing, until: time + 1 } : startSession(scenario, time),
            )
          }
        >
          {playing ? "Stop" : "Start"}
        </Button>
        {playing && (
          <>
            <Button size="sm" onClick={() => press((time) => togglePause(playing, time))}>
              {isPaused(playing) ? "Resume" : "Pause"}
            </Button>
            <Button size="sm" onClick={() => press((time) => runNow(playing, job.id, time))}>
              Run now
            </Button>
          </>
        )}
      </div>
      {playing && fingerprint(playing) !== fingerprint(scenario) && (
        <p className="text-xs text-warning">
          This still plays what was set at its start. Stop and start to take up your changes.
        </p>
      )}
      {played && (
        <>
          <Totals totals={played.totals} />
          <Timeline
            simulation={played}
            zone={zone}
            view={{ from: played.from, until: played.from + FIRST_VIEW_MS * 2 ** doublings }}
          />
          <RunLog
            label="Log"
            runs={played.runs.toReversed()}
            zone={zone}
            namesJobs={played.jobs.length > 1}
          />
        </>
      )}
    </>
  );
}
