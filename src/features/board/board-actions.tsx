// The board's part of the page header.
import { type ReactElement, useSyncExternalStore } from "react";
import { UndoButtons } from "../../ui/undo-buttons.tsx";
import { CopyLink } from "../share/copy-link.tsx";
import { withoutCommands, writeBoardLink } from "./board-link.ts";
import {
  getBoard,
  getBoardHistory,
  redoBoard,
  subscribeToBoard,
  undoBoard,
} from "./board-store.ts";

export function BoardUndo(): ReactElement {
  const { past, future } = useSyncExternalStore(subscribeToBoard, getBoardHistory);
  return (
    <UndoButtons
      onUndo={past.length > 0 ? undoBoard : undefined}
      onRedo={future.length > 0 ? redoBoard : undefined}
    />
  );
}

/** Never holds commands: those need the tick in the share panel. */
export function BoardLink(): ReactElement {
  const board = useSyncExternalStore(subscribeToBoard, getBoard);
  return <CopyLink hash={board ? () => writeBoardLink(withoutCommands(board)) : "#board"} />;
}
