import { useWindowVirtualizer } from "@tanstack/react-virtual";
import { type ReactElement, useCallback, useLayoutEffect, useState } from "react";
import type { Row } from "./rows.ts";

const ROW_HEIGHT = 68;

interface JobListProps {
  readonly rows: readonly Row[];
  /** A job to bring into view when the list first shows. */
  readonly returnTo: string | undefined;
  readonly children: (row: Row) => ReactElement;
}

/** Scrolls with the page, and draws only the rows in view. */
export function JobList({ rows, returnTo, children }: JobListProps): ReactElement {
  const [list, setList] = useState<HTMLElement | null>(null);
  const [top, setTop] = useState(0);
  const [firstIndex] = useState(() => rows.findIndex(({ id }) => id === returnTo));
  const virtualizer = useWindowVirtualizer({
    count: rows.length,
    estimateSize: () => ROW_HEIGHT,
    getItemKey: useCallback((index: number) => rows[index]!.id, [rows]),
    overscan: 8,
    scrollMargin: top,
    useFlushSync: false,
  });

  useLayoutEffect(() => {
    if (!list) return;
    // The summaries above grow as their results come in.
    const observer = new ResizeObserver(() => setTop(list.getBoundingClientRect().top + scrollY));
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [list]);

  const isPlaced = top > 0;
  useLayoutEffect(() => {
    if (isPlaced && firstIndex >= 0) virtualizer.scrollToIndex(firstIndex, { align: "center" });
  }, [isPlaced, firstIndex, virtualizer]);

  return (
    <ul
      ref={setList}
      aria-label="Jobs"
      className="relative overflow-clip rounded-b-2xl"
      style={{ height: virtualizer.getTotalSize() }}
    >
      {virtualizer.getVirtualItems().map(({ key, index, start }) => (
        <li
          key={key}
          ref={virtualizer.measureElement}
          data-index={index}
          aria-posinset={index + 1}
          aria-setsize={rows.length}
          className="absolute inset-x-0 top-0"
          style={{ translate: `0 ${start - top}px` }}
        >
          {children(rows[index]!)}
        </li>
      ))}
    </ul>
  );
}
