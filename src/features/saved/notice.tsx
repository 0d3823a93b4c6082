import type { ReactElement } from "react";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import type { Entry } from "./record.ts";

export interface Notice {
  readonly text: string;
  readonly isProblem?: boolean;
}

interface NoticeBarProps {
  readonly notice: Notice | undefined;
  /** The latest deletion that can still be undone. */
  readonly deleted: Entry | undefined;
  /** False for a deletion from an earlier visit to the page. */
  readonly takesFocus: boolean;
  readonly onUndo: (entry: Entry) => void;
  readonly onDismiss: () => void;
}

/** Stays at the foot of the window, so that the list never moves under the pointer. */
export function NoticeBar({
  notice,
  deleted,
  takesFocus,
  onUndo,
  onDismiss,
}: NoticeBarProps): ReactElement {
  return (
    <div role="status" className="sticky bottom-4 mt-4 grid justify-items-center gap-2 text-sm">
      {notice && (
        <p className={`popup px-4 py-2.5 wrap-anywhere ${notice.isProblem ? "text-danger" : ""}`}>
          {notice.text}
        </p>
      )}
      {deleted && (
        <p className="popup flex items-center gap-3 py-1.5 pr-1.5 pl-4 wrap-anywhere">
          Deleted “{deleted.name}”.
          {/* The button that was pressed has gone with its row, so the focus comes here. */}
          <Button
            key={String(deleted.key)}
            autoFocus={takesFocus}
            size="sm"
            className="shrink-0"
            onClick={() => onUndo(deleted)}
          >
            Undo delete
          </Button>
          <Button
            variant="ghost"
            size="icon"
            aria-label="Dismiss"
            className="-ml-2"
            onClick={onDismiss}
          >
            <Icon name="close" />
          </Button>
        </p>
      )}
    </div>
  );
}
