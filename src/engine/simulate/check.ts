import { checkChoice, checkInstant } from "../arguments.ts";
import { MAX_MADE_UP, MAX_RETRIES, type Scenario, type Settings } from "./scenario.ts";

const MAXIMA = {
  duration: Infinity,
  deadline: Infinity,
  randomDelay: Infinity,
  cooldown: Infinity,
  retryDelay: Infinity,
  failurePercent: 100,
  retries: MAX_RETRIES,
  makeUpLimit: MAX_MADE_UP,
} satisfies Partial<Record<keyof Settings, number>>;

export function checkScenario({ from, until, jobs }: Scenario): void {
  checkInstant("from", from);
  checkInstant("until", until);
  for (const { settings } of jobs) {
    checkChoice("overlap", settings.overlap, ["allow", "skip", "queue", "replace"]);
    checkChoice("makeUp", settings.makeUp, ["none", "latest", "all"]);
    checkChoice("backoff", settings.backoff, ["fixed", "linear", "exponential"]);
    for (const [name, max] of Object.entries(MAXIMA)) {
      const value = settings[name as keyof typeof MAXIMA];
      if (value >= 0 && value <= max) continue;
      const range = max === Infinity ? "0 or more" : `from 0 to ${max}`;
      throw new RangeError(`"${name}" must be ${range}, not ${value}.`);
    }
  }
}
