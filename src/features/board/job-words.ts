import { formatNumber } from "../../ui/time-format.ts";

export function formatJobCount(jobs: number): string {
  return `${formatNumber(jobs)} ${jobs === 1 ? "job" : "jobs"}`;
}
