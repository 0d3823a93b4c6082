import { useDeferredValue, useMemo } from "react";
import { readWrapped } from "../../engine/detect.ts";
import { dialectOf } from "../../engine/dialects/index.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { PLAN_START } from "../../engine/syntax/plan/read-plan.ts";
import { readRoughly } from "../../engine/syntax/read-as.ts";
import type { Reading } from "../../engine/syntax/reading.ts";
import { withLeeway } from "../runs/leeway.ts";

/** Reads a second expression with the scheduler and options of the first. */
export function useOtherReading(schedule: Schedule, typed: string): Reading | undefined {
  const text = useDeferredValue(typed);
  return useMemo(() => {
    if (text.trim() === "") return undefined;
    const [dialect, { options }] = [dialectOf(schedule), schedule.source];
    const reading = PLAN_START.test(text)
      ? readRoughly(text, { dialect, options, allowsCommand: false, allowsPlan: true })
      : readWrapped(text, dialect, options);
    return { ...reading, schedule: reading.schedule && withLeeway(reading.schedule) };
  }, [schedule, text]);
}
