import { type EarlyWarning, type Run, hasFailed } from "./outcome.ts";
import type { World } from "./world.ts";

/** Holds a run back until the runs that it needs have succeeded. */
export class Dependencies {
  #world: World;
  /** By job id: its latest run that dependants go by. */
  #latest = new Map<string, Run>();
  #warnings = new Map<string, EarlyWarning>();

  constructor(world: World) {
    this.#world = world;
  }

  get warnings(): EarlyWarning[] {
    return [...this.#warnings.values()];
  }

  latestOf(id: string): Run | undefined {
    return this.#latest.get(id);
  }

  noteDue(run: Run): void {
    this.#latest.set(run.job.id, run);
  }

  /** The runs that a run due now needs. One from before the simulation is taken to have succeeded. */
  neededBy({ job, isByHand }: Run): Run[] {
    if (isByHand) return [];
    return [...new Set(job.needs)].flatMap((id) => this.#latest.get(id) ?? []);
  }

  /** Whether `run` may go on. If it must wait, `retry` is called when it is worth asking again. */
  admits(run: Run, needs: readonly Run[], retry: () => void): boolean {
    const runs = needs.map((each) => each.inTheWay ?? each).filter((each) => !isMet(each));
    const lost = runs.find(({ settled }) => settled !== undefined);
    const blocker = lost ?? runs[0];
    if (!blocker) return true;
    run.needed = blocker.job;
    if (lost) {
      this.#world.skip(run, hasFailed(lost) ? "neededFailed" : "neededMissing");
      return false;
    }
    if (!run.delays.has("dependency")) runs.forEach((each) => this.#warn(run, each));
    run.delays.add("dependency");
    this.#world.whenSettled(blocker, retry);
    return false;
  }

  #warn({ job, due }: Run, { job: needed }: Run): void {
    const key = JSON.stringify([job.id, needed.id]);
    const warning = this.#warnings.get(key) ?? { job, needed, first: due, times: 0 };
    warning.times++;
    this.#warnings.set(key, warning);
  }
}

/** A run that was skipped because of an earlier success is as good as that success. */
function isMet({ state, skip }: Run): boolean {
  return state === "succeeded" || skip === "cooldown" || skip === "alreadySucceeded";
}
