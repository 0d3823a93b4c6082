import { type ReactElement, useRef, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { openBoard } from "../board/board-store.ts";
import type { CronDocument } from "../document/document.ts";
import { BackupButtons } from "./backup-buttons.tsx";
import { exportFiles } from "./export-files.ts";
import { explainFailure } from "./failure.ts";
import { importFiles } from "./import-files.ts";
import { type Notice, NoticeBar } from "./notice.tsx";
import { origins } from "./origins.ts";
import type { Entry } from "./record.ts";
import { SavedList } from "./saved-list.tsx";
import type { RowActions } from "./saved-row.tsx";
import { duplicate, putBack, remove, rename } from "./shelf.ts";
import { useChange, useDeletions, useEntries } from "./use-saved.ts";

interface SavedPageProps {
  readonly onOpenSchedule: (document: CronDocument) => void;
}

export function SavedPage({ onOpenSchedule }: SavedPageProps): ReactElement {
  const { data: entries = [], error, isSuccess, refetch } = useEntries();
  const [query, setQuery] = useState("");
  const [deletions, setDeletions] = useDeletions();
  const heading = useRef<HTMLHeadingElement>(null);
  const change = useChange<Notice | undefined>();
  const notice = change.error
    ? { text: explainFailure(change.error), isProblem: true }
    : change.data;

  const actions: RowActions = {
    open(entry) {
      origins.set(entry.work.kind, entry);
      if (entry.work.kind === "board") openBoard(entry.work.document);
      else onOpenSchedule(entry.work.document);
    },
    rename: (entry, name, onDone) =>
      change.mutate(
        async () =>
          (await rename(entry, name)).keptBoth
            ? { text: "Another tab changed it first, so both are kept." }
            : undefined,
        { onSuccess: onDone },
      ),
    duplicate: (entry) =>
      change.mutate(async () => ({ text: `Added “${(await duplicate(entry)).name}”.` })),
    remove: (entry) =>
      change.mutate(async () => {
        await remove(entry);
        setDeletions((before) => [...before.filter(({ key }) => key !== entry.key), entry]);
        return undefined;
      }),
    export: (entry) => change.mutate(async () => exportFiles([entry])),
  };

  function undo(entry: Entry): void {
    change.mutate(async () => {
      await putBack(entry);
      setDeletions((before) => before.filter((each) => each !== entry));
      heading.current?.focus({ preventScroll: true });
      return { text: `“${entry.name}” is back.` };
    });
  }

  return (
    <div className="mx-auto mt-6 max-w-220">
      <div className="flex flex-wrap items-center gap-2">
        <h2 ref={heading} tabIndex={-1} className="mr-auto text-2xl font-semibold outline-none">
          Saved
        </h2>
        {entries.length > 0 && (
          <input
            type="search"
            aria-label="Search saved work"
            placeholder="Search names, schedules, commands"
            value={query}
            className="field w-full placeholder:text-muted max-md:order-last md:w-72"
            onChange={({ target }) => setQuery(target.value)}
          />
        )}
        <BackupButtons
          canExport={entries.length > 0}
          onExport={() => change.mutate(async () => exportFiles(entries))}
          onImport={(files) => change.mutate(() => importFiles(files))}
        />
      </div>
      {error && (
        <Card role="alert" tone="warning" className="mt-4 flex items-center gap-3 text-sm">
          <p className="grow">{explainFailure(error)}</p>
          <Button size="sm" className="shrink-0" onClick={() => void refetch()}>
            Try again
          </Button>
        </Card>
      )}
      {entries.length > 0 && (
        <>
          <Card className="mt-4 p-0!">
            <SavedList entries={entries} query={query} actions={actions} />
          </Card>
          <p className="mt-3 text-center text-xs text-muted">
            Kept in this browser only. Clearing site data removes it, so export a backup.
          </p>
        </>
      )}
      {isSuccess && entries.length === 0 && (
        <Card className="mt-4 py-12 text-center">
          <p className="font-semibold">Nothing is saved yet</p>
          <p className="mt-1 text-sm text-muted">
            Press Save in the editor or on the board to keep your work in this browser.
          </p>
        </Card>
      )}
      <NoticeBar
        notice={notice}
        deleted={deletions.at(-1)}
        takesFocus={!change.isIdle}
        onUndo={undo}
        onDismiss={() => setDeletions(() => [])}
      />
    </div>
  );
}
