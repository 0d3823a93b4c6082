import { dialectOf } from "../dialects/index.ts";
import { readLine } from "../read.ts";
import type { Schedule } from "../schedule.ts";

export interface Job {
  readonly schedule: Schedule;
  /** For a schedule that has no zone of its own. */
  readonly zone: string;
  readonly name: string;
  /** For a shell. It may be empty. */
  readonly command: string;
}

/** Parts a crontab line into its schedule and its command as the shell gets it. */
export function splitLine(
  text: string,
  { dialect, source }: Schedule,
): { expression: string; command: string } {
  const reading = readLine(text, { ...source.options, dialect });
  const end = reading.command?.from ?? text.length;
  const command = text.slice(end).trim();
  return {
    expression: text.slice(0, end).trim(),
    command: reading.dialect.snippet === "crontab" ? command.replaceAll("\\%", "%") : command,
  };
}

/** False for `~`, and for an `H` without its job's name. */
export function hasKnownTimes({ source, windows }: Schedule): boolean {
  return !source.lacksJobName && windows.length === 0;
}

/** Why the times of its runs cannot be known, if they cannot. */
export function unknownTimes(schedule: Schedule): string | undefined {
  const { name, keepsOnlyHour } = dialectOf(schedule);
  if (schedule.source.lacksJobName)
    return "The value of H comes from the job's name. Give it beside the scheduler to export the real times.";
  if (schedule.windows.length > 0)
    return `${name} picks the value of ~ at random, so any exported time would be a guess.`;
  if (keepsOnlyHour)
    return `On this plan ${name} starts a run at any time within its hour, so any exported time would be a guess.`;
  return undefined;
}
