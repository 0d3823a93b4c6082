import { dialectOf } from "../../engine/dialects/index.ts";
import { lint } from "../../engine/lint/lint.ts";
import { parse } from "../../engine/read.ts";
import { next } from "../../engine/runs/queries.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { type DescribeOptions, describe } from "../../engine/words/describe.ts";
import { headline } from "../clock-changes/change-words.ts";
import { TWELVE_MONTHS_MS } from "../clock-changes/clock-report.ts";
import { changesOfAnyDraw } from "../clock-changes/draws.ts";
import { withLeeway } from "../runs/leeway.ts";
import type { BoardJob, BoardReading } from "./board-jobs.ts";
import type { Work } from "../../ui/use-sliced.ts";

/** What jobs with the same schedule, scheduler and zone have in common. */
interface Facts {
  readonly schedule: Schedule | undefined;
  /** The zone that it really runs in. */
  readonly zone: string;
  readonly description: string;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  readonly next: number | undefined;
}

/** A job, or a line that could not be read as one. */
export interface Row extends Facts {
  readonly id: string;
  readonly line: number | undefined;
  readonly title: string;
  readonly job: BoardJob | undefined;
  /** Lower case, for the filter. */
  readonly searchText: string;
}

export type ValidRow = Row & { readonly job: BoardJob; readonly schedule: Schedule };

export function isValid(row: Row): row is ValidRow {
  return row.schedule !== undefined;
}

const NO_FACTS = {
  schedule: undefined,
  description: "",
  errors: [],
  warnings: [],
  next: undefined,
};

function factsOf(job: BoardJob, now: number, wording: DescribeOptions): Facts {
  const parsed = parse(job.expr, { ...job.options, dialect: job.dialect });
  if (!parsed.schedule) {
    return { ...NO_FACTS, zone: job.zone, errors: parsed.errors.map(({ message }) => message) };
  }
  const schedule = withLeeway(parsed.schedule);
  const zone = schedule.zone ?? job.zone;
  const traps = lint(parsed.schedule).filter(({ severity }) => severity !== "info");
  const changes = changesOfAnyDraw(schedule, { from: now, until: now + TWELVE_MONTHS_MS, zone });
  const verb = isUncertain(schedule) ? " may " : " will ";
  const warnings = [
    ...traps.map(({ message }) => message),
    ...changes.map(
      (change) => `${headline(change, dialectOf(schedule).name).replace(" will ", verb)}.`,
    ),
    ...(schedule.source.lacksJobName
      ? ["H depends on the job’s name, so these times are an example."]
      : []),
  ];
  const description = describe(parsed.schedule, wording);
  return {
    schedule,
    zone,
    description,
    errors: [],
    warnings,
    next: next(schedule, { from: now, zone })[0],
  };
}

/** The scheduler picks the time, so no one minute can be named. */
export function isUncertain({ windows, source }: Schedule): boolean {
  return windows.length > 0 || source.lacksJobName;
}

/** In the file's order. */
export function* rowsOf(
  { jobs, badLines }: BoardReading,
  now: number,
  wording: DescribeOptions,
): Work<Row[]> {
  const known = new Map<string, Facts>();
  const rows: Row[] = [];
  for (const job of jobs) {
    const key = JSON.stringify([job.expr, job.dialect, job.zone, job.options]);
    const facts = known.get(key) ?? factsOf(job, now, wording);
    known.set(key, facts);
    const { id, line, title } = job;
    const warnings = [...new Set([...job.warnings, ...facts.warnings])];
    const words = [
      title,
      job.name,
      job.command,
      job.expr,
      facts.description,
      facts.zone,
      ...warnings,
      ...facts.errors,
    ];
    rows.push({
      ...facts,
      id,
      line,
      title,
      job,
      warnings,
      searchText: words.join("\n").toLowerCase(),
    });
    yield;
  }
  for (const { line, text, errors, warnings } of badLines) {
    const searchText = [text, ...errors, ...warnings].join("\n").toLowerCase();
    rows.push({
      ...NO_FACTS,
      zone: "UTC",
      id: `line ${line}`,
      line,
      title: text,
      job: undefined,
      errors,
      warnings,
      searchText,
    });
  }
  return rows.sort((a, b) => (a.line ?? Number.MAX_VALUE) - (b.line ?? Number.MAX_VALUE));
}
