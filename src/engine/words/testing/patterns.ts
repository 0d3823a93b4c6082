import fc from "fast-check";
import type { Pattern } from "../../schedule.ts";
import { valuesFrom } from "../../values.ts";
import { union } from "../account/spans.ts";

function values(low: number, high: number) {
  const value = fc.integer({ min: low, max: high });
  const step = fc.constantFrom(1, 1, 2, 3, 5, 6, 7, 15, 30);
  const stepped = fc
    .tuple(fc.oneof(fc.constant(low), value), fc.oneof(fc.constant(high), value), step)
    .map(([a, b, by]) => valuesFrom(Math.min(a, b), Math.max(a, b), by));
  const item = fc.oneof(
    stepped,
    value.map((one) => [one]),
  );
  const items = fc.array(item, { minLength: 1, maxLength: 3 }).map((all) => all.reduce(union, []));
  return fc.oneof(fc.constant(valuesFrom(low, high)), fc.constant([low]), item, items);
}

const seldom = <T>(rare: fc.Arbitrary<T>, usual: T) =>
  fc.oneof(rare, { weight: 2, arbitrary: fc.constant(usual) });
const specialDay = fc.oneof(
  fc.record({ anchor: fc.integer({ min: -3, max: 0 }), nearestWeekday: fc.boolean() }),
  fc.record({ anchor: fc.integer({ min: 1, max: 31 }), nearestWeekday: fc.constant(true) }),
);
const nthWeekday = fc.record({
  weekday: fc.nat(6),
  nth: fc.constantFrom<number | "last">(1, 2, 3, 4, 5, "last"),
});
export const patterns: fc.Arbitrary<Pattern> = fc.record({
  second: seldom(values(0, 59), [0]),
  minute: values(0, 59),
  hour: values(0, 23),
  day: fc.oneof({ weight: 5, arbitrary: values(1, 31) }, fc.constant([])),
  specialDays: seldom(fc.array(specialDay, { maxLength: 2 }), []),
  month: values(1, 12),
  weekday: fc.oneof({ weight: 5, arbitrary: values(0, 6) }, fc.constant([])),
  nthWeekdays: seldom(fc.array(nthWeekday, { maxLength: 3 }), []),
  dayJoin: fc.constantFrom("and", "or"),
  year: seldom<readonly number[] | null>(values(2020, 2050), null),
});
