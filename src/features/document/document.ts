import type { Dialect, OptionSpec } from "../../engine/dialects/dialect.ts";
import type { ParseOptions } from "../../engine/schedule.ts";

export type SchedulerOptions = Omit<ParseOptions, "dialect">;

/** The page's only state. Everything shown is derived from one parse of it. */
export interface CronDocument {
  readonly text: string;
  /** `undefined` is "Auto". */
  readonly dialect: string | undefined;
  readonly zone: string;
  readonly options: SchedulerOptions;
}

/** Keys that are left out stay as they are, within `options` too. */
export type Change = Partial<CronDocument>;

/** Makes a change for the user, as one step that can be undone. */
export type Edit = (change: Change) => void;

export function exampleDocument(zone: string): CronDocument {
  return { text: "30 9 * * 1-5", dialect: undefined, zone, options: {} };
}

export function applyChange(document: CronDocument, change: Change): CronDocument {
  return {
    text: change.text ?? document.text,
    dialect: "dialect" in change ? change.dialect : document.dialect,
    zone: change.zone ?? document.zone,
    options: { ...document.options, ...change.options },
  };
}

export function isSameDocument(a: CronDocument, b: CronDocument): boolean {
  const names = Object.keys({ ...a.options, ...b.options }) as (keyof SchedulerOptions)[];
  return (
    a.text === b.text &&
    a.dialect === b.dialect &&
    a.zone === b.zone &&
    names.every((name) => a.options[name] === b.options[name])
  );
}

/** The scheduler's options that are set to something other than their default. */
export function optionsInUse(dialect: Dialect, options: SchedulerOptions): OptionSpec[] {
  return (dialect.options ?? []).filter(
    ({ name, type }) => options[name] && (typeof type === "string" || options[name] !== type[0]),
  );
}
