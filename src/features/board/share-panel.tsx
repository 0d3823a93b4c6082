import { type ReactElement, useMemo, useState } from "react";
import { CopyLink } from "../share/copy-link.tsx";
import type { BoardDocument, ListedJob } from "./board-document.ts";
import { readBoard } from "./board-jobs.ts";
import { withCommands, withoutCommands, writeBoardLink } from "./board-link.ts";
import { nameOf } from "./job-order.ts";

function lineOf({ expr, dialect, zone, name, options = {} }: ListedJob): string {
  const settings = Object.entries(options).filter(([, value]) => value !== undefined);
  return [expr, dialect, zone, name, ...settings.map((entry) => entry.join("="))]
    .filter(Boolean)
    .join("  ");
}

function orderLines(board: BoardDocument): string[] {
  if (!board.after) return [];
  const names = new Map(readBoard(board).jobs.map((job) => [job.id, nameOf(job)]));
  return board.after.map(({ job, needs }) => `${names.get(job)} runs after ${names.get(needs)}`);
}

export function SharePanel({ board }: { readonly board: BoardDocument }): ReactElement {
  const [hasCommands, setHasCommands] = useState(false);
  const shared = useMemo(
    () => (hasCommands ? withCommands(board) : withoutCommands(board)),
    [board, hasCommands],
  );
  const preview = [
    shared.fileName,
    shared.text,
    ...(shared.listed ?? []).map(lineOf),
    ...orderLines(shared),
  ]
    .filter(Boolean)
    .join("\n");
  return (
    <div className="grid gap-3 p-4">
      <label className="grid gap-1.5 font-medium">
        What the link holds
        <textarea
          readOnly
          wrap="off"
          rows={7}
          value={preview}
          className="field bg-sunken! py-2 font-mono font-normal sm:text-xs!"
        />
      </label>
      {board.text && (
        <label className="flex gap-2">
          <input
            type="checkbox"
            checked={hasCommands}
            onChange={({ target }) => setHasCommands(target.checked)}
            className="mt-0.5 size-4 shrink-0 accent-accent"
          />
          <span>
            Include commands and variables
            <span className="block text-xs text-muted">
              Anyone with the link can then read the whole file, with any secrets in it.
            </span>
          </span>
        </label>
      )}
      <div className="justify-self-end">
        <CopyLink key={String(hasCommands)} isInline hash={() => writeBoardLink(shared)} />
      </div>
    </div>
  );
}
