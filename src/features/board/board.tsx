import { type ReactElement, type ReactNode, useCallback, useMemo, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { usePreferences } from "../../ui/preferences.ts";
import { useNow } from "../../ui/use-now.ts";
import { useLocale } from "../description/use-locale.ts";
import type { Spotlight } from "./arrange.ts";
import type { BoardDocument } from "./board-document.ts";
import { type BoardJob, type BoardReading, readBoard } from "./board-jobs.ts";
import { editBoard } from "./board-store.ts";
import { BoardToolbar } from "./board-toolbar.tsx";
import { BusiestCard } from "./busiest-card.tsx";
import { ClockCard } from "./clock-card.tsx";
import { MINUTE_MS } from "./crowding.ts";
import { FileText } from "./file-text.tsx";
import { JobTable } from "./job-table.tsx";
import { OrderCard } from "./order-card.tsx";
import { isValid, rowsOf } from "./rows.ts";
import { useSliced } from "../../ui/use-sliced.ts";

interface BoardProps {
  readonly board: BoardDocument;
  readonly viewerZone: string;
  readonly onEdit: (job: BoardJob) => void;
  readonly openButton: ReactNode;
}

export function Board({ board, viewerZone, onEdit, openButton }: BoardProps): ReactElement {
  const { text, dialect, zone, start, listed } = board;
  const reading = useMemo(
    () => readBoard({ text, dialect, zone, start, listed }),
    [text, dialect, zone, start, listed],
  );
  const clock = useNow(MINUTE_MS);
  const now = clock - (clock % MINUTE_MS);
  const { locale } = useLocale();
  const { hour12 } = usePreferences();
  const { result: rows } = useSliced(
    useCallback(() => rowsOf(reading, now, { locale, hour12 }), [reading, now, locale, hour12]),
  );
  const off = useMemo(() => new Set(board.off), [board.off]);
  const active = useMemo(() => rows?.filter(isValid).filter(({ id }) => !off.has(id)), [rows, off]);
  const [lit, setLit] = useState<{ spotlight: Spotlight | undefined; reading: BoardReading }>();
  // It speaks of the schedules as they were, so it ends when they change.
  const spotlight = lit?.reading === reading ? lit.spotlight : undefined;
  const setSpotlight = useCallback(
    (next: Spotlight | undefined) => setLit({ spotlight: next, reading }),
    [reading],
  );
  /** The line at which the file's text is open, or 0 for its start. */
  const [textAt, setTextAt] = useState<number>();
  const hasJobs = reading.jobs.length > 0;
  const edit = useCallback(
    (job: BoardJob) => (job.isEditable ? onEdit(job) : setTextAt(job.line)),
    [onEdit],
  );

  return (
    <div className="mt-4 grid grid-cols-1 gap-4">
      <BoardToolbar
        board={board}
        reading={reading}
        viewerZone={viewerZone}
        onEditText={() => setTextAt(textAt === undefined ? 0 : undefined)}
      >
        {openButton}
      </BoardToolbar>
      {textAt !== undefined && (
        <Card>
          <FileText
            key={text}
            text={text}
            line={textAt}
            action="Apply"
            onSubmit={(changed) => {
              editBoard({ text: changed });
              setTextAt(undefined);
            }}
          >
            <Button onClick={() => setTextAt(undefined)}>Close</Button>
          </FileText>
        </Card>
      )}
      {!hasJobs && (
        <Card role="alert" tone="warning" className="text-sm">
          No schedule could be read from this text. It is kept: see it under Edit text, or open
          another file.
        </Card>
      )}
      {hasJobs && active && (
        <div className="grid grid-cols-1 gap-4 md:grid-cols-2">
          <ClockCard rows={active} zone={zone} now={now} onShow={setSpotlight} />
          {/* From the next minute on, since this one has begun. */}
          <BusiestCard rows={active} zone={zone} now={now + MINUTE_MS} onShow={setSpotlight} />
        </div>
      )}
      {hasJobs && active && <OrderCard board={board} jobs={reading.jobs} rows={active} />}
      {!rows && (
        <p role="status" className="p-8 text-center text-sm text-muted">
          Reading the jobs…
        </p>
      )}
      {rows?.[0] && (
        <JobTable
          rows={rows}
          off={off}
          zone={zone}
          spotlight={spotlight}
          onShowAll={() => setSpotlight(undefined)}
          onEdit={edit}
          onMend={setTextAt}
        />
      )}
    </div>
  );
}
