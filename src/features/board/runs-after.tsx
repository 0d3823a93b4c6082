import { type ReactElement, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import { LabelledField } from "../export/labelled-field.tsx";
import type { BoardDocument } from "./board-document.ts";
import type { BoardJob } from "./board-jobs.ts";
import { editBoard } from "./board-store.ts";
import { dependenciesAmong, nameOf, withDependency } from "./job-order.ts";

interface RunsAfterProps {
  readonly board: BoardDocument;
  readonly jobs: readonly BoardJob[];
  /** Those that are valid and switched on. */
  readonly simulated: readonly BoardJob[];
  readonly chosen: string;
  readonly onChoose: (id: string) => void;
}

function optionOf(job: BoardJob): ReactElement {
  return (
    <option key={job.id} value={job.id}>
      {nameOf(job)}
    </option>
  );
}

/** Chooses a job, and edits what it runs after. */
export function RunsAfter({
  board,
  jobs,
  simulated,
  chosen,
  onChoose,
}: RunsAfterProps): ReactElement {
  const [refused, setRefused] = useState<{ board: BoardDocument; chosen: string; why: string }>();
  const names = new Map(jobs.map((job) => [job.id, nameOf(job)]));
  const own = dependenciesAmong(jobs, board.after).filter(({ job }) => job === chosen);
  const taken = new Set([chosen, ...own.map(({ needs }) => needs)]);
  const candidates = simulated.filter(({ id }) => !taken.has(id));
  const [picked, setPicked] = useState("");
  const candidate = candidates.find(({ id }) => id === picked)?.id ?? "";

  function add(needs: string): void {
    const outcome = withDependency(board, { job: chosen, needs });
    if ("refusal" in outcome) setRefused({ board, chosen, why: outcome.refusal });
    else editBoard(outcome);
  }

  return (
    <>
      <LabelledField label="Settings for">
        <select
          value={chosen}
          className="field w-full"
          onChange={({ target }) => onChoose(target.value)}
        >
          {simulated.map(optionOf)}
        </select>
      </LabelledField>
      <div className="flex items-end gap-1.5">
        <LabelledField label="Runs after" className="grow">
          <select
            value={candidate}
            className="field w-full"
            onChange={({ target }) => setPicked(target.value)}
          >
            <option value="">Choose a job that it needs…</option>
            {candidates.map(optionOf)}
          </select>
        </LabelledField>
        <Button disabled={!candidate} onClick={() => add(candidate)}>
          Add
        </Button>
      </div>
      {refused?.board === board && refused.chosen === chosen && (
        <p role="alert" className="wrap-anywhere text-danger">
          {refused.why}
        </p>
      )}
      {own.map((dependency, index) => (
        <p
          key={index}
          className="flex items-center justify-between gap-2 rounded-lg bg-sunken pl-2.5"
        >
          <span className="min-w-0 py-1 wrap-anywhere">
            {names.get(dependency.needs)}
            {!simulated.some(({ id }) => id === dependency.needs) && (
              <span className="text-warning"> is off or invalid, so it is not waited for</span>
            )}
          </span>
          <Button
            size="icon"
            variant="ghost"
            aria-label={`Do not run after ${names.get(dependency.needs)}`}
            onClick={() => editBoard({ after: board.after?.filter((each) => each !== dependency) })}
          >
            <Icon name="close" />
          </Button>
        </p>
      ))}
    </>
  );
}
