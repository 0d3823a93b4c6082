import { understands } from "../../engine/detect.ts";
import { type Range, replaceRange } from "../../engine/diagnostic.ts";
import { MAX_EXPRESSION_LENGTH } from "../../engine/limits.ts";
import { MAX_PASTE_BYTES, decodeFile } from "../../engine/paste/read-paste.ts";
import { readLine } from "../../engine/read.ts";
import { newBoard } from "../board/board-document.ts";
import { readBoard } from "../board/board-jobs.ts";
import { getBoard, openBoard, stageBoard } from "../board/board-store.ts";
import { documentOf, editJob } from "../board/edited-job.ts";
import type { DocumentStore } from "../document/document-store.ts";
import { showView } from "../document/views.ts";

/** One job opens in the editor, with its file behind it on the board. Anything else opens the board. */
function openText(store: DocumentStore, text: string, fileName?: string): void {
  const board = newBoard(text, store.getState().document.zone, fileName);
  const { jobs, badLines } = readBoard(board);
  if (jobs.length !== 1 || badLines.length > 0) return openBoard(board);
  stageBoard(board);
  editJob(store, readBoard(getBoard()!).jobs[0]!);
}

/** Takes a paste into the main input that may be more than a schedule. */
export function openPaste(store: DocumentStore, pasted: string, selection: Range): void {
  const { document, reading } = store.getState();
  const text = pasted.trim();
  const isOneLine = !/[\r\n]/.test(text);
  const insert = (): void =>
    store.edit({ text: replaceRange(document.text, selection, text.replace(/\r\n?/g, "\n")) });
  if (isOneLine || reading.dialect.grammar.lines) {
    const own = readLine(text, {
      ...document.options,
      dialect: isOneLine ? undefined : reading.dialect.id,
    });
    if (understands(own) && (isOneLine || !own.command)) return insert();
  }
  if (!isOneLine) return openText(store, pasted);
  const { jobs, badLines } = readBoard(newBoard(pasted, document.zone));
  if (jobs.length === 0 && text.length <= MAX_EXPRESSION_LENGTH) return insert();
  if (jobs.length === 1 && badLines.length === 0) store.open(documentOf(jobs[0]!));
  else openText(store, pasted);
}

export async function openFile(store: DocumentStore, file: File): Promise<void> {
  const refuse = (reason: string): void =>
    showView("board", { refusal: `“${file.name}” ${reason}` });
  if (file.size > MAX_PASTE_BYTES) return refuse("is over the limit of 5 MB.");
  const content = await file.arrayBuffer().catch(() => undefined);
  if (!content) return refuse("could not be read. It may be a folder.");
  const text = decodeFile(content);
  if (text.includes("\0")) return refuse("is not a text file.");
  if (!text.trim()) return refuse("is empty.");
  openText(store, text, file.name);
}
