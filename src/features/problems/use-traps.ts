import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import type { Reading } from "../../engine/syntax/reading.ts";

/**
 * The reading, with its schedule's traps among the notes. Only the code is fetched: once it is here,
 * traps are found in the same render as the text, so they neither flicker nor lag.
 */
export function useTraps(reading: Reading, isAuto: boolean): Reading {
  const { data: loaded } = useQuery({
    queryKey: ["lint"],
    queryFn: () =>
      Promise.all([import("../../engine/lint/lint.ts"), import("../../engine/rival-readings.ts")]),
    staleTime: Infinity,
  });
  return useMemo(() => {
    const { schedule } = reading;
    if (!loaded || !schedule) return reading;
    const [{ lint }, { rivalReadings }] = loaded;
    // On "Auto", the rival readings already ask which order of fields was meant.
    const isAsked = (code: string): boolean =>
      isAuto && code === "shifted-fields" && rivalReadings(schedule.source.text).length > 0;
    return { ...reading, notes: lint(schedule).filter(({ code }) => !isAsked(code)) };
  }, [loaded, reading, isAuto]);
}
