import type { Dialect } from "../dialects/dialect.ts";
import type { Note } from "../export/template.ts";
import type { ParseOptions } from "../schedule.ts";

interface Line {
  readonly expression: string;
  /** Shell text that goes before the command. */
  readonly guard?: string;
  /** For a period: its length, and its first run where the scheduler can be told that. */
  readonly period?: { readonly seconds: number; readonly start: number | undefined };
}

/** One way to get a schedule's runs, from now on, out of a scheduler. */
export interface Recipe {
  readonly kind: "expression" | "lines" | "guard" | "period";
  readonly lines: readonly Line[];
  /** The zone that the lines must run in. */
  readonly zone: string;
  /** A warning says where it falls short. */
  readonly notes: readonly Note[];
}

export interface NoRecipe {
  readonly reason: string;
  /** There would be one if the schedule were in UTC. */
  readonly needsUtc?: boolean;
}

export interface Setting {
  /** With its options applied. */
  readonly target: Dialect;
  readonly options: ParseOptions;
  /** The schedule's zone. */
  readonly zone: string;
  readonly now: number;
}
