const MOST_BANDS = 4;

/** Days with `low` to `high` runs share a shade, from 1 up to 4, which is the full colour. */
export interface HeatBand {
  readonly low: number;
  readonly high: number;
  readonly shade: number;
}

/** By rank, not by size, so that the one day with 23 runs among days with 24 can be seen. */
export function heatBands(dailyRuns: readonly number[]): HeatBand[] {
  const counts = [...new Set(dailyRuns)].filter(Boolean).sort((a, b) => a - b);
  const size = Math.min(counts.length, MOST_BANDS);
  const edge = (band: number): number => Math.floor((band * counts.length) / size);
  return Array.from({ length: size }, (_, band) => ({
    low: counts[edge(band)]!,
    high: counts[edge(band + 1) - 1]!,
    shade: size === 1 ? 3 : 1 + Math.round(((MOST_BANDS - 1) * band) / (size - 1)),
  }));
}
