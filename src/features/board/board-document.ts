import type { SchedulerOptions } from "../document/document.ts";

/** A board's only state. Plain data: every row is derived from one reading of `text`. */
export interface BoardDocument {
  /** The file as it was pasted or opened, with the user's edits. */
  readonly text: string;
  /** The scheduler of the jobs whose file does not decide it. `undefined` is the likeliest. */
  readonly dialect: string | undefined;
  /** The zone of the timeline, and of each job that names none. */
  readonly zone: string;
  /** The ids of the jobs that are switched off. The file keeps them. */
  readonly off: readonly string[];
  readonly fileName?: string;
  /** The instant from which periods such as `@every 90m` count. */
  readonly start?: number;
  /** Jobs that are in no file: those of a link without commands, and those added beside one. */
  readonly listed?: readonly ListedJob[];
  /** Which job runs after which. The file does not hold this. */
  readonly after?: readonly Dependency[];
}

/** Two job ids. */
export interface Dependency {
  readonly job: string;
  readonly needs: string;
}

/** A job without a file around it. */
export interface ListedJob {
  readonly expr: string;
  readonly dialect: string;
  readonly zone?: string;
  readonly name?: string;
  readonly options?: SchedulerOptions;
}

export function newBoard(text: string, zone: string, fileName?: string): BoardDocument {
  return { text, dialect: undefined, zone, off: [], fileName };
}
