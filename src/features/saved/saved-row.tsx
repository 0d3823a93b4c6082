import { type ReactElement, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Button } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import { NameForm } from "./name-form.tsx";
import type { Entry, SoundEntry } from "./record.ts";
import type { Summary } from "./summary.ts";

export interface RowActions {
  readonly open: (entry: SoundEntry) => void;
  readonly rename: (entry: SoundEntry, name: string, onDone: () => void) => void;
  readonly duplicate: (entry: SoundEntry) => void;
  readonly remove: (entry: Entry) => void;
  readonly export: (entry: Entry) => void;
}

interface SavedRowProps {
  readonly entry: Entry;
  readonly summary: Summary;
  readonly actions: RowActions;
}

export function SavedRow({ entry, summary, actions }: SavedRowProps): ReactElement {
  // The record as it was when renaming began, so that another tab's change meanwhile is noticed.
  const [renamed, setRenamed] = useState<SoundEntry>();
  const renameButton = useRef<HTMLButtonElement>(null);

  function endRename(): void {
    flushSync(() => setRenamed(undefined));
    renameButton.current?.focus();
  }

  const action = (label: string, onClick: () => void, ref?: typeof renameButton): ReactElement => (
    <Button
      ref={ref}
      variant="ghost"
      size="sm"
      aria-label={`${label} ${entry.name}`}
      onClick={onClick}
    >
      {label}
    </Button>
  );

  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-1 px-4 py-3">
      <div className="relative min-w-0 grow basis-80 text-sm">
        {renamed ? (
          <NameForm
            suggestion={renamed.name}
            className="mb-2 flex flex-wrap justify-end gap-2"
            onSubmit={(name) =>
              name === renamed.name ? endRename() : actions.rename(renamed, name, endRename)
            }
            onCancel={endRename}
          >
            <Button onClick={endRename}>Cancel</Button>
            <Button type="submit" variant="primary">
              Rename
            </Button>
          </NameForm>
        ) : (
          <h3 className="text-base font-semibold wrap-anywhere">
            {entry.work ? (
              <button
                type="button"
                aria-label={`Open ${entry.name}`}
                className="rounded-sm text-left after:absolute after:inset-0 hover:text-accent"
                onClick={() => actions.open(entry)}
              >
                {entry.name}
              </button>
            ) : (
              entry.name
            )}
          </h3>
        )}
        {summary.code && <code className="mt-0.5 block truncate">{summary.code}</code>}
        {entry.work ? (
          <p className="mt-0.5 wrap-anywhere text-muted">
            {summary.facts.filter((fact) => fact && fact !== entry.name).join(" · ")}
          </p>
        ) : (
          <p className="mt-0.5 flex gap-1.5 wrap-anywhere text-warning">
            <Icon name="warning" className="mt-0.5" />
            {entry.problem} The record is untouched.
          </p>
        )}
      </div>
      {!renamed && (
        <div className="-mx-2.5 flex">
          {entry.work && action("Rename", () => setRenamed(entry), renameButton)}
          {entry.work
            ? action("Duplicate", () => actions.duplicate(entry))
            : action("Export", () => actions.export(entry))}
          {action("Delete", () => actions.remove(entry))}
        </div>
      )}
    </li>
  );
}
