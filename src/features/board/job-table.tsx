import { type ReactElement, useDeferredValue, useMemo, useState } from "react";
import { DAY } from "../../engine/time/civil.ts";
import { wallAt } from "../../engine/time/instants.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Icon } from "../../ui/icon.tsx";
import { usePreferences } from "../../ui/preferences.ts";
import { Segmented } from "../../ui/segmented.tsx";
import { formatNumber } from "../../ui/time-format.ts";
import { useNow } from "../../ui/use-now.ts";
import { ORDERS, type Order, type Spotlight, filterRows } from "./arrange.ts";
import type { BoardJob } from "./board-jobs.ts";
import { toggleJob } from "./board-store.ts";
import { JobList } from "./job-list.tsx";
import { COLUMNS, JobRow } from "./job-row.tsx";
import type { Row } from "./rows.ts";
import { type Span, stepDay, timeScale } from "./time-scale.ts";
import { TimeAxis } from "./timeline.tsx";

const SPANS = [
  { value: "day", label: "Day" },
  { value: "week", label: "Week" },
  { value: "month", label: "Month" },
] as const;

interface JobTableProps {
  readonly rows: readonly Row[];
  readonly off: ReadonlySet<string>;
  readonly zone: string;
  readonly spotlight: Spotlight | undefined;
  readonly onShowAll: () => void;
  readonly onEdit: (job: BoardJob) => void;
  readonly onMend: (line: number) => void;
}

/** On a phone, the summary that was pressed is a screen above the jobs that it picked. */
function reveal(element: HTMLElement | null): void {
  const isBelow = element && element.getBoundingClientRect().bottom > innerHeight * 0.8;
  if (isBelow) element.scrollIntoView({ block: "center" });
}

export function JobTable({
  rows,
  off,
  zone,
  spotlight,
  onShowAll,
  onEdit,
  onMend,
}: JobTableProps): ReactElement {
  const [query, setQuery] = useState("");
  const [order, setOrder] = useState<Order>("File order");
  const [span, setSpan] = useState<Span>("day");
  const [pickedDay, setDay] = useState<number>();
  const now = useNow(60_000);
  const preferences = usePreferences();
  const day = pickedDay ?? Math.floor(wallAt(now, zone) / DAY);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The formatters read the preferences.
  const scale = useMemo(() => timeScale(day, span, zone), [day, span, zone, preferences]);
  const sorted = useMemo(() => rows.toSorted(ORDERS[order]), [rows, order]);
  const settledQuery = useDeferredValue(query);
  const shown = useMemo(
    () => filterRows(sorted, settledQuery, spotlight),
    [sorted, settledQuery, spotlight],
  );

  return (
    <Card className="p-0!">
      <div className="flex flex-wrap items-center gap-2 p-4 pb-2 text-sm">
        <input
          type="search"
          aria-label="Filter jobs"
          placeholder="Filter jobs"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          className="field w-28 grow md:max-w-64"
        />
        <select
          aria-label="Sort by"
          value={order}
          onChange={({ target }) => setOrder(target.value as Order)}
          className="field"
        >
          {Object.keys(ORDERS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <div className="ml-auto flex flex-wrap items-center max-md:w-full">
          <Button
            variant="ghost"
            size="icon"
            aria-label={`Previous ${span}`}
            onClick={() => setDay(stepDay(day, -1, span))}
          >
            <Icon name="left" />
          </Button>
          <Button
            variant="ghost"
            size="icon"
            aria-label={`Next ${span}`}
            onClick={() => setDay(stepDay(day, 1, span))}
          >
            <Icon name="right" />
          </Button>
          <span aria-live="polite" className="mr-auto pr-3 font-medium md:order-first">
            {scale.title}
          </span>
          <Segmented
            label="Timeline"
            value={span}
            options={SPANS}
            onChange={setSpan}
            className="max-[26rem]:w-full md:ml-2"
          />
        </div>
      </div>
      {spotlight && (
        <p
          key={spotlight.label}
          ref={reveal}
          className="mx-4 mb-1 flex items-center justify-between gap-2 rounded-lg bg-accent-soft py-1 pr-1 pl-3 text-sm"
        >
          {spotlight.label}
          <Button size="sm" className="shrink-0" onClick={onShowAll}>
            Show all
          </Button>
        </p>
      )}
      <div
        className={`${COLUMNS} sticky top-0 z-10 bg-surface py-1.5 text-xs text-muted shadow-[0_1px_var(--color-line)]`}
      >
        <span role="status" className="col-start-2 max-md:sr-only">
          {shown.length === rows.length
            ? "Job"
            : `${formatNumber(shown.length)} of ${formatNumber(rows.length)} shown`}
        </span>
        <span className="max-md:hidden">Next run</span>
        <div className="max-md:col-start-2">
          <TimeAxis scale={scale} />
        </div>
      </div>
      <JobList rows={shown} returnTo={(history.state as { returnTo?: string } | null)?.returnTo}>
        {(row) => (
          <JobRow
            row={row}
            isOff={off.has(row.id)}
            scale={scale}
            now={now}
            onToggle={toggleJob}
            onEdit={onEdit}
            onMend={onMend}
          />
        )}
      </JobList>
      {shown.length === 0 && <p className="p-8 text-center text-sm text-muted">No job matches.</p>}
    </Card>
  );
}
