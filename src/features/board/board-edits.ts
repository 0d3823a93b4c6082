// Each edit is read back, and refused unless the file then holds just what was meant.
import { equivalent } from "../../engine/analysis/equivalence.ts";
import { replaceSchedules } from "../../engine/paste/read-paste.ts";
import { parse } from "../../engine/read.ts";
import type { BoardDocument } from "./board-document.ts";
import { type BoardJob, readBoard } from "./board-jobs.ts";

export type Outcome = Partial<BoardDocument> | { readonly refusal: string };

function holds({ expr, dialect, options }: BoardJob, wanted: string): boolean {
  if (expr === wanted) return true;
  const [a, b] = [expr, wanted].map((text) => parse(text, { ...options, dialect }).schedule);
  return Boolean(a && b && equivalent(a, b));
}

/** Takes the new schedules by job id. Nothing else in the file changes. */
export function withSchedules(board: BoardDocument, exprs: ReadonlyMap<string, string>): Outcome {
  const { jobs } = readBoard(board);
  const listed = board.listed?.slice();
  const replacements = jobs.flatMap(({ id, source }) => {
    const expr = exprs.get(id);
    if (expr === undefined) return [];
    if (typeof source !== "number") return [{ job: source, expr }];
    listed![source] = { ...listed![source]!, expr };
    return [];
  });
  const change = { text: replaceSchedules(board.text, replacements), listed };
  const after = readBoard({ ...board, ...change }).jobs;
  const isFaithful =
    after.length === jobs.length &&
    jobs.every(({ id, expr, dialect }, index) => {
      const job = after[index]!;
      return job.id === id && job.dialect === dialect && holds(job, exprs.get(id) ?? expr);
    });
  return isFaithful
    ? change
    : {
        refusal:
          "The file would not read back with just this change, so it is left as it was. Edit its text instead.",
      };
}

export function lineEndingOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

/** A crontab gets a new last line. Any other file stays as it is, and the job is listed beside it. */
export function withJob(board: BoardDocument, expr: string, label: string): Outcome {
  const { kind, jobs } = readBoard(board);
  const model = jobs.at(-1);
  const { schedule, errors } = parse(expr, { dialect: model?.dialect ?? board.dialect });
  if (!schedule) return { refusal: errors[0]!.message };
  if (kind !== "crontab") {
    const job = { expr, dialect: schedule.dialect, name: label || undefined };
    return { listed: [...(board.listed ?? []), job] };
  }
  if (!label) return { refusal: "A line of a crontab needs a command." };
  const user = typeof model?.source === "object" ? model.source.user : undefined;
  const ending = lineEndingOf(board.text);
  const line = [expr, user, label].filter(Boolean).join(" ");
  const text = board.text + (board.text.endsWith("\n") ? "" : ending) + line + ending;
  const isAdded = readBoard({ ...board, text }).jobs.length === jobs.length + 1;
  return isAdded
    ? { text }
    : { refusal: "The file would not read back with this line. Edit its text instead." };
}

/** What Copy and Download give: the file, or the bare schedules of a board without one. */
export function fileOf({ text, listed = [] }: BoardDocument): string {
  return text || listed.map(({ expr }) => `${expr}\n`).join("");
}
