import type { FieldName, RandomWindow, Values } from "../../schedule.ts";
import { sortedUnique } from "../../values.ts";
import type { Span } from "../account.ts";

/** Fewer values than this read better as a list than as a step. */
export const SHORTEST_STEPPED = 5;

export function single(value: number): Span {
  return { from: value, to: value, step: 1 };
}

export function isSingle(span: Span): boolean {
  return span.from === span.to;
}

export function union(a: Values, b: Values): Values {
  return sortedUnique([...a, ...b]);
}

/** The one even span that holds two or more values. Given the cycle's size, it may wrap. */
export function progression(values: Values, cycle?: number): Span | null {
  if (values.length < 2) return null;
  const gaps = values.slice(1).map((value, index) => value - values[index]!);
  const [from, to, step] = [values[0]!, values.at(-1)!, Math.min(...gaps)];
  const breaks = gaps.flatMap((gap, index) => (gap === step ? [] : [index]));
  if (breaks.length === 0) return { from, to, step };
  if (cycle === undefined || breaks.length > 1 || from + cycle - to !== step) return null;
  return { from: values[breaks[0]! + 1]!, to: values[breaks[0]!]!, step };
}

/** The step of values that stay evenly spaced from one cycle into the next. */
export function cycleStep(values: Values, cycle: number): number | null {
  const step = progression(values)?.step;
  return step !== undefined && step * values.length === cycle ? step : null;
}

/** Unbroken ranges of at least `shortest` values, and the rest singly. */
export function ranges(values: Values, shortest: number, cycle?: number): Span[] {
  const groups: number[][] = [];
  for (const value of values) {
    const group = groups.at(-1);
    if (group?.at(-1) === value - 1) group.push(value);
    else groups.push([value]);
  }
  if (cycle !== undefined && groups.length > 1 && values.at(-1)! + 1 === values[0]! + cycle) {
    const [head, tail] = [groups[0]!, groups.at(-1)!];
    if (head.length + tail.length >= shortest) tail.push(...groups.shift()!);
  }
  return groups.flatMap((group) =>
    group.length >= shortest
      ? [{ from: group[0]!, to: group.at(-1)!, step: 1 }]
      : group.map(single),
  );
}

export function stepOrRanges(values: Values, shortest: number, cycle?: number): Span[] {
  const span = values.length >= SHORTEST_STEPPED ? progression(values, cycle) : null;
  return span ? [span] : ranges(values, shortest, cycle);
}

/** The field's spans if part of it is random: a window takes the place of its lowest value. */
export function randomSpans(
  field: FieldName,
  values: Values,
  windows: readonly RandomWindow[],
): Span[] | null {
  const own = windows.filter((window) => window.field === field);
  if (own.length === 0) return null;
  const lows = own.map(({ low }) => (field === "weekday" ? low % 7 : low));
  const fixed = values.filter((value) => !lows.includes(value));
  const drawn = own.map(({ low, high }) => ({ from: low, to: high, step: 1, random: true }));
  return [...ranges(fixed, 3), ...drawn];
}
