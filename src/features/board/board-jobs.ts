import {
  type Paste,
  type PasteKind,
  type PastedJob,
  isReplaceable,
  readPaste,
} from "../../engine/paste/read-paste.ts";
import type { ParseOptions } from "../../engine/schedule.ts";
import type { BoardDocument } from "./board-document.ts";

const MAX_QUOTED_LENGTH = 300;

export interface BoardJob {
  /** Its title and its place among jobs of that title, so no change of schedule or line alters it. */
  readonly id: string;
  readonly title: string;
  readonly expr: string;
  readonly dialect: string;
  /** Its own, or else the board's. */
  readonly zone: string;
  readonly options: ParseOptions;
  readonly name?: string;
  readonly command?: string;
  readonly line?: number;
  /** Said in the place of a line number. */
  readonly place?: string;
  readonly warnings: readonly string[];
  readonly isEditable: boolean;
  /** Where it stands in the text, or its index in the board's `listed`. */
  readonly source: PastedJob | number;
}

interface BadLine {
  readonly line: number;
  readonly text: string;
  readonly errors: string[];
  readonly warnings: string[];
}

export interface BoardReading {
  readonly kind: PasteKind;
  readonly jobs: readonly BoardJob[];
  readonly badLines: readonly BadLine[];
}

let last: { text: string; dialect: string | undefined; paste: Paste } | undefined;

/** Remembers its last answer, since the page, its link and each edit all ask about one text. */
function readText(text: string, dialect: string | undefined): Paste {
  if (last?.text !== text || last.dialect !== dialect) {
    last = { text, dialect, paste: readPaste(text, { dialect }) };
  }
  return last.paste;
}

function badLinesOf(text: string, { problems }: Paste): BadLine[] {
  const lines = problems.length > 0 ? text.split(/\r\n?|\n/) : [];
  const found = new Map<number, BadLine>();
  for (const { line, severity, message } of problems) {
    const quoted = (lines[line - 1] ?? "").trim().slice(0, MAX_QUOTED_LENGTH);
    const entry = found.get(line) ?? { line, text: quoted, errors: [], warnings: [] };
    entry[severity === "error" ? "errors" : "warnings"].push(message);
    found.set(line, entry);
  }
  return [...found.values()];
}

export function readBoard({
  text,
  dialect,
  zone,
  start,
  listed = [],
}: Omit<BoardDocument, "off">): BoardReading {
  const paste: Paste = text.trim()
    ? readText(text, dialect)
    : { kind: "text", jobs: [], problems: [] };
  const { kind } = paste;
  const inFile = paste.jobs.map((job) => ({
    ...job,
    title: kind === "crontab" ? (job.command ?? job.name) : (job.name ?? job.command),
    warnings: job.warnings.map(({ message }) => message),
    isEditable: isReplaceable(job),
    source: job,
  }));
  const place = inFile.length > 0 ? "not in the file" : undefined;
  const others = listed.map((job, source) => ({
    ...job,
    title: job.name,
    place,
    warnings: [],
    isEditable: true,
    source,
  }));
  const seen = new Map<string, number>();
  const jobs = [...inFile, ...others].map((job, index) => {
    const name = job.title ?? "";
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return {
      ...job,
      id: `${name}#${seen.get(name)}`,
      title: name || `Job ${index + 1}`,
      zone: job.zone ?? zone,
      options: { start, ...job.options },
    };
  });
  return { kind, jobs, badLines: badLinesOf(text, paste) };
}
