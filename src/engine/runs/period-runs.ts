import type { PeriodTiming } from "../schedule.ts";
import type { RunSource } from "./run-source.ts";

export function periodRuns(timing: PeriodTiming, askedAbout: number): RunSource {
  const start = Math.floor(timing.start ?? askedAbout);
  const length = timing.seconds * 1000;
  const firstIndex = (from: number): number =>
    Math.max(timing.runsAtStart ? 0 : 1, Math.ceil((from - start) / length));
  const lastIndex = (until: number): number => Math.floor((until - start) / length);
  const count = (from: number, until: number): number =>
    Math.max(0, lastIndex(until) - firstIndex(from) + 1);
  const list = (size: number, index: number, direction: number): number[] =>
    Array.from({ length: size }, (_, step) => start + (index + step * direction) * length);

  return {
    count,
    first: (from, until, limit) => list(Math.min(limit, count(from, until)), firstIndex(from), 1),
    last: (from, until, limit) => list(Math.min(limit, count(from, until)), lastIndex(until), -1),
  };
}
