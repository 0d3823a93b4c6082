import type { Values } from "./schedule.ts";

export function valuesFrom(first: number, last: number, step = 1): number[] {
  const values: number[] = [];
  for (let value = first; value <= last; value += step) values.push(value);
  return values;
}

export function sortedUnique(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

export function sameValues(a: Values, b: Values): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

/** How many of the values are less than `limit`. */
export function countBelow(values: Values, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** Never negative, unlike `%`. */
export function modulo(value: number, size: number): number {
  return ((value % size) + size) % size;
}

export function hasNeighbours(values: Values): boolean {
  return values.some((value, index) => values[index + 1] === value + 1);
}
