import { type ReactElement, useMemo, useState, useSyncExternalStore } from "react";
import { Button } from "../../ui/button.tsx";
import { type DocumentState, asExpression } from "../document/document-store.ts";
import { showView } from "../document/views.ts";
import { withSchedules } from "./board-edits.ts";
import { editBoard, getBoard, subscribeToBoard } from "./board-store.ts";
import { findJob, obstacleTo } from "./edited-job.ts";

interface JobBarProps {
  readonly ticket: string;
  readonly state: DocumentState;
}

/** Stands above the editor while that holds a job of the board. */
export function JobBar({ ticket, state }: JobBarProps): ReactElement | null {
  const board = useSyncExternalStore(subscribeToBoard, getBoard);
  const job = useMemo(() => board && findJob(board, ticket), [board, ticket]);
  const [refused, setRefused] = useState<{ state: DocumentState; refusal: string }>();
  if (!board || !job) return null;
  const obstacle =
    refused?.state === state ? refused.refusal : obstacleTo(job, asExpression(state));
  const expr = state.result?.expression.trim() ?? job.expr;
  const goBack = (): void => showView("board", { returnTo: job.id });

  const apply = (): void => {
    const outcome = withSchedules(board, new Map([[job.id, expr]]));
    if ("refusal" in outcome) return setRefused({ state, ...outcome });
    editBoard(outcome);
    goBack();
  };

  return (
    <section
      aria-label="Job from the board"
      className="mx-auto mt-2 flex max-w-180 flex-wrap items-center justify-end gap-2 rounded-xl bg-accent-soft px-3 py-2 text-sm"
    >
      <div className="min-w-0 grow basis-60">
        <p className="truncate">
          Editing <strong className="font-semibold">{job.title}</strong>
        </p>
        <p role="status" className="text-xs text-muted">
          {obstacle ??
            (job.warnings.join(" ") ||
              (job.line ? `Line ${job.line}. Only its schedule will change.` : "From the board."))}
        </p>
      </div>
      <Button size="sm" onClick={goBack}>
        Back to board
      </Button>
      <Button
        size="sm"
        variant="primary"
        disabled={obstacle !== undefined || expr === job.expr}
        onClick={apply}
      >
        Apply to board
      </Button>
    </section>
  );
}
