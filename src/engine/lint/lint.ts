import { checkSchedule } from "../arguments.ts";
import { type Diagnostic, type Fix, replaceRange } from "../diagnostic.ts";
import { dialectOf } from "../dialects/index.ts";
import type { Schedule } from "../schedule.ts";
import { readRoughly } from "../syntax/read-as.ts";
import { bursts } from "./bursts.ts";
import { dayFields } from "./day-fields.ts";
import { fifthWeekday, neverRuns, shortMonths } from "./missing-dates.ts";
import { overnight } from "./overnight.ts";
import { cautions, shiftedFields, tooFrequent } from "./platform.ts";
import { type Row, type Trap, rowsOf } from "./row.ts";
import { stepOverflow } from "./step-overflow.ts";
import { steps, yearStep } from "./steps.ts";
import { weekdayNumbers } from "./weekday-numbers.ts";

/** The most surprising first, because the page folds the rest away. */
const TRAPS: readonly Trap[] = [
  shiftedFields,
  dayFields,
  weekdayNumbers,
  bursts,
  stepOverflow,
  tooFrequent,
  steps,
  shortMonths,
  fifthWeekday,
  yearStep,
  overnight,
  cautions,
];

// Each fix costs a parse and another look at every line.
const MAX_TRAPS_WITH_FIXES = 6;

function trapsOf(row: Row): Diagnostic[] {
  const never = neverRuns(row);
  return never ? [never] : TRAPS.flatMap((trap) => trap(row));
}

/** The traps of a combination's cron parts, placed in the whole text. */
function trapsInBrackets(schedule: Schedule): Diagnostic[] {
  const { text, options } = schedule.source;
  const request = { dialect: dialectOf(schedule), options, allowsCommand: false };
  return [...text.matchAll(/(?<=\[)[^\]]*/g)].flatMap(({ 0: inner, index }) => {
    const part = readRoughly(inner, request).schedule;
    const range = { from: index, to: index + inner.length };
    return (part ? findTraps(part) : []).map((trap) => ({
      ...trap,
      from: index + trap.from,
      to: index + trap.to,
      fixes: trap.fixes.map((fix) => ({ ...fix, text: replaceRange(text, range, fix.text) })),
    }));
  });
}

function findTraps(schedule: Schedule): Diagnostic[] {
  if (schedule.timing.kind === "combined") return trapsInBrackets(schedule);
  const { notes } = schedule.source;
  // Where the scheduler misreads the text, that is the one thing to say about it.
  const misread = notes.filter(({ code }) => code !== "undocumented");
  return rowsOf(schedule)
    .flatMap(trapsOf)
    .filter(
      ({ code, from, to }) =>
        code === "never-runs" || !misread.some((note) => note.from < to && note.to > from),
    );
}

function countOf(traps: readonly Diagnostic[], code: string): number {
  return traps.filter((trap) => trap.code === code).length;
}

/** What is valid but probably not meant: warnings first, then hints. Every fix clears its trap. */
export function lint(schedule: Schedule): Diagnostic[] {
  const { notes, options } = checkSchedule(schedule).source;
  const request = { dialect: dialectOf(schedule), options, allowsCommand: true, allowsPlan: true };
  const traps = findTraps(schedule);

  const clears = ({ text }: Fix, code: string): boolean => {
    const fixed = readRoughly(text, request).schedule;
    if (!fixed || fixed.source.notes.length > notes.length) return false;
    const left = findTraps(fixed);
    return (
      countOf(left, code) < countOf(traps, code) &&
      countOf(left, "never-runs") <= countOf(traps, "never-runs")
    );
  };
  const verified = traps.map((trap, index) => {
    const candidates = index < MAX_TRAPS_WITH_FIXES ? trap.fixes : [];
    const fixes = candidates
      .filter((fix) => clears(fix, trap.code))
      .filter((fix, place, all) => all.findIndex(({ label }) => label === fix.label) === place);
    return { ...trap, fixes };
  });
  const isHint = ({ severity }: Diagnostic): number => Number(severity === "info");
  return [...notes, ...verified].sort((a, b) => isHint(a) - isHint(b));
}
