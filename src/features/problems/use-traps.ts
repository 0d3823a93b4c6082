import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import type { Reading } from "../../engine/syntax/reading.ts";

/**
 * The reading, with its schedule's traps among the notes. Only the code is fetched: once it is here,
 * traps are found in the same render as the text, so they neither flicker nor lag.
 */
export function useTraps(reading: Reading): Reading {
  const { data: lint } = useQuery({
    queryKey: ["lint"],
    queryFn: async () => (await import("../../engine/lint/lint.ts")).lint,
    staleTime: Infinity,
  });
  return useMemo(
    () => (lint && reading.schedule ? { ...reading, notes: lint(reading.schedule) } : reading),
    [lint, reading],
  );
}
