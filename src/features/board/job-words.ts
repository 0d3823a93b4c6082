import { formatNumber } from "../../ui/time-format.ts";

/** A command without its program's folder and its redirections, for where several share a line. */
export function shortTitle(title: string): string {
  return title.replace(/\s[\d&]?>.*/s, "").replace(/^\/\S*\/(?=\S)/, "");
}

export function formatJobCount(jobs: number): string {
  return `${formatNumber(jobs)} ${jobs === 1 ? "job" : "jobs"}`;
}
