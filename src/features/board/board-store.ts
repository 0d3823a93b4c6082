// The tab's one board. It lives in the history entry, so that Back and a reload find it, and in
// session storage, so that the other views do.
import {
  type UndoStack,
  addStep,
  startStack,
  stepBack,
  stepForward,
} from "../document/undo-stack.ts";
import { announceView, currentView, showView } from "../document/views.ts";
import type { BoardDocument } from "./board-document.ts";

const KEY = "cronglass.board";
const MINUTE_MS = 60_000;

/** `null` is no board. */
export type BoardHistory = UndoStack<BoardDocument | null>;

const listeners = new Set<() => void>();

function boardInEntry(): BoardDocument | undefined {
  return (history.state as { board?: BoardDocument } | null)?.board;
}

function boardInStorage(): BoardDocument | null {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "null") as BoardDocument | null;
  } catch {
    return null;
  }
}

let stack: BoardHistory = startStack(boardInEntry() ?? boardInStorage());

/** Writes the board into the present entry, if that is the board's. */
export function keepInEntry(): void {
  if (currentView() !== "board") return;
  try {
    history.replaceState({ ...history.state, board: stack.present }, "", "#board");
    announceView();
  } catch {
    // The browser refused. Session storage still has the board.
  }
}

function show(next: BoardHistory): void {
  stack = next;
  try {
    // Removed first, so that a board too large to store leaves no older one in its place.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(stack.present));
  } catch {
    // Storage is full or blocked. The history entry still has the board.
  }
  listeners.forEach((listener) => listener());
}

function showInPlace(next: BoardHistory): void {
  show(next);
  keepInEntry();
}

addEventListener("popstate", () => {
  const board = boardInEntry();
  if (board && JSON.stringify(board) !== JSON.stringify(stack.present)) show(addStep(stack, board));
});

export function subscribeToBoard(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function getBoardHistory(): BoardHistory {
  return stack;
}

export function getBoard(): BoardDocument | null {
  return stack.present;
}

function started(board: BoardDocument): BoardDocument {
  const now = Date.now();
  return { ...board, start: board.start ?? now - (now % MINUTE_MS) };
}

/** Makes it the tab's board without going there. */
export function stageBoard(board: BoardDocument): void {
  show(addStep(stack, started(board)));
}

/** Shows a board, from any view. Undo and Back both return to the one before. */
export function openBoard(board: BoardDocument): void {
  stageBoard(board);
  showView("board");
  keepInEntry();
}

/** Like `openBoard`, but in the present history entry. */
export function replaceBoard(board: BoardDocument): void {
  showInPlace(addStep(stack, started(board)));
}

/** One step that can be undone. */
export function editBoard(change: Partial<BoardDocument>): void {
  if (stack.present) replaceBoard({ ...stack.present, ...change });
}

export function undoBoard(): void {
  showInPlace(stepBack(stack));
}

export function redoBoard(): void {
  showInPlace(stepForward(stack));
}

export function toggleJob(id: string): void {
  const off = stack.present?.off ?? [];
  editBoard({ off: off.includes(id) ? off.filter((each) => each !== id) : [...off, id] });
}
