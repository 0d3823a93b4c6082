import type { Slot } from "./paste.ts";

export interface Replacement {
  readonly job: Slot;
  readonly expr: string;
}

const PLAIN_IN_YAML = /^[A-Za-z\d](?!.*(?: #|: |:$))[^\n]*$/;

function inString(expr: string, quote: string | undefined): string {
  const escaped = expr.replaceAll("\\", "\\\\").replaceAll("\n", "\\n");
  return quote === '"' || quote === "'" ? escaped.replaceAll(quote, `\\${quote}`) : escaped;
}

/** Further lines take the indentation and the line ending of the first. */
function asLines(text: string, from: number, expr: string): string {
  if (!expr.includes("\n")) return expr;
  let start = from;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  const ending = text[text.indexOf("\n", from) - 1] === "\r" ? "\r\n" : "\n";
  return expr.replaceAll("\n", ending + text.slice(start, from));
}

function written(text: string, { range, quoting }: Slot, expr: string): string {
  const old = text.slice(range.from, range.to);
  switch (quoting) {
    case "scattered":
      return old;
    case "string":
      return inString(expr, text[range.from - 1]);
    case "yaml": {
      // In a [list] or {map}, a comma would end the value.
      const isInFlow = /^ *[,\]}]/.test(text.slice(range.to, range.to + 80));
      const isPlain = PLAIN_IN_YAML.test(expr) && !(isInFlow && expr.includes(","));
      return isPlain ? expr : JSON.stringify(expr);
    }
    case "shell":
      return /^[\w@:-]+$/.test(expr) ? expr : `'${expr.replaceAll("'", "'\\''")}'`;
    case "xml":
      return expr.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
    case "link":
      return expr.replaceAll(" ", "_");
    case "lines":
      return asLines(text, range.from, expr);
    case "none": {
      // A crontab that is laid out in columns keeps the blanks between its fields.
      const blanks = old.match(/[ \t]+/g) ?? [];
      const words = expr.trim().split(/\s+/);
      if (blanks.length !== words.length - 1) return words.join(" ");
      return words.map((word, index) => word + (blanks[index] ?? "")).join("");
    }
  }
}

/** False for a schedule whose fields are separate settings, which a replacement leaves as it is. */
export function isReplaceable(job: Slot): boolean {
  return job.quoting !== "scattered";
}

/** Changes several schedules in one pass. The jobs must have been read from this very text. */
export function replaceSchedules(text: string, replacements: readonly Replacement[]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { job, expr } of replacements.toSorted(
    (a, b) => a.job.range.from - b.job.range.from,
  )) {
    if (job.range.from < done) continue;
    pieces.push(text.slice(done, job.range.from), written(text, job, expr));
    done = job.range.to;
  }
  return pieces.join("") + text.slice(done);
}

/** The text with only this job's schedule changed, quoted as its place needs. */
export function replaceSchedule(text: string, job: Slot, expr: string): string {
  return replaceSchedules(text, [{ job, expr }]);
}
