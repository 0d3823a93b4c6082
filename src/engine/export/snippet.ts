import { runsApart } from "../analysis/elsewhere-runs.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { configured, getDialect, isUtcOnly } from "../dialects/index.ts";
import { lint } from "../lint/lint.ts";
import { isPlan } from "../plan.ts";
import { parse } from "../read.ts";
import { writeRecipes } from "../recipes/write-recipes.ts";
import type { Schedule } from "../schedule.ts";
import { convertTiming, convertTo, styleOf } from "../write/convert.ts";
import { type Job, splitLine } from "./job.ts";
import { oneLine } from "./quote.ts";
import { DEFAULT_COMMAND, DEFAULT_NAME, TEMPLATES, optionsFor } from "./targets.ts";
import { type Note, type SnippetFile, info, warning } from "./template.ts";
import { clockWarning, lacksZoneName, timingInUtc, zoneName } from "./zones.ts";

export type Snippet =
  | { readonly files: readonly SnippetFile[]; readonly notes: readonly Note[] }
  | { readonly files: null; readonly reason: string; readonly needsUtc?: boolean };

function periodNotes(
  { timing }: Schedule,
  { name }: Dialect,
  files: readonly SnippetFile[],
): Note[] {
  if (timing.kind !== "period" || timing.start === undefined) return [];
  if (files[0]!.text.includes(new Date(timing.start).toISOString())) return [];
  return [
    warning(
      `${name} counts the period from when the job is set up, not from the start chosen here.`,
    ),
  ];
}

function cautions(schedule: Schedule, target: Dialect): Note[] {
  return lint(schedule)
    .filter(({ code }) => target.cautions?.some((caution) => caution.code === code))
    .map(({ message }) => info(message));
}

/** Files that give a job the same runs on a scheduler, or why there are none. */
export function writeSnippet(job: Job, dialect: string, now: number): Snippet {
  const { schedule } = job;
  const { timing } = schedule;
  if (isPlan(timing)) {
    const { ways, refusal } = writeRecipes(job, dialect, now);
    return ways[0] ?? { files: null, ...refusal! };
  }
  const ownZone = schedule.zone ?? job.zone;
  const namedZone = zoneName(ownZone);
  const options = optionsFor(schedule, getDialect(dialect), namedZone ?? ownZone);
  const target = configured(getDialect(dialect), options);
  const read = (text: string): Schedule | null => parse(text, options).schedule;

  // On its own scheduler the text stays as typed: a new spelling can change clock-change behaviour.
  const typed = splitLine(schedule.source.text, schedule).expression;
  const converted = dialect === schedule.dialect ? { text: typed } : convertTo(schedule, target);
  if (converted.text === null) return { files: null, reason: converted.reason };
  let expression = converted.text;
  const zone = isUtcOnly(target) ? "UTC" : namedZone;
  if (zone === undefined) {
    return { files: null, reason: lacksZoneName(target.name, ownZone) };
  }
  let there = read(expression);
  if (!there) return { files: null, reason: `${target.name} does not take “${expression}”.` };

  const notes: Note[] = [];
  const { cause, firstApart } = runsApart(schedule, there, { from: now, zone: ownZone });
  if (cause === "zone" && isUtcOnly(target) && timing.kind === "calendar") {
    const inUtc = timingInUtc(timing, ownZone, now);
    const moved = inUtc && convertTiming(inUtc, target, styleOf(schedule)).text;
    if (!moved) {
      const reason = `${target.name} knows only UTC, and no single expression there keeps these times in ${ownZone}.`;
      return { files: null, reason, needsUtc: true };
    }
    expression = moved;
    there = read(moved)!;
    notes.push(
      info(
        `${target.name} knows only UTC, so the times are moved from ${ownZone} to the same instants in UTC.`,
      ),
    );
  } else if (firstApart) {
    notes.push(clockWarning(target.name, firstApart, ownZone));
  } else if (isUtcOnly(target)) {
    notes.push(info(`${target.name} knows only UTC.`));
  }

  const written = TEMPLATES[target.snippet].write({
    expression,
    target,
    schedule: there,
    options,
    zone,
    name: oneLine(job.name) || DEFAULT_NAME,
    command: job.command.trim() || DEFAULT_COMMAND,
  });
  return {
    files: written.files,
    notes: [
      ...notes,
      // The page already shows those of the schedule's own scheduler.
      ...(dialect === schedule.dialect ? [] : cautions(there, target)),
      ...periodNotes(schedule, target, written.files),
      ...(written.notes ?? []).filter((note) => note !== false),
    ],
  };
}
