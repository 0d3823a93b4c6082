import { DIALECTS } from "../../../engine/dialects/index.ts";
import type { PlanTiming } from "../../../engine/schedule.ts";
import { intervalOf } from "../../../engine/syntax/plan/read-interval.ts";
import { MINUTE } from "../../../engine/time/civil.ts";
import { writeInterval } from "../../../engine/write/plan-text.ts";
import { type Answers, CYCLE_UNITS, patternsOf, stepMinutes } from "./answers.ts";

/** Complete answers as a plan to be spelled, or `undefined` where the notation cannot hold them. */
export function planOf(answers: Answers): PlanTiming | undefined {
  const { repeat, every, firstDay, at } = answers;
  if (repeat === "once") return at && { kind: "once", at };
  if (repeat === "elapsed")
    return { kind: "elapsed", seconds: answers.periodSeconds, start: answers.periodStart };
  if (repeat === "minutes" || repeat === "hourly") {
    const { firstHour, lastHour, activeWeekdays, minutePast } = answers;
    if (firstHour !== 0 || lastHour !== 23 || activeWeekdays.length < 7) return undefined;
    const start = { instant: repeat === "hourly" ? minutePast * MINUTE * 1000 : 0 };
    return { kind: "elapsed", seconds: stepMinutes(answers) * MINUTE, start };
  }
  // Any scheduler will do: it lends only its clock policy, which the text does not hold.
  const cycle = { unit: CYCLE_UNITS[repeat], every, firstDay };
  const interval = intervalOf(cycle, patternsOf(answers), DIALECTS[0]!);
  return writeInterval(interval) === undefined ? undefined : interval;
}
