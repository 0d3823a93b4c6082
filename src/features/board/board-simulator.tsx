import { type ReactElement, useMemo, useState } from "react";
import { DAY } from "../../engine/time/civil.ts";
import { NO_CHOICES, settingsOf } from "../simulator/choices.ts";
import { kept } from "../simulator/kept.ts";
import { Workbench } from "../simulator/workbench.tsx";
import type { BoardDocument } from "./board-document.ts";
import type { BoardJob } from "./board-jobs.ts";
import { dependenciesAmong, nameOf, needsByJob } from "./job-order.ts";
import { formatJobCount } from "./job-words.ts";
import type { ValidRow } from "./rows.ts";
import { RunsAfter } from "./runs-after.tsx";

/** Past this many, a job is simulated only if it is chosen or in an order. */
const MAX_UNLINKED = 20;
const useChoices = kept(NO_CHOICES);

export interface BoardSimulatorProps {
  readonly board: BoardDocument;
  readonly jobs: readonly BoardJob[];
  /** Those that are valid and switched on. */
  readonly rows: readonly ValidRow[];
}

export function BoardSimulator({ board, jobs: all, rows }: BoardSimulatorProps): ReactElement {
  const [choices, choose] = useChoices();
  const [picked, setPicked] = useState(board.after?.[0]?.job);
  const chosen = (rows.find(({ id }) => id === picked) ?? rows[0])?.id;
  const jobs = useMemo(() => {
    const after = dependenciesAmong(rows, board.after);
    const needs = needsByJob(after);
    const linked = new Set([chosen, ...after.flatMap(({ job, needs }) => [job, needs])]);
    return rows
      .filter(({ id }, index) => index < MAX_UNLINKED || linked.has(id))
      .map(({ id, job, schedule, zone }) => ({
        id,
        name: nameOf(job),
        schedule,
        zone,
        needs: needs.get(id),
        settings: settingsOf(schedule, choices.settings.get(id)),
      }));
  }, [rows, board.after, chosen, choices.settings]);
  const job = jobs.find(({ id }) => id === chosen);
  if (!job) return <p className="text-muted">Switch on a job to simulate it.</p>;
  return (
    <>
      <p className="mb-3 text-muted">
        An order is kept with the board and its links. It does not change the file, so your
        scheduler will not enforce it.
        {jobs.length < rows.length &&
          ` This simulates the first ${MAX_UNLINKED} jobs, the chosen one and those in an order, and leaves out ${formatJobCount(rows.length - jobs.length)}.`}
      </p>
      <Workbench {...{ jobs, job, choices, choose }} zone={board.zone} defaultLength={DAY}>
        <RunsAfter
          board={board}
          jobs={all}
          simulated={rows.map((row) => row.job)}
          chosen={job.id}
          onChoose={setPicked}
        />
      </Workbench>
    </>
  );
}
