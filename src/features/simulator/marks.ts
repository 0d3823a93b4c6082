// Lays a job's runs out for the timeline. Marks that would coincide are drawn once.
import { type Run, latenessOf } from "../../engine/simulate/outcome.ts";
import type { Span } from "../../engine/simulate/scenario.ts";

export type Tone = "ok" | "late" | "failed" | "replaced";

/** `x` and `width` are percentages. */
interface Bar {
  readonly x: number;
  width: number;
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
const MIN_WIDTH = 0.6;
/** Trouble is drawn last, so that nothing hides it. */
const TONE_ORDER: readonly Tone[] = ["ok", "replaced", "late", "failed"];

export function percentOf(instant: number, { from, until }: Span): number {
  return Math.min(100, Math.max(0, (100 * (instant - from)) / (until - from)));
}

function thinned(places: number[], step: number): number[] {
  const snapped = new Set(places.map((x) => Math.round(x / step) * step));
  return snapped.size < new Set(places).size ? [...snapped] : [...new Set(places)];
}

export function marksOf(runs: readonly Run[], view: Span, now: number): Marks {
  const attempts = runs
    .flatMap((run) => run.attempts.map((attempt) => ({ ...attempt, isLate: latenessOf(run) > 0 })))
    .sort((a, b) => a.start - b.start);
  const laneEnds: number[] = [];
  const bars: Bar[] = [];
  const lastBars = new Map<string, Bar>();
  for (const { start, end = now, result, isLate } of attempts) {
    const free = laneEnds.findIndex((each) => each <= start);
    const lane = free >= 0 ? free : Math.min(laneEnds.length, MAX_LANES - 1);
    laneEnds[lane] = Math.max(end, laneEnds[lane] ?? end);
    const isBad = result === "failed" || result === "interrupted";
    const tone = isBad ? "failed" : result === "replaced" ? result : isLate ? "late" : "ok";
    const x = Math.min(percentOf(start, view), 100 - MIN_WIDTH);
    const width = Math.max(MIN_WIDTH, percentOf(end, view) - x);
    const last = lastBars.get(`${lane} ${tone}`);
    // Bars that merely touch stay apart, whatever the rounding.
    if (last && last.x + last.width > x + 1e-6)
      last.width = Math.max(last.width, x + width - last.x);
    else {
      const bar = { x, width, lane, tone } as const;
      bars.push(bar);
      lastBars.set(`${lane} ${tone}`, bar);
    }
  }
  const places = (some: Run[]): number[] => some.map(({ due }) => percentOf(due, view));
  return {
    bars: bars.sort((a, b) => TONE_ORDER.indexOf(a.tone) - TONE_ORDER.indexOf(b.tone)),
    lanes: Math.max(1, laneEnds.length),
    due: thinned(places(runs.filter(({ skip }) => !skip)), 1),
    skipped: thinned(places(runs.filter(({ skip }) => skip)), 2),
  };
}
