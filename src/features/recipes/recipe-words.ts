import type { Recipe } from "../../engine/recipes/recipe.ts";

/** Reads after "Run it with". */
export function nameOf({ kind, lines: { length } }: Recipe): string {
  if (kind === "expression") return "one expression";
  if (kind === "lines") return `${length} lines`;
  if (kind === "guard") return "a shell guard";
  return length === 1 ? "a period" : `${length} periods`;
}

export function summaryOf({ kind, lines: { length } }: Recipe, scheduler: string): string {
  if (kind === "expression") return `On ${scheduler}, one expression has the runs to come.`;
  if (kind === "lines") return `On ${scheduler} this takes ${length} lines, which share no run.`;
  if (kind === "period") return `${scheduler} can count this as elapsed time.`;
  return `${scheduler} starts the job more often than wanted, and a shell guard before the command lets only the right runs through.`;
}
