import { orderJobs } from "../../engine/simulate/order.ts";
import type { BoardDocument, Dependency } from "./board-document.ts";
import type { Outcome } from "./board-edits.ts";
import { type BoardJob, readBoard } from "./board-jobs.ts";

/** Those between jobs that are there. The document keeps the rest, in case their job comes back. */
export function dependenciesAmong(
  jobs: readonly { readonly id: string }[],
  after: readonly Dependency[] = [],
): Dependency[] {
  const ids = new Set(jobs.map(({ id }) => id));
  return after.filter(({ job, needs }) => ids.has(job) && ids.has(needs));
}

export function needsByJob(after: readonly Dependency[] = []): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const { job, needs } of after) {
    if (!found.get(job)?.push(needs)) found.set(job, [needs]);
  }
  return found;
}

/** Tells jobs of one title apart. */
export function nameOf({ id, title, name, command }: BoardJob): string {
  const place = id.slice(id.lastIndexOf("#") + 1);
  return place === "1" || !(name ?? command) ? title : `${title} (${place})`;
}

export function withDependency(board: BoardDocument, added: Dependency): Outcome {
  const after = [...(board.after ?? []), added];
  const needs = needsByJob(after);
  const ordered = orderJobs(
    readBoard(board).jobs.map((job) => ({
      id: job.id,
      name: nameOf(job),
      needs: needs.get(job.id),
    })),
  );
  return "refusal" in ordered ? ordered : { after };
}
