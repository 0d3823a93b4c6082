// Checks stored documents, since the engine throws on a zone or scheduler that it does not know.
import { findDialect } from "../../engine/dialects/index.ts";
import { findZone } from "../../engine/time/zone.ts";
import type { BoardDocument, Dependency, ListedJob } from "../board/board-document.ts";
import type { CronDocument, SchedulerOptions } from "../document/document.ts";
import { readLink } from "../document/link.ts";
import { Refusal } from "./failure.ts";
import { type JsonObject, isObject, toJson } from "./json.ts";

const MAX_QUOTED_LENGTH = 40;

export function readSchedule({ text, dialect, zone, options }: JsonObject): CronDocument {
  return {
    text: readText(text, "text"),
    dialect: optional(dialect, readDialect),
    zone: readZone(zone),
    options: optional(options, readOptions) ?? {},
  };
}

export function readBoard(board: JsonObject): BoardDocument {
  return {
    ...board,
    text: readText(board.text, "text"),
    dialect: optional(board.dialect, readDialect),
    zone: readZone(board.zone),
    off: readList(board.off ?? []).map((id) => readText(id, "list of jobs")),
    fileName: optional(board.fileName, (name) => readText(name, "file name")),
    start: optional(board.start, (start) => readOptions({ start }).start),
    listed: optional(board.listed, (jobs) => readList(jobs).map(readJob)),
    after: optional(board.after, (pairs) => readList(pairs).map(readDependency)),
  };
}

function readDependency(pair: unknown): Dependency {
  const part = "order of jobs";
  if (!isObject(pair)) throw damaged(part);
  return { job: readText(pair.job, part), needs: readText(pair.needs, part) };
}

function readJob(job: unknown): ListedJob {
  if (!isObject(job)) throw damaged("list of jobs");
  return {
    ...job,
    expr: readText(job.expr, "list of jobs"),
    dialect: readDialect(job.dialect),
    zone: optional(job.zone, readZone),
    name: optional(job.name, (name) => readText(name, "list of jobs")),
    options: optional(job.options, readOptions),
  };
}

/** Options follow the rules of a link. One that is wrong would change the runs, so it is refused. */
function readOptions(options: unknown): SchedulerOptions {
  if (!isObject(options)) throw damaged("options");
  const keys = new URLSearchParams("e=");
  for (const [name, value] of Object.entries(options)) {
    keys.append(name, typeof value === "string" ? value : toJson(value));
  }
  const { document, damage } = readLink(`#${keys}`, "UTC");
  if (damage.length > 0) throw damaged(`options (${toJson(options).slice(0, MAX_QUOTED_LENGTH)})`);
  return document.options;
}

function readDialect(value: unknown): string {
  const id = readText(value, "scheduler");
  if (findDialect(id)) return id;
  throw new Refusal(
    `Its scheduler, “${id.slice(0, MAX_QUOTED_LENGTH)}”, is unknown to this version of Cronglass.`,
  );
}

function readZone(value: unknown): string {
  const name = readText(value, "time zone");
  if (findZone(name)) return name;
  throw new Refusal(
    `Its time zone, “${name.slice(0, MAX_QUOTED_LENGTH)}”, is unknown to this browser.`,
  );
}

function readText(value: unknown, part: string): string {
  if (typeof value !== "string") throw damaged(part);
  return value;
}

function readList(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw damaged("list of jobs");
  return value;
}

function optional<T>(value: unknown, read: (value: unknown) => T): T | undefined {
  return value === undefined || value === null ? undefined : read(value);
}

function damaged(part: string): Refusal {
  return new Refusal(`It is damaged: its ${part} cannot be read.`);
}
