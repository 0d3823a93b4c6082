import type { ReactElement } from "react";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import { Popup } from "../../ui/popup.tsx";
import { usePreferences } from "../../ui/preferences.ts";
import { getBoard } from "../board/board-store.ts";
import type { CronDocument } from "../document/document.ts";
import { useLocale } from "../description/use-locale.ts";
import { explainFailure } from "./failure.ts";
import { NameForm } from "./name-form.tsx";
import { origins } from "./origins.ts";
import type { Work } from "./record.ts";
import { type Revised, saveNew, update } from "./shelf.ts";
import { pinned, suggestName } from "./summary.ts";
import { useChange, useEntries } from "./use-saved.ts";

interface SavePopupProps {
  readonly schedule: CronDocument | undefined;
  readonly anchor: HTMLElement;
  readonly onClose: () => void;
}

export function SavePopup({ schedule, anchor, onClose }: SavePopupProps): ReactElement {
  const board = getBoard();
  const work: Work | null = schedule
    ? { kind: "schedule", document: schedule }
    : board && { kind: "board", document: board };
  return (
    <Popup
      name={schedule ? "Save this schedule" : "Save this board"}
      anchor={anchor}
      onClose={onClose}
    >
      {work ? (
        <SaveForm work={work} onClose={onClose} />
      ) : (
        <p className="p-4">The board is empty. Paste or open a file first.</p>
      )}
    </Popup>
  );
}

function SaveForm({
  work,
  onClose,
}: {
  readonly work: Work;
  readonly onClose: () => void;
}): ReactElement {
  const { locale } = useLocale();
  const { hour12 } = usePreferences();
  const change = useChange<Revised>();
  const origin = origins.get(work.kind);
  const originName = useEntries().data?.find(({ key }) => key === origin?.key)?.name;

  function save(write: (work: Work) => Promise<Revised>): void {
    if (change.isPending) return;
    change.mutate(async () => {
      const saved = await write(pinned(work));
      origins.set(work.kind, saved.entry);
      return saved;
    });
  }

  if (change.data) return <Confirmation {...change.data} onClose={onClose} />;
  return (
    <NameForm
      suggestion={suggestName(work, { locale, hour12 })}
      className="grid grid-cols-1 gap-3 p-4"
      onSubmit={(name) =>
        save(async (mine) => ({ entry: await saveNew(name, mine), keptBoth: false }))
      }
      onCancel={onClose}
    >
      {change.error ? (
        <p role="alert" className="text-danger">
          {explainFailure(change.error)}
        </p>
      ) : (
        <p className="text-xs text-muted">Kept in this browser only, commands included.</p>
      )}
      <div className="flex justify-end gap-2">
        {origin && originName !== undefined && (
          <Button className="min-w-0" onClick={() => save((mine) => update(origin, mine))}>
            <span className="truncate">Update “{originName}”</span>
          </Button>
        )}
        <Button type="submit" variant="primary" className="shrink-0">
          {originName === undefined ? "Save" : "Save as new"}
        </Button>
      </div>
    </NameForm>
  );
}

function Confirmation({
  entry,
  keptBoth,
  onClose,
}: Revised & Pick<SavePopupProps, "onClose">): ReactElement {
  return (
    <div className="flex items-center gap-2 p-4">
      <Icon
        name={keptBoth ? "warning" : "check"}
        className={keptBoth ? "text-warning" : "text-ok"}
      />
      <p role="alert" className="grow wrap-anywhere">
        {keptBoth && "Another tab changed it first, so both are kept. "}Saved as “{entry.name}”.
      </p>
      <Button autoFocus size="sm" onClick={onClose}>
        Done
      </Button>
    </div>
  );
}
