import type { Dialect } from "../../engine/dialects/dialect.ts";
import { planTextFor } from "../../engine/english/plan-for.ts";
import { isPlan } from "../../engine/plan.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { type Conversion, convertTiming } from "../../engine/write/convert.ts";
import { writeLines } from "../../engine/write/write-timing.ts";

const MOST_LINES = 8;

/** What no spelling of the fields can mend. */
function outOfReach({ zone, windows }: Schedule, dialect: Dialect): string | undefined {
  if (windows.length > 0) return "A time picked at random must be written as an expression.";
  const isOtherZone = zone && dialect.zone && zone !== dialect.zone;
  return isOtherZone ? `${dialect.name} runs in ${dialect.zone}, not in ${zone}.` : undefined;
}

/** What a phrase asks for, as text for one scheduler. */
export function writeWanted(wanted: Schedule, dialect: Dialect): Conversion {
  const reason = outOfReach(wanted, dialect);
  if (reason) return { text: null, reason };
  if (!isPlan(wanted.timing)) return convertTiming(wanted.timing, dialect);
  const text = planTextFor(wanted.timing, dialect);
  const lack = `Neither ${dialect.name} nor Cronglass's own notation can write these days and times, so the schedule stays in English.`;
  return text ? { text } : { text: null, reason: lack };
}

/** A few expressions that the scheduler takes and that together have the wanted runs. */
export function linesFor(wanted: Schedule, dialect: Dialect): string[] | undefined {
  const { timing } = wanted;
  if (outOfReach(wanted, dialect)) return undefined;
  if (timing.kind !== "calendar" || timing.patterns.length > MOST_LINES) return undefined;
  const lines = writeLines(timing, dialect);
  return lines && lines.length > 1 && lines.length <= MOST_LINES ? lines : undefined;
}
