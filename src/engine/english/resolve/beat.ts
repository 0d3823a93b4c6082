import type { Values } from "../../schedule.ts";
import { DAY, HOUR, MINUTE } from "../../time/civil.ts";
import { sameValues, valuesFrom } from "../../values.ts";
import { refuse } from "../refusal.ts";
import { type Rule, type TimeUnit, UNIT_SECONDS, clausesOf, secondsOfPace } from "../request.ts";

/** The longest interval leads. Marks place the runs within each of its ticks, or sift the ticks. */
export interface Beat {
  readonly step: number;
  /** The size of the largest unit that divides the step. */
  readonly size: number;
  readonly marks: Partial<Record<TimeUnit, Values>>;
  /** Roughly the shortest gap between runs. */
  readonly finest: number;
  readonly hasPace: boolean;
}

const unitOf = (seconds: number): TimeUnit =>
  seconds % HOUR === 0 ? "hour" : seconds % MINUTE === 0 ? "minute" : "second";

export function beatOf(rule: Rule): Beat | null {
  const paces = clausesOf(rule, "pace")
    .map((pace) => ({ pace, step: secondsOfPace(pace) ?? 0 }))
    .filter(({ step }) => step > 0)
    .sort((a, b) => b.step - a.step);
  const marks: Beat["marks"] = {};
  for (const clause of clausesOf(rule, "marks")) {
    const known = marks[clause.unit];
    if (known && !sameValues(known, clause.values))
      refuse("conflict", clause, `The ${clause.unit}s are already given.`);
    marks[clause.unit] = clause.values;
  }
  const [outer, ...inner] = paces;
  if (!outer && Object.keys(marks).length === 0) return null;
  for (const { pace, step } of inner) {
    const unit = unitOf(step);
    if (step === outer!.step) continue;
    // "Every 15 minutes every hour" nests, but "every 5 minutes every 10 minutes" does not.
    if (unit === unitOf(outer!.step))
      refuse("conflict", pace, "There is already an interval in this unit.");
    marks[unit] = stepped(rule, unit, step / UNIT_SECONDS[unit], marks[unit]);
    if (unit === "second" && !paces.some((other) => unitOf(other.step) === "minute"))
      marks.minute ??= valuesFrom(0, 59);
  }
  if (!outer && marks.second && !marks.hour) marks.minute ??= valuesFrom(0, 59);
  let step = outer?.step ?? HOUR;
  const unit = unitOf(step);
  const size = UNIT_SECONDS[unit];
  if (marks[unit] && step > size) {
    if (unit === "hour" && marks.hour!.length > 24 / (step / size) - 1) {
      marks.hour = stepped(rule, unit, step / size, marks.hour);
    } else if (unit === "hour") {
      const first = marks.hour![0]!;
      marks.hour = marks.hour!.filter((hour) => (hour - first) % (step / size) === 0);
    } else marks[unit] = stepped(rule, unit, step / size, marks[unit]);
    step = size;
  }
  const finest = Math.min(
    outer?.step ?? HOUR,
    (marks.minute?.length ?? 0) > 1 ? MINUTE : DAY,
    (marks.second?.length ?? 0) > 1 ? 1 : DAY,
  );
  return { step, size, marks, finest, hasPace: !!outer && Object.keys(marks).length === 0 };
}

/** "Every 20 minutes at 5 past" starts there; a list must be the very steps, and a range holds them. */
function stepped(rule: Rule, unit: TimeUnit, count: number, given: Values = [0]): Values {
  const [first, last] = [given[0]!, given.at(-1)!];
  const all = valuesFrom(first, unit === "hour" ? 23 : 59, count);
  if (count === 1 && given.length > 1) return given;
  if (first < count && (given.length === 1 || sameValues(given, all))) return all;
  if (given.length > 1 && given.length === last - first + 1)
    return all.filter((value) => value <= last);
  const clause = clausesOf(rule, "marks").find((each) => each.unit === unit)!;
  return refuse("conflict", clause, `These ${unit}s do not fit the interval.`);
}

/** The runs from `first`, which anchors the count, through `last`, which may lie in the next day. */
export function ticks(
  { step, size, marks }: Beat,
  { first, last }: { first: number; last: number },
): number[] {
  const minutes = size === HOUR ? (marks.minute ?? [Math.floor(first / MINUTE) % 60]) : [0];
  const seconds = size > 1 ? (marks.second ?? [first % 60]) : [0];
  const passes = (unit: TimeUnit, value: number): boolean => marks[unit]?.includes(value) ?? true;
  const times: number[] = [];
  for (let tick = first - (first % size); tick <= last; tick += step) {
    for (const minute of minutes) {
      for (const second of seconds) {
        const time = tick + minute * MINUTE + second;
        if (time < first || time > last || !passes("hour", Math.floor(time / HOUR) % 24)) continue;
        if (passes("minute", Math.floor(time / MINUTE) % 60) && passes("second", time % 60))
          times.push(time % DAY);
      }
    }
  }
  return times;
}
