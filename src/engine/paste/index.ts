import type { Diagnostic } from "../diagnostic.ts";
import { readPaste } from "./read-paste.ts";

export interface Extraction {
  /** In order of appearance. `zone` is set only where the text sets it; `line` counts from 1. */
  readonly jobs: {
    expr: string;
    dialect: string;
    zone: string | undefined;
    name: string | undefined;
    line: number;
  }[];
  /** What could not be read (`error`), and what was read but may surprise (`warning`). */
  readonly errors: (Diagnostic & { line: number })[];
}

/** Finds the schedules in a crontab, a configuration file or code. It never throws on text. */
export function extract(text: string): Extraction {
  const { jobs, problems } = readPaste(text);
  const warnings = jobs.flatMap(({ warnings, line }) =>
    warnings.map((each) => ({ ...each, line })),
  );
  const errors = [...problems, ...warnings].map(
    ({ code, severity, message, from, to, fixes, line }) => ({
      code,
      severity,
      message: to - from === text.length ? message : `Line ${line}: ${message}`,
      from,
      to,
      fixes,
      line,
    }),
  );
  return {
    jobs: jobs.map(({ expr, dialect, zone, name, line }) => ({ expr, dialect, zone, name, line })),
    errors: errors.sort((a, b) => a.from - b.from),
  };
}
