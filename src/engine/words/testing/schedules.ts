import { parse } from "../../index.ts";
import type { Pattern, Schedule } from "../../schedule.ts";

export function read(text: string, dialect = "croner-rs"): Schedule {
  const { schedule, errors } = parse(text, { dialect });
  if (!schedule) throw new Error(`${text}: ${errors[0]?.message}`);
  return schedule;
}

export function patternOf(text: string, changes: Partial<Pattern> = {}): Pattern {
  const { timing } = read(text);
  if (timing.kind !== "calendar") throw new Error(`${text} has no pattern`);
  return { ...timing.patterns[0]!, ...changes };
}

/** A schedule of any patterns, whether or not one scheduler could spell them. */
export function scheduleOf(...patterns: Pattern[]): Schedule {
  const base = read("* * * * *");
  if (base.timing.kind !== "calendar") throw new Error("Expected a calendar");
  return { ...base, timing: { ...base.timing, patterns } };
}
