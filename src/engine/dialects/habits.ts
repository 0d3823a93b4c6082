// One table apart from the dialects, so that it loads only with the simulator.
import type { Dialect } from "./dialect.ts";

/** What a scheduler does by default around a run. What is left out is unknown to us. */
export interface Habits {
  readonly overlap?: "allow" | "skip";
  readonly makeUp?: "none" | "latest";
  readonly retries?: 0;
  /** A run may start up to this many seconds after it is due. */
  readonly leeway?: number;
  readonly remark?: string;
}

const HABITS: Readonly<Record<string, Habits>> = {
  vixie: { overlap: "allow" },
  busybox: { overlap: "skip" },
  kubernetes: {
    makeUp: "latest",
    remark: "A CronJob’s concurrencyPolicy and startingDeadlineSeconds can drop runs.",
  },
  systemd: { overlap: "skip", leeway: 59 },
  spring: { overlap: "skip" },
  jenkins: { makeUp: "none" },
  azure: { overlap: "skip", makeUp: "latest", retries: 0 },
  aws: { leeway: 59 },
  vercel: { retries: 0, leeway: 59 },
  github: { remark: "Under load, GitHub starts runs late or drops them, and gives no bound." },
};

export function habitsOf({ id, keepsOnlyHour }: Dialect): Habits {
  return { ...HABITS[id], ...(keepsOnlyHour && { leeway: 3_599 }) };
}
