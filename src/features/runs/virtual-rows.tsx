import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactElement, type RefObject, useRef } from "react";
import { PlacedRows, type RowsProps } from "./placed-rows.tsx";

const ROWS_IN_VIEW = 8;

interface VirtualRowsProps extends RowsProps {
  /** The parent. It is unset while both are mounted together. */
  readonly scroller: RefObject<HTMLElement | null>;
}

/** Draws only the rows near the view. */
export function VirtualRows({ scroller, ...props }: VirtualRowsProps): ReactElement {
  const { count, rowHeight } = props;
  const list = useRef<HTMLOListElement>(null);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => list.current?.parentElement ?? null,
    estimateSize: () => rowHeight,
    initialRect: { width: 0, height: ROWS_IN_VIEW * rowHeight },
    // The list may have been scrolled before this code arrived.
    initialOffset: () => scroller.current?.scrollTop ?? 0,
    overscan: 4,
  });
  return <PlacedRows {...props} ref={list} drawn={virtualizer.getVirtualIndexes()} />;
}
