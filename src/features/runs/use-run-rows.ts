import { useInfiniteQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import type { Schedule } from "../../engine/schedule.ts";
import { type Edge, type Page, type Row, pageAfter, pageBefore } from "./run-pages.ts";

/** Found during a key press, so only a little more than fits in view. */
const FIRST_PAGE_SIZE = 16;
const PAGE_SIZE = 100;
/** Pages further from the view are dropped, which keeps memory flat. */
const KEPT_PAGES = 5;

interface Cursor extends Edge {
  readonly direction: "after" | "before";
}

export interface RunRows {
  readonly rows: readonly Row[];
  /** The index of `rows[0]` in the whole list, where the first row after `start` is 0. */
  readonly firstIndex: number;
  readonly hasLater: boolean;
  readonly loadLater: () => void;
  readonly loadEarlier: () => void;
}

export function scheduleKey({ dialect, source }: Schedule): string {
  return JSON.stringify([dialect, source.text, source.options]);
}

/** A moving window on the endless list of runs after `start`, and on request before it. */
export function useRunRows(
  schedule: Schedule,
  zone: string,
  start: number,
  withEarlier: boolean,
): RunRows {
  const first: Cursor = { direction: "after", at: start, index: 0 };
  const query = useInfiniteQuery({
    queryKey: ["runs", scheduleKey(schedule), zone, start],
    queryFn: ({ pageParam }): Page =>
      pageParam.direction === "after"
        ? pageAfter(schedule, zone, pageParam, PAGE_SIZE)
        : pageBefore(schedule, zone, pageParam, PAGE_SIZE, start),
    initialPageParam: first,
    initialData: () => ({
      pages: [pageAfter(schedule, zone, first, FIRST_PAGE_SIZE)],
      pageParams: [first],
    }),
    getNextPageParam: ({ isLast, until, index, rows }): Cursor | undefined =>
      isLast ? undefined : { direction: "after", at: until, index: index + rows.length },
    getPreviousPageParam: ({ isFirst, from, index }): Cursor | undefined =>
      isFirst ? undefined : { direction: "before", at: from, index },
    maxPages: KEPT_PAGES,
    staleTime: Infinity,
    gcTime: 0,
    structuralSharing: false,
    networkMode: "always",
    retry: false,
    throwOnError: true,
  });

  const { pages } = query.data;
  const rows = useMemo(() => pages.flatMap((page) => page.rows), [pages]);
  const { from, index } = pages[0]!;
  const hasEarlier = query.hasPreviousPage && (withEarlier || from > start);
  return {
    rows,
    firstIndex: index,
    hasLater: query.hasNextPage,
    loadLater: () => {
      if (query.hasNextPage) void query.fetchNextPage({ cancelRefetch: false });
    },
    loadEarlier: () => {
      if (hasEarlier) void query.fetchPreviousPage({ cancelRefetch: false });
    },
  };
}
