import type { Values } from "../schedule.ts";

/** Values at an even distance, from `first` through `last`. */
export interface Series {
  readonly first: number;
  readonly last: number;
  readonly step: number;
}

/** Anything shorter reads better as a list. */
const SHORTEST_RANGE = 3;
const SHORTEST_STEPPED_RANGE = 4;

/** Cuts the values into series, from the left. A lone value is a series of its own. */
export function seriesOf(values: Values, allowsSteps: boolean): Series[] {
  const series: Series[] = [];
  for (let start = 0; start < values.length;) {
    const step = (values[start + 1] ?? Infinity) - values[start]!;
    let end = start;
    while (values[end + 1] === values[end]! + step) end++;
    const needed = step === 1 ? SHORTEST_RANGE : allowsSteps ? SHORTEST_STEPPED_RANGE : Infinity;
    if (end - start + 1 < needed) end = start;
    series.push({ first: values[start]!, last: values[end]!, step: end > start ? step : 1 });
    start = end + 1;
  }
  return series;
}
