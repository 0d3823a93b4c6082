import {
  type ReactElement,
  useCallback,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from "react";
import { Card } from "../../ui/card.tsx";
import type { DocumentStore } from "../document/document-store.ts";
import { useUndoKeys } from "../document/use-undo-keys.ts";
import { onViewChange } from "../document/views.ts";
import { OpenFileButton } from "../paste/open-file-button.tsx";
import { DamagedLink } from "../share/damaged-link.tsx";
import { newBoard } from "./board-document.ts";
import type { BoardJob } from "./board-jobs.ts";
import { readBoardLink } from "./board-link.ts";
import {
  getBoard,
  keepInEntry,
  openBoard,
  redoBoard,
  replaceBoard,
  subscribeToBoard,
  undoBoard,
} from "./board-store.ts";
import { Board } from "./board.tsx";
import { editJob } from "./edited-job.ts";
import { FileText } from "./file-text.tsx";

interface BoardPageProps {
  readonly store: DocumentStore;
  readonly viewerZone: string;
}

/** Opens the link in the address, which then gives way to `#board` so that edits stay private. */
function useLink(): { readonly isOpening: boolean; readonly damage: string | undefined } {
  const hash = useSyncExternalStore(onViewChange, () => location.hash);
  const [outcome, setOutcome] = useState<{ hash: string; damage: string }>();
  const isLink = /[#&]b=/.test(hash);
  useEffect(() => {
    if (!isLink) return keepInEntry();
    let isWanted = true;
    void readBoardLink(hash).then((link) => {
      if (!isWanted) return;
      if ("board" in link) replaceBoard(link.board);
      else setOutcome({ hash, damage: link.damage });
    });
    return () => void (isWanted = false);
  }, [hash, isLink]);
  const damage = outcome?.hash === hash ? outcome.damage : undefined;
  return { isOpening: isLink && !damage, damage };
}

export function BoardPage({ store, viewerZone }: BoardPageProps): ReactElement | null {
  const board = useSyncExternalStore(subscribeToBoard, getBoard);
  const { isOpening, damage } = useLink();
  const refusal = useSyncExternalStore(
    onViewChange,
    () => (history.state as { refusal?: string } | null)?.refusal,
  );
  const onEdit = useCallback((job: BoardJob) => editJob(store, job), [store]);
  const open = useCallback(
    (text: string) => text.trim() && openBoard(newBoard(text, viewerZone)),
    [viewerZone],
  );
  useUndoKeys({ undo: undoBoard, redo: redoBoard }, useRef(null));

  useEffect(() => {
    function onPaste({ target, clipboardData }: ClipboardEvent): void {
      const isInField =
        target instanceof Element && target.matches("textarea, input:not([type=checkbox])");
      if (!isInField) open(clipboardData?.getData("text") ?? "");
    }
    addEventListener("paste", onPaste);
    return () => removeEventListener("paste", onPaste);
  }, [open]);

  if (isOpening) return null;
  const openButton = <OpenFileButton store={store} />;
  return (
    <>
      {damage && (
        <div className="mt-4">
          <DamagedLink damage={[damage]} onDismiss={keepInEntry} />
        </div>
      )}
      {refusal && (
        <Card role="alert" tone="danger" className="mt-4 text-sm wrap-anywhere">
          {refusal}
        </Card>
      )}
      {board && !damage ? (
        <Board board={board} viewerZone={viewerZone} onEdit={onEdit} openButton={openButton} />
      ) : (
        <div className="mx-auto mt-8 max-w-180">
          <h2 className="text-center text-2xl font-semibold tracking-tight">
            All your jobs on one timeline
          </h2>
          <p className="mt-2 mb-5 text-center text-sm text-balance text-muted">
            Paste or drop a crontab, a manifest, a workflow or code. It stays in this tab.
          </p>
          <Card>
            <FileText text="" action="Show jobs" onSubmit={open} onPaste={open}>
              {openButton}
            </FileText>
          </Card>
        </div>
      )}
    </>
  );
}
