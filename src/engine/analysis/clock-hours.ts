// Rewrites the hour field of a schedule's text, and proves by parsing that nothing else changed.

import { dialectOf } from "../dialects/index.ts";
import { parse } from "../index.ts";
import { isOnWallClock } from "../plan.ts";
import type { Pattern, Schedule, Values } from "../schedule.ts";
import { twoDigits } from "../time/civil.ts";

const INTERVAL_HOUR = /(?<=\bat\s+|,\s*)\d\d(?=:\d\d)/gi;

export function patternsOf({ timing }: Schedule): readonly Pattern[] {
  return isOnWallClock(timing) ? timing.patterns : [];
}

/** Other text, read by the same scheduler with the same options. */
export function reparse(schedule: Schedule, text: string): Schedule | null {
  return parse(text, { ...schedule.source.options, dialect: schedule.dialect }).schedule;
}

export function hasPatterns(schedule: Schedule, patterns: readonly Pattern[]): boolean {
  return JSON.stringify(patternsOf(schedule)) === JSON.stringify(patterns);
}

/** The distance between three or more evenly spaced hours. */
export function stepOf(hours: Values): number | undefined {
  if (hours.length < 3) return undefined;
  const step = hours[1]! - hours[0]!;
  return hours.every((hour, index) => hour === hours[0]! + index * step) ? step : undefined;
}

/** A nickname has no hour field to edit until it is spelled out. */
function spellOut(schedule: Schedule): Schedule | null {
  const { text, fields } = schedule.source;
  const hourFields = fields.filter(({ name }) => name === "hour");
  if (hourFields.length === patternsOf(schedule).length) return schedule;
  const { nicknames } = dialectOf(schedule).grammar;
  const expand = (word: string): string =>
    Object.hasOwn(nicknames, word.toLowerCase()) ? nicknames[word.toLowerCase()]! : word;
  return reparse(schedule, text.replace(/(?<=^[ \t]*)\S+/gm, expand));
}

/** Without `rangeMark`, a plain list, which every scheduler reads. */
function writeHours(hours: Values, original: string, rangeMark: string | undefined): string {
  const written = hours.map(/^0\d/.test(original) ? twoDigits : String);
  const step = stepOf(hours);
  if (!step || !rangeMark) return written.join(",");
  return `${written[0]}${rangeMark}${written.at(-1)}${step > 1 ? `/${step}` : ""}`;
}

function withHourFields(schedule: Schedule, wanted: readonly Pattern[]): string[] {
  const before = patternsOf(schedule);
  const source = spellOut(schedule)?.source;
  const spans = source?.fields.filter(({ name }) => name === "hour");
  if (!source || spans?.length !== wanted.length) return [];
  return ["-", "..", undefined].map((rangeMark) =>
    spans.reduceRight((edited, { from, to }, index) => {
      const { hour } = wanted[index]!;
      if (hour.join() === before[index]!.hour.join()) return edited;
      const hours = writeHours(hour, edited.slice(from, to), rangeMark);
      return edited.slice(0, from) + hours + edited.slice(to);
    }, source.text),
  );
}

/** Text without an hour field, such as `at(…)` or systemd's `daily`, is written afresh. */
function inForms(schedule: Schedule, patterns: readonly Pattern[]): string[] {
  const { timing, zone, source } = schedule;
  if (timing.kind !== "calendar" || source.fields.some(({ name }) => name === "hour")) return [];
  const { forms = [] } = dialectOf(schedule).grammar;
  return forms.flatMap(({ write }) => write?.({ ...timing, patterns }, zone) ?? []);
}

/** The schedule with each hour moved, unless two would merge or one would leave its day. */
export function moveHours(schedule: Schedule, move: (hour: number) => number): Schedule | null {
  const before = patternsOf(schedule);
  const wanted = before.map((pattern) => ({
    ...pattern,
    hour: pattern.hour.map(move).sort((a, b) => a - b),
  }));
  const isSound = wanted.every(({ hour }) =>
    hour.every((value, index) => value >= 0 && value < 24 && value !== hour[index - 1]),
  );
  if (!isSound) return null;
  if (hasPatterns(schedule, wanted)) return schedule;

  const texts =
    schedule.timing.kind === "interval"
      ? [schedule.source.text.replace(INTERVAL_HOUR, (hour) => twoDigits(move(Number(hour))))]
      : [...withHourFields(schedule, wanted), ...inForms(schedule, wanted)];
  for (const text of texts) {
    const moved = reparse(schedule, text);
    const keepsRest =
      moved?.zone === schedule.zone && moved?.windows.length === schedule.windows.length;
    if (moved && keepsRest && hasPatterns(moved, wanted)) return moved;
  }
  return null;
}
