import {
  type ReactElement,
  Suspense,
  lazy,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { useNow } from "../../ui/use-now.ts";
import { explainNoRuns } from "./no-runs.ts";
import { PlacedRows, type RowsProps } from "./placed-rows.tsx";
import { RowContent } from "./run-row.tsx";
import type { ScheduleViewProps } from "./schedule-view.ts";
import { useRunRows } from "./use-run-rows.ts";

// The first answer does not wait for this. Until it is here, all loaded rows are drawn.
const VirtualRows = lazy(async () => ({
  default: (await import("./virtual-rows.tsx")).VirtualRows,
}));

const ROW_REMS = 3;
/** The next page loads when the view comes this many rows from an end. */
const LOAD_MARGIN = 6;
/** How many earlier rows each request brings into view. */
const EARLIER_STEP = 4;

interface RunListProps extends ScheduleViewProps {
  /** Without it the list starts now, and keeps up with the clock. */
  readonly start: number | undefined;
  /** How many times the user has asked for earlier runs. */
  readonly earlierRequests: number;
}

export function RunList({ start, earlierRequests, ...view }: RunListProps): ReactElement {
  const { schedule, zone } = view;
  const now = useNow(1000);
  const scroller = useRef<HTMLDivElement>(null);
  const [rowHeight] = useState(
    () => ROW_REMS * parseFloat(getComputedStyle(document.documentElement).fontSize),
  );

  // Rows must not slide away while someone reads further down, so the start then stands still.
  const [isScrolled, setScrolled] = useState(false);
  const [heldNow, setHeldNow] = useState(now);
  if (!isScrolled && earlierRequests === 0 && heldNow !== now) setHeldNow(now);
  const from = start ?? heldNow;

  const list = useRunRows(schedule, zone, from, earlierRequests > 0);
  const { rows, firstIndex, hasLater } = list;
  const rowsProps: RowsProps = {
    count: rows.length,
    rowHeight,
    firstKey: firstIndex,
    renderRow: (index) => <RowContent row={rows[index]!} now={now} {...view} />,
  };

  // Keeps the same rows in view when a page comes or goes above them.
  const top = useRef({ firstIndex, scrollTop: 0, requests: earlierRequests });
  useLayoutEffect(() => {
    const last = top.current;
    const isAnswered = last.requests !== earlierRequests && firstIndex < 0;
    if (last.firstIndex === firstIndex && !isAnswered) return;
    let scrollTop = last.scrollTop + (last.firstIndex - firstIndex) * rowHeight;
    if (isAnswered) scrollTop = Math.min(scrollTop, -firstIndex * rowHeight);
    if (isAnswered) scrollTop = Math.max(0, scrollTop - EARLIER_STEP * rowHeight);
    scroller.current!.scrollTop = scrollTop;
    top.current = { firstIndex, scrollTop, requests: isAnswered ? earlierRequests : last.requests };
  }, [firstIndex, earlierRequests, rowHeight]);

  function loadNearEnds(): void {
    const { scrollTop, requests } = top.current;
    const topRow = scrollTop / rowHeight;
    const isWaiting = requests !== earlierRequests;
    if (isWaiting || topRow < LOAD_MARGIN) list.loadEarlier();
    const rowsInView = scroller.current!.clientHeight / rowHeight;
    if (topRow + rowsInView + LOAD_MARGIN > rows.length) list.loadLater();
  }
  useEffect(loadNearEnds);

  function handleScroll(): void {
    top.current.scrollTop = scroller.current!.scrollTop;
    setScrolled(top.current.scrollTop > 0 || firstIndex !== 0);
    loadNearEnds();
  }

  const lastRun = rows.findLast((row) => row.kind === "run");
  const ending = hasLater
    ? undefined
    : explainNoRuns(schedule, zone, Math.max(from, lastRun?.at ?? from));
  return (
    <div
      ref={scroller}
      onScroll={handleScroll}
      tabIndex={0}
      role="group"
      aria-label="Scroll through the runs"
      className="absolute inset-0 overflow-y-auto rounded-b-2xl px-4 -outline-offset-2 [overflow-anchor:none] [scrollbar-width:thin]"
    >
      <Suspense fallback={<PlacedRows {...rowsProps} />}>
        <VirtualRows {...rowsProps} scroller={scroller} />
      </Suspense>
      {ending && (
        <div className={`text-center text-sm text-balance ${rows.length ? "py-6" : "pt-24"}`}>
          <p className="font-semibold">{ending.title}</p>
          <p className="mt-1 text-muted">{ending.reason}</p>
        </div>
      )}
    </div>
  );
}
