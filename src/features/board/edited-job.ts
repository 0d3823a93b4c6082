// Takes a job to the editor and back.
import { configured, getDialect } from "../../engine/dialects/index.ts";
import type { DocumentState, DocumentStore } from "../document/document-store.ts";
import { type CronDocument, optionsInUse } from "../document/document.ts";
import type { BoardDocument } from "./board-document.ts";
import { type BoardJob, readBoard } from "./board-jobs.ts";

/** With the schedule in it, so that an old history entry cannot overwrite a later change. */
function ticketOf({ id, expr }: BoardJob): string {
  return JSON.stringify([id, expr]);
}

export function documentOf({ expr, dialect, zone, options }: BoardJob): CronDocument {
  return { text: expr, dialect, zone, options };
}

export function editJob(store: DocumentStore, job: BoardJob): void {
  store.open(documentOf(job), ticketOf(job));
}

export function findJob(board: BoardDocument, ticket: string): BoardJob | undefined {
  return readBoard(board).jobs.find((job) => ticketOf(job) === ticket);
}

/** Why the editor's schedule would not run in the file as the editor shows it, if it would not. */
export function obstacleTo(
  job: BoardJob,
  { document, reading, result, isStale }: DocumentState,
): string | undefined {
  if (isStale || !result) return "Mend the schedule first.";
  const dialect = configured(getDialect(job.dialect), job.options);
  if (reading.dialect.id !== job.dialect)
    return `The file runs on ${dialect.name}. Switch back to apply.`;
  if (result.zone !== (result.schedule.zone ?? job.zone)) {
    return `Only the schedule goes into the file, where it runs in ${job.zone}. Switch back to apply.`;
  }
  const changed = [
    ...optionsInUse(dialect, job.options),
    ...optionsInUse(dialect, document.options),
  ].find(({ name }) => name !== "jobName" && document.options[name] !== job.options[name]);
  return changed && `Only the schedule goes into the file. Set “${changed.label}” back to apply.`;
}
