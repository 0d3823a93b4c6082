// Moves jobs to quieter minutes. Each keeps its hours, its days and the gaps between its runs.
import { linesOf } from "../../engine/edit/line.ts";
import { justValues } from "../../engine/edit/selection.ts";
import { setField } from "../../engine/edit/set-field.ts";
import { lint } from "../../engine/lint/lint.ts";
import { parse } from "../../engine/read.ts";
import type { Schedule, Values } from "../../engine/schedule.ts";
import { type Crowding, minutesOf } from "./crowding.ts";
import type { ValidRow } from "./rows.ts";
import type { Work } from "../../ui/use-sliced.ts";

interface Move {
  readonly row: ValidRow;
  readonly expr: string;
}

export interface Stagger {
  readonly moves: readonly Move[];
  /** The most jobs that start in one minute. */
  readonly peakBefore: number;
  readonly peakAfter: number;
}

/** The shifts that stay within the hour: none first, then round ones, later before earlier. */
function shiftsOf(values: Values): number[] {
  const room = 60 - values.at(-1)! + values[0]!;
  const rank = (shift: number): number => (shift % 5 ? 200 : 0) + (shift < 0 ? 60 - shift : shift);
  return Array.from({ length: room }, (_, index) => index - values[0]!).sort(
    (a, b) => rank(a) - rank(b),
  );
}

function worstLoad(load: Uint16Array, minutes: Uint16Array, shift: number): number {
  let worst = 0;
  for (const minute of minutes) worst = Math.max(worst, load[minute + shift] ?? 0);
  return worst;
}

function clockOf({ timing }: Schedule): string {
  return JSON.stringify(timing.kind === "calendar" && timing.clock);
}

/** Reads the new text back, so that its minutes come from the scheduler's rules. */
function shifted(
  row: ValidRow,
  load: Uint16Array,
  own: Uint16Array,
  from: number,
): { expr: string; minutes: Uint16Array } | undefined {
  const [line, ...others] = linesOf(row.schedule);
  if (!line || others.length > 0 || !row.job.isEditable) return undefined;
  const values = line.pattern.minute;
  const [{ shift } = { shift: 0 }] = shiftsOf(values)
    .map((each) => ({ shift: each, worst: worstLoad(load, own, each) }))
    .sort((a, b) => a.worst - b.worst);
  if (shift === 0) return undefined;
  const { text } = setField(line, "minute", justValues(values.map((value) => value + shift)));
  const schedule = text
    ? parse(text, { ...row.job.options, dialect: row.job.dialect }).schedule
    : null;
  // Linux cron treats clock changes differently once a minute field loses its star.
  if (!text || !schedule || clockOf(schedule) !== clockOf(row.schedule)) return undefined;
  const known = lint(row.schedule).map(({ code }) => code);
  const addsTrap = lint(schedule).some(
    ({ code, severity }) => severity !== "info" && !known.includes(code),
  );
  const minutes = minutesOf(schedule, row.zone, from);
  return addsTrap || minutes.length !== own.length ? undefined : { expr: text, minutes };
}

/** `undefined` when no move makes the busiest minute quieter. */
export function* staggerOf(crowding: Crowding): Work<Stagger | undefined> {
  const load = crowding.load.slice();
  const peakBefore = Math.max(...load);
  const moves: Move[] = [];
  // From the end, so that the first job of a crowd keeps its minute.
  for (const [row, own] of [...crowding.minutes].reverse()) {
    if (own.length === 0) continue;
    for (const minute of own) load[minute]!--;
    const move = shifted(row, load, own, crowding.from);
    for (const minute of move?.minutes ?? own) load[minute]!++;
    if (move) moves.push({ row, expr: move.expr });
    yield;
  }
  const peakAfter = Math.max(...load);
  return peakAfter < peakBefore ? { moves: moves.reverse(), peakBefore, peakAfter } : undefined;
}
