// Decides which half of the day each time is in.

import { DAY, HOUR, MINUTE, twoDigits } from "../../time/civil.ts";
import { ambiguous, refuse, spanning } from "../refusal.ts";
import type { Clock, DayPart } from "../request.ts";

export function written(seconds: number): string {
  const parts = [Math.floor(seconds / HOUR) % 24, Math.floor(seconds / MINUTE) % 60];
  return [...parts, ...(seconds % 60 ? [seconds % 60] : [])].map(twoDigits).join(":");
}

function at(clock: Clock, hour: number): number {
  return (hour * HOUR + clock.minute * MINUTE + (clock.second ?? 0) + clock.offset + DAY) % DAY;
}

const early = (clock: Clock): number => at(clock, clock.hour % 12);
const late = (clock: Clock): number => at(clock, (clock.hour % 12) + 12);

function stated(clock: Clock, part: DayPart | undefined): number | undefined {
  const half =
    clock.half ??
    (clock.style === "exact" && part !== "evening" && part !== "afternoon" ? null : part);
  if (clock.hour > 12 || clock.hour === 0 || !half) {
    return clock.style === "exact" ? at(clock, clock.hour) : undefined;
  }
  if (half === "night") return clock.hour % 12 < 6 ? early(clock) : late(clock);
  return half === "am" || half === "morning" ? early(clock) : late(clock);
}

/** Seconds into the day. A time without am or pm takes its cue from the others in its list. */
export function secondsOf(
  clocks: readonly Clock[],
  part: DayPart | undefined,
  isStretch = false,
): number[] {
  const values = clocks.map((clock) => stated(clock, part));
  const isTwentyFour = clocks.some(
    (clock) => clock.style === "exact" && !clock.half && !clock.isNamed,
  );
  return clocks.map((clock, index) => {
    if (values[index] !== undefined) return values[index];
    const literal = at(clock, clock.hour);
    if (isTwentyFour) return literal;
    const after = values.slice(index + 1).find((value) => value !== undefined);
    const before = values.slice(0, index).findLast((value) => value !== undefined);
    const choices = [early(clock), late(clock)];
    if (before !== undefined) return choices.find((value) => value > before) ?? choices[0]!;
    if (after !== undefined) {
      const next = clocks[index + 1]!;
      // In "8, 12 and 4pm" the list has already passed noon.
      const isPassed = values[index + 1] === undefined && next.hour % 12 <= clock.hour % 12;
      return isPassed
        ? choices[0]!
        : (choices.findLast((value) => value < (after || DAY)) ?? choices[1]!);
    }
    const [first, last] = [clocks[0]!, clocks.at(-1)!];
    // "9 to 5" is a working day.
    if (isStretch && first.hour >= 6)
      return index > 0 && last.hour < first.hour ? late(clock) : literal;
    if (clocks.some(({ style }) => style === "colon")) return literal;
    if (isStretch) {
      const readings = [early, late].map(
        (pick) => `${written(pick(first))} to ${written(pick(last))}`,
      );
      return ambiguous(spanning(first, last), "These hours can be before or after noon.", readings);
    }
    // "Monday at 9" is the morning to nearly everyone; "at 5" and "at 12" are not.
    if (clock.hour >= 8 && clock.hour <= 11) return literal;
    const readings =
      clock.hour === 12 && !clock.offset ? ["noon", "midnight"] : choices.map(written);
    return ambiguous(clock, `This can be ${readings.join(" or ")}.`, readings);
  });
}

const PART_HOURS = {
  morning: [0, 12],
  afternoon: [12, 18],
  evening: [16, 24],
  night: [17, 30],
} as const;

export function checkPart(seconds: number, part: DayPart, clock: Clock): void {
  const [first, last] = PART_HOURS[part];
  const hour = Math.floor(seconds / HOUR);
  if ([hour, hour + 24].some((each) => each >= first && each <= last)) return;
  refuse("conflict", clock, `${written(seconds)} is not in the ${part}.`);
}
