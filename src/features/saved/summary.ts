import { findDialect } from "../../engine/dialects/index.ts";
import type { CivilDate } from "../../engine/time/civil.ts";
import { type DescribeOptions, describe } from "../../engine/words/describe.ts";
import { formatDate, formatNumber } from "../../ui/time-format.ts";
import type { BoardDocument } from "../board/board-document.ts";
import type { CronDocument } from "../document/document.ts";
import { takeSnapshot } from "../document/snapshot.ts";
import { isObject } from "./json.ts";
import type { Entry, Work } from "./record.ts";

const MAX_SHOWN_LENGTH = 200;

export interface Summary {
  /** The whole text, for searches. */
  readonly text: string;
  /** As much of it as a row shows. */
  readonly code: string;
  readonly facts: readonly (string | undefined)[];
}

export function summarize(entry: Entry, options: DescribeOptions): Summary {
  const { work, stored, savedAt } = entry;
  if (!work) {
    const found = isObject(stored) && isObject(stored.document) && stored.document.text;
    const text = typeof found === "string" ? found : "";
    return { text, code: text.slice(0, MAX_SHOWN_LENGTH), facts: [] };
  }
  const { text } = work.document;
  const date = savedAt ? `saved ${formatDate(localDate(savedAt), "dated")}` : undefined;
  return work.kind === "board"
    ? { text, code: "", facts: [...boardFacts(work.document), date] }
    : {
        text,
        code: text.slice(0, MAX_SHOWN_LENGTH),
        facts: [...scheduleFacts(work.document, options), date],
      };
}

export function suggestName({ kind, document }: Work, options: DescribeOptions): string {
  const [likeliest] = kind === "board" ? [document.fileName] : scheduleFacts(document, options);
  const fallback = kind === "board" ? "My board" : document.text.trim() || "My schedule";
  return (likeliest || fallback).slice(0, MAX_SHOWN_LENGTH);
}

/** Fixes "Auto" to the scheduler on show, as a link does: a later release may guess otherwise. */
export function pinned(work: Work): Work {
  if (work.kind === "board") return work;
  const { reading } = takeSnapshot(work.document, Date.now());
  if (!reading.schedule) return work;
  return { ...work, document: { ...work.document, dialect: reading.dialect.id } };
}

function scheduleFacts(document: CronDocument, options: DescribeOptions): Summary["facts"] {
  const { schedule } = takeSnapshot(document, Date.now()).reading;
  return [
    schedule ? describe(schedule, options) : undefined,
    findDialect(schedule?.dialect ?? document.dialect ?? "")?.name,
    schedule?.zone ?? document.zone,
  ];
}

function boardFacts({ text, fileName, zone }: BoardDocument): Summary["facts"] {
  const lines = text.trimEnd().split("\n").length;
  return [`Board of ${formatNumber(lines)} ${lines === 1 ? "line" : "lines"}`, fileName, zone];
}

function localDate(instant: number): CivilDate {
  const date = new Date(instant);
  return { year: date.getFullYear(), month: date.getMonth() + 1, day: date.getDate() };
}
