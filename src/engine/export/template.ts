import type { Dialect } from "../dialects/dialect.ts";
import type { ParseOptions, Schedule } from "../schedule.ts";

export interface SnippetFile {
  /** A file's name, or what the text is. */
  readonly title: string;
  readonly text: string;
}

export interface Note {
  /** A warning is something that changes the runs if it is not heeded. */
  readonly severity: "warning" | "info";
  readonly message: string;
}

/** A job, already converted for its scheduler. */
export interface Draft {
  /** Several lines, if the template `takesLines`. */
  readonly expression: string;
  readonly target: Dialect;
  /** The expression as the target reads it. It has a `zone` if the text or an option sets one. */
  readonly schedule: Schedule;
  readonly options: ParseOptions;
  readonly zone: string;
  readonly name: string;
  /** For a shell, with no escapes of a crontab in it. */
  readonly command: string;
}

export interface Written {
  /** The first holds the schedule. */
  readonly files: readonly SnippetFile[];
  readonly notes?: readonly (Note | false)[];
}

export interface Template {
  readonly takesCommand?: boolean;
  /** One job can hold several expressions. */
  readonly takesLines?: boolean;
  /** Whether the file says from when a period counts. */
  readonly setsStart?: (options: ParseOptions) => boolean;
  /** A period of so many seconds, where the file has a setting for one but no expression does. */
  readonly writePeriod?: (seconds: number) => string;
  readonly write: (draft: Draft) => Written;
}

/** Leaves out the lines that are `false`. */
export function file(title: string, lines: readonly (string | false)[]): SnippetFile {
  return { title, text: `${lines.filter((line) => line !== false).join("\n")}\n` };
}

export function jsonFile(title: string, value: unknown): SnippetFile {
  return file(title, [JSON.stringify(value, null, 2)]);
}

export function warning(message: string): Note {
  return { severity: "warning", message };
}

export function info(message: string): Note {
  return { severity: "info", message };
}
