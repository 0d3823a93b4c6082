import { expect, test } from "vitest";
import { heatBands } from "./heat.ts";

// prettier-ignore
test.each([
  [[0, 0],                   []],
  [[0, 1, 1],                [[1, 1]]],
  [[24, 23, 24, 25],         [[23, 23], [24, 24], [25, 25]]],
  [[8, 7, 6, 5, 4, 3, 2, 1], [[1, 2], [3, 4], [5, 6], [7, 8]]],
])("days with %j runs get the bands %j", (runs, bands) => {
  expect(heatBands(runs).map(({ low, high }) => [low, high])).toEqual(bands);
});
