// Lays a job's runs out for the timeline. Marks that would coincide are drawn once.
import { type Run, latenessOf } from "../../engine/simulate/outcome.ts";
import type { Span } from "../../engine/simulate/scenario.ts";

export type Tone = "ok" | "late" | "failed" | "replaced";

/** `x` and `width` are percentages. */
export interface Bar {
  readonly x: number;
  readonly width: number;
  readonly lane: number;
  readonly tone: Tone;
}

export interface Marks {
  readonly bars: readonly Bar[];
  readonly lanes: number;
  readonly due: readonly number[];
  readonly skipped: readonly number[];
}

const MAX_LANES = 6;
const MIN_WIDTH = 0.8;
/** Trouble is drawn last, so that nothing hides it. */
const TONE_ORDER: readonly Tone[] = ["ok", "replaced", "late", "failed"];

export function percentOf(instant: number, { from, until }: Span): number {
  return Math.min(100, Math.max(0, (100 * (instant - from)) / (until - from)));
}

function thinned(places: number[], step: number): number[] {
  return [...new Map(places.map((x) => [Math.round(x / step), x])).values()];
}

export function marksOf(runs: readonly Run[], view: Span, now: number): Marks {
  const attempts = runs
    .flatMap((run) => run.attempts.map((attempt) => ({ ...attempt, isLate: latenessOf(run) > 0 })))
    .filter(({ end = now }) => end >= view.from)
    .sort((a, b) => a.start - b.start);
  const laneEnds: number[] = [];
  const bars = new Map<string, Bar>();
  for (const { start, end = now, result, isLate } of attempts) {
    const free = laneEnds.findIndex((each) => each <= start);
    const lane = free >= 0 ? free : Math.min(laneEnds.length, MAX_LANES - 1);
    laneEnds[lane] = Math.max(end, laneEnds[lane] ?? end);
    const isBad = result === "failed" || result === "interrupted";
    const tone = isBad ? "failed" : result === "replaced" ? result : isLate ? "late" : "ok";
    const x = percentOf(start, view);
    const width = Math.max(MIN_WIDTH, percentOf(end, view) - x);
    bars.set(`${lane} ${tone} ${Math.round(x / MIN_WIDTH)}`, { x, width, lane, tone });
  }
  const shown = runs.filter(({ due }) => due >= view.from);
  const places = (some: Run[]): number[] => some.map(({ due }) => percentOf(due, view));
  return {
    bars: [...bars.values()].sort(
      (a, b) => TONE_ORDER.indexOf(a.tone) - TONE_ORDER.indexOf(b.tone),
    ),
    lanes: Math.max(1, laneEnds.length),
    due: thinned(places(shown.filter(({ skip }) => !skip)), 1),
    skipped: thinned(places(shown.filter(({ skip }) => skip)), 2),
  };
}
