import { type ReactElement, type ReactNode, useState } from "react";
import { getDialect } from "../../engine/dialects/index.ts";
import { Button } from "../../ui/button.tsx";
import { download } from "../../ui/download.ts";
import { PopupButton } from "../../ui/popup-button.tsx";
import { formatNumber } from "../../ui/time-format.ts";
import { SchedulerList } from "../pickers/scheduler-list.tsx";
import { ZoneList } from "../pickers/zone-list.tsx";
import { AddJob } from "./add-job.tsx";
import type { BoardDocument } from "./board-document.ts";
import { fileOf } from "./board-edits.ts";
import type { BoardReading } from "./board-jobs.ts";
import { editBoard } from "./board-store.ts";
import { formatJobCount } from "./job-words.ts";
import { SharePanel } from "./share-panel.tsx";

interface BoardToolbarProps {
  readonly board: BoardDocument;
  readonly reading: BoardReading;
  readonly viewerZone: string;
  readonly onEditText: () => void;
  /** The button that opens another file. */
  readonly children: ReactNode;
}

export function BoardToolbar({
  board,
  reading: { kind, jobs, badLines },
  viewerZone,
  onEditText,
  children,
}: BoardToolbarProps): ReactElement {
  const file = fileOf(board);
  const [attempt, setAttempt] = useState<{ file: string; outcome: string }>();
  const schedulers = [...new Set(jobs.map(({ dialect }) => getDialect(dialect).name))].join(", ");
  const canChoose =
    board.dialect !== undefined ||
    jobs.some(({ source }) => typeof source === "object" && !source.isDialectCertain);
  const off = new Set(board.off);
  const offCount = jobs.filter(({ id }) => off.has(id)).length;
  const badCount = badLines.filter(({ errors }) => errors.length > 0).length;
  const facts = [
    formatJobCount(jobs.length),
    badCount > 0 && `${formatNumber(badCount)} bad ${badCount === 1 ? "line" : "lines"}`,
    offCount > 0 &&
      `${formatNumber(offCount)} off${board.text ? " here, but still in the file" : ""}`,
  ];

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(file);
      setAttempt({ file, outcome: "Copied." });
    } catch {
      setAttempt({ file, outcome: "The clipboard is not available. Use Download." });
    }
  }

  return (
    <div className="grid grid-cols-1 gap-3 text-sm">
      <div className="flex flex-wrap items-baseline gap-x-3">
        <h2 className="max-w-full truncate text-2xl font-semibold tracking-tight">
          {board.fileName ?? (kind === "crontab" ? "Crontab" : "Board")}
        </h2>
        <p className="mr-auto text-muted">{facts.filter(Boolean).join(" · ")}</p>
        <p role="status" className="font-medium">
          {attempt?.file === file && attempt.outcome}
        </p>
      </div>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <div className="flex max-w-full flex-wrap items-center gap-2 text-muted">
          {(canChoose || schedulers) && "Runs on"}
          {canChoose ? (
            <PopupButton
              name="Scheduler"
              label={
                <>
                  <span className="sr-only">Scheduler: </span>
                  {schedulers || getDialect(board.dialect!).name}
                </>
              }
            >
              {(close) => (
                <SchedulerList
                  dialect={board.dialect}
                  onPick={(dialect) => {
                    editBoard({ dialect });
                    close();
                  }}
                />
              )}
            </PopupButton>
          ) : (
            <span className="font-medium text-ink">{schedulers}</span>
          )}
          <span className="flex max-w-full items-center gap-2">
            in
            <PopupButton
              name="Time zone"
              label={
                <>
                  <span className="sr-only">Time zone: </span>
                  {board.zone}
                </>
              }
            >
              {(close) => (
                <ZoneList
                  zone={board.zone}
                  viewerZone={viewerZone}
                  onPick={(zone) => {
                    editBoard({ zone });
                    close();
                  }}
                />
              )}
            </PopupButton>
          </span>
        </div>
        <div className="flex flex-wrap gap-2">
          {children}
          {board.text && <Button onClick={onEditText}>Edit text</Button>}
          <PopupButton name="Add a job" label="Add job">
            {(close) => <AddJob board={board} isCrontab={kind === "crontab"} onAdded={close} />}
          </PopupButton>
          <Button onClick={copy}>{board.text ? "Copy file" : "Copy schedules"}</Button>
          <Button
            onClick={() =>
              download(
                board.fileName ?? (kind === "crontab" ? "crontab.txt" : "schedules.txt"),
                file,
                "application/octet-stream",
              )
            }
          >
            Download
          </Button>
          <PopupButton name="Share this board" label="Share">
            {() => <SharePanel board={board} />}
          </PopupButton>
        </div>
      </div>
    </div>
  );
}
