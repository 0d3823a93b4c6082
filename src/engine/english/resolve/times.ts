// The times of day that a rule selects, as seconds from midnight.

import { DAY, HOUR, MINUTE } from "../../time/civil.ts";
import { sameValues, sortedUnique } from "../../values.ts";
import { ambiguous, refuse, spanning } from "../refusal.ts";
import { type ClauseOf, type Rule, clausesOf, topicOf } from "../request.ts";
import { type Beat, beatOf, ticks } from "./beat.ts";
import { checkPart, secondsOf, written } from "./clock-values.ts";
import { type Window, windowsOf } from "./windows.ts";

/** From this step up, "starting at 9am" plainly goes on round the clock. */
const LONG_STEP = 4 * HOUR;
const USUAL_TIMES = { morning: "09:00", afternoon: "15:00", evening: "18:00", night: "22:00" };

function roundTheClock(beat: Beat, anchor: number): number[] {
  return ticks(beat, { first: anchor % beat.step, last: DAY - 1 });
}

function startingAt(beat: Beat, clause: ClauseOf<"firstTime">, first: number): number[] {
  if (first < beat.step || beat.step >= LONG_STEP) return roundTheClock(beat, first);
  return ambiguous(clause, "This can stop at midnight, or go on round the clock.", [
    { label: "Stop at midnight", insert: `from ${written(first)} through 23:59` },
    { label: "Round the clock", insert: `starting at ${written(first % beat.step)}` },
  ]);
}

function listed(rule: Rule, beat: Beat | null, onSomeDays: boolean): number[] {
  const [clause, other] = clausesOf(rule, "times");
  const [part, ...otherParts] = clausesOf(rule, "dayPart");
  if (other) refuse("conflict", other, "There is already a time. Join the two with “and”.");
  const { clocks } = clause!;
  const values = secondsOf(clocks, otherParts.length > 0 ? undefined : part?.part);
  if (part && otherParts.length === 0)
    values.forEach((value, at) => checkPart(value, part.part, clocks[at]!));
  const isSmallHours = values.some(
    (value, at) =>
      value < 6 * HOUR &&
      (part?.part === "night" ||
        part?.part === "evening" ||
        (clocks[at]!.half === "night" && clocks[at]!.hour === 12)),
  );
  if (onSomeDays && isSmallHours) {
    const readings = part ? [{ label: "Early on the day named", insert: "", range: part }] : [];
    ambiguous(
      spanning(part ?? clause!, clause!),
      "That night's hours after midnight fall on the next day. Name the day on which it runs.",
      readings,
    );
  }
  if (!beat) return values;
  const all = roundTheClock(beat, values[0]!);
  const isAnchor =
    values.length === 1 &&
    beat.hasPace &&
    (beat.step >= LONG_STEP || (beat.step > HOUR && values[0]! < beat.step));
  if (isAnchor || sameValues(all, sortedUnique(values))) return all;
  return refuse(
    "conflict",
    clause!,
    "A fixed time does not go with this interval. Give a range, as in “from 9:00 to 9:59”.",
  );
}

function selected(rule: Rule, beat: Beat | null, onSomeDays: boolean): number[] {
  const [part] = clausesOf(rule, "dayPart");
  const [start] = clausesOf(rule, "firstTime");
  const limits = clausesOf(rule, "stretches");
  const [time] = clausesOf(rule, "times");
  if (time) {
    const extra = start ?? limits[0];
    if (extra)
      refuse(
        "conflict",
        extra,
        "A range of times needs an interval, as in “every hour”, in place of a fixed time.",
      );
    return listed(rule, beat, onSomeDays);
  }
  if (limits.length > 0) {
    if (!beat) refuse("unfinished", limits[0]!, "Say how often in this range, as in “every hour”.");
    return windowsOf(rule, beat, onSomeDays).flatMap((window) => ticks(beat, window));
  }
  if (start) {
    const first = secondsOf([start.clock], part?.part)[0]!;
    return beat ? startingAt(beat, start, first) : [first];
  }
  if (part && (beat || part.part !== "night" || onSomeDays)) {
    const range = { from: part.to, to: part.to };
    const time = USUAL_TIMES[part.part];
    ambiguous(
      part,
      `Say when in the ${part.part}.`,
      beat ? [] : [{ label: `At ${time}`, insert: ` at ${time}`, range }],
    );
  }
  return beat ? roundTheClock(beat, 0) : [0];
}

function without(times: number[], rule: Rule, beat: Beat | null): number[] {
  const exceptions = clausesOf(rule, "except").flatMap(({ clauses }) => clauses);
  return exceptions
    .filter((clause) => topicOf(clause) === "time")
    .reduce((left, clause) => {
      let isOut: (time: number) => boolean;
      if (clause.kind === "marks") {
        const size = { hour: HOUR, minute: MINUTE, second: 1 }[clause.unit];
        isOut = (time) => clause.values.includes(Math.floor(time / size) % 60);
      } else if (clause.kind === "times") {
        const values = secondsOf(clause.clocks, undefined);
        const [first] = values as [number];
        if (
          beat &&
          beat.finest < HOUR &&
          values.length === 1 &&
          first % HOUR === 0 &&
          clause.clocks[0]!.style !== "colon" &&
          first > 0
        ) {
          ambiguous(clause, "This can leave out one run or the whole hour.", [
            `during the ${written(first)} hour`,
            `from ${written(first)} through ${written(first)}:00`,
          ]);
        }
        isOut = (time) => values.includes(time);
      } else {
        const windows: Window[] = windowsOf([clause], beat, false, true);
        isOut = (time) =>
          windows.some(({ first, last }) => (time >= first && time <= last) || time + DAY <= last);
      }
      if (!left.some(isOut))
        refuse("conflict", clause, "Nothing runs then, so there is nothing to leave out.");
      return left.filter((time) => !isOut(time));
    }, times);
}

export function timesOf(rule: Rule, onSomeDays: boolean): number[] {
  const beat = beatOf(rule);
  return without(sortedUnique(selected(rule, beat, onSomeDays)), rule, beat);
}
